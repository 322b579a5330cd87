package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;
import java.util.Map;

/** A slack that is at least {@code perX * |x| + floor}, and at most {@code max}, for every x below a limit. */
public record SlackProof(Slack kernel, Theorem theorem, double max) {
    static SlackProof of(Slack kernel, double limit, double perX, double floor) throws Unproved {
        Goal.Graded size = new Goal.Graded("the slack", Formula.of(kernel.value()));
        List<Formula> needed = List.of(Formula.of(kernel.x()).times(Dyadic.of(perX)), Formula.of(Dyadic.of(floor)));
        Theorem theorem = Prover.prove(Obligation.graded(
                "slack",
                List.of(),
                List.of(Size.variable(kernel.x(), limit)),
                Map.of(),
                List.of(new Goal.Covers("the slack", Formula.of(kernel.value()), needed), size)));
        return new SlackProof(kernel, theorem, theorem.majorant(size).max());
    }
}
