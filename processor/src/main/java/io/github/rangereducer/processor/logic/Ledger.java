package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Proofs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** What the theorems and the lemmas of one variant vouch for. The check of what is printed asks it about every operation. */
public final class Ledger implements Proofs {
    private final List<Theorem> theorems = new ArrayList<>();
    private final Set<String> lemmas = new TreeSet<>();
    private final Set<Node> walked = new HashSet<>();
    private final Map<Node, Double> parameters = new HashMap<>();

    Ledger() {}

    void add(Theorem theorem) {
        theorems.add(theorem);
        walked.addAll(theorem.walked());
        theorem.parameters().forEach(this::choose);
    }

    void add(String lemma, Collection<Node> steps) {
        lemmas.add(lemma);
        steps.forEach(step -> walked.add(step.original()));
    }

    /** A theorem's bounds, such as that on a margin, hold only for the value that it chose. */
    private void choose(Node parameter, Double value) {
        Double earlier = parameters.put(parameter, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new IllegalStateException("two proofs chose different values for " + parameter);
        }
    }

    public List<Theorem> theorems() {
        return Collections.unmodifiableList(theorems);
    }

    /** The names of those that contracts wrote steps by. docs/accuracy.md states each. */
    public Set<String> lemmas() {
        return Collections.unmodifiableSet(lemmas);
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
