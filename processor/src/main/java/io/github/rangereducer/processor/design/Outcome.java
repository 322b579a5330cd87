package io.github.rangereducer.processor.design;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.spec.Problem;
import java.util.List;
import java.util.Optional;

/** A design, or else at least one problem. */
public record Outcome(Optional<Design> design, List<Problem> problems) {
    public Outcome {
        problems = List.copyOf(problems);
    }
}
