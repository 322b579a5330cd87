package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a set of theorems vouches for. The printer asks it about every operation. */
public final class Ledger {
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

    /** Throws unless all that leads to these nodes is plumbing, or was walked by a proof. */
    public void requireProved(Collection<Node> outputs) {
        for (Node node : Graph.between(List.of(), outputs)) {
            if (needsProof(node) && !walked.contains(node.original())) {
                throw new IllegalStateException("no proof walked " + node);
            }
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
                    if (needsProof(node) && !used.contains(node)) {
                        String title = theorem.obligation().title();
                        throw new IllegalStateException("no method computes " + node + ", which is part of " + title);
                    }
                }
            }
        }
    }

    /** The value of a constant or a parameter. */
    public double valueOf(Node fixed) {
        return fixed.op() == Op.CONSTANT
                ? fixed.value()
                : Objects.requireNonNull(parameters.get(fixed), () -> "no proof chose " + fixed);
    }

    /** Whatever may round a floating-point value, or compares one with anything but zero. */
    private static boolean needsProof(Node node) {
        return switch (node.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, SQRT, FMA, RINT, FLOOR ->
                node.type().isFloating();
            case PRODUCT_ERROR,
                    DEKKER_ERROR,
                    SUM_ERROR,
                    TWO_SUM_ERROR,
                    FMA_ERROR,
                    UPPER_HALF,
                    NEAREST_MULTIPLE,
                    SIGN_BIT,
                    CAP,
                    CLAMP -> true;
            case CONVERT -> !isExactConversion(node.operand(0).type(), node.type());
            case EQUAL, AT_MOST, LESS ->
                node.operand(0).type().isFloating() && !isZero(node.operand(0)) && !isZero(node.operand(1));
            default -> false;
        };
    }

    /** Conversions between integers are plumbing too. */
    private static boolean isExactConversion(Type from, Type to) {
        return to.isFloating() ? to.equals(Type.DOUBLE) && !from.equals(Type.LONG) : !from.isFloating();
    }

    private static boolean isZero(Node node) {
        return node.op() == Op.CONSTANT && node.value() == 0;
    }
}
