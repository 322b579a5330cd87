package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.benchmarks.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Builds a list of cases. */
final class Cases {
    private final List<Case> cases = new ArrayList<>();

    /** Adds one case for each range of inputs. */
    Cases add(Subject ours, Subject baseline, Inputs... ranges) {
        for (Inputs inputs : ranges) {
            cases.add(Case.of(ours, baseline, inputs));
        }
        return this;
    }

    Cases add(Case one) {
        cases.add(one);
        return this;
    }

    Cases addAll(List<Case> more) {
        cases.addAll(more);
        return this;
    }

    List<Case> map(UnaryOperator<Case> change) {
        return cases.stream().map(change).toList();
    }

    List<Case> toList() {
        return List.copyOf(cases);
    }
}
