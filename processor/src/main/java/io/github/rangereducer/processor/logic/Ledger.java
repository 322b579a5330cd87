package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Proofs;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a set of theorems vouches for. The printer asks it about every operation. */
public final class Ledger implements Proofs {
    private final List<Theorem> theorems;
    private final Set<Node> walked = new HashSet<>();
    private final Map<Node, Double> parameters = new HashMap<>();

    public Ledger(List<Theorem> theorems) {
        this.theorems = List.copyOf(theorems);
        for (Theorem theorem : theorems) {
            walked.addAll(theorem.walked());
            theorem.parameters().forEach(this::choose);
        }
    }

    /** A theorem's bounds, such as that on a margin, hold only for the value that it chose. */
    private void choose(Node parameter, Double value) {
        Double earlier = parameters.put(parameter, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new IllegalStateException("two proofs chose different values for " + parameter);
        }
    }

    /**
     * Throws if these nodes use some of a theorem's operations but not all. What was proved of a sum of three terms is
     * false of two.
     */
    public void requireWhole(Collection<Node> nodes) {
        Set<Node> used = new HashSet<>();
        for (Node node : nodes) {
            used.add(node.original());
        }
        for (Theorem theorem : theorems) {
            if (!Collections.disjoint(used, theorem.walked())) {
                for (Node node : theorem.walked()) {
                    if (Proofs.areNeededFor(node) && !used.contains(node)) {
                        String title = theorem.obligation().title();
                        throw new IllegalStateException("no method computes " + node + ", which is part of " + title);
                    }
                }
            }
        }
    }

    @Override
    public boolean walked(Node node) {
        return walked.contains(node.original());
    }

    @Override
    public double valueOf(Node fixed) {
        return fixed.op() == Op.CONSTANT
                ? fixed.value()
                : Objects.requireNonNull(parameters.get(fixed), () -> "no proof chose " + fixed);
    }
}
