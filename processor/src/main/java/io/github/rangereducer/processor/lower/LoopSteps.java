package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The statements that loops are made of, in a good order. Integers are none: each loop computes those that it needs. */
final class LoopSteps {
    /** Statements of different kinds never share a loop. */
    enum Kind {
        VECTOR,
        /** JDK 17 does not vectorise conversions in a plain loop. */
        CONVERSION,
        SCALAR
    }

    private record Facts(Set<Node> variables, Kind kind, int operations) {}

    private final Set<Node> varying;
    private final boolean isForVectorApi;
    private final Map<Node, Facts> facts = new HashMap<>();
    private final List<Node> ordered = new ArrayList<>();

    /**
     * It keeps those of the named nodes that differ between elements.
     *
     * @param named each after those that it needs
     */
    LoopSteps(List<Node> named, Set<Node> varying, boolean isForVectorApi) {
        this.varying = varying;
        this.isForVectorApi = isForVectorApi;
        List<Node> waiting = new ArrayList<>();
        for (Node step : named) {
            if (varying.contains(step) && isVariable(step)) {
                facts.put(step, new Facts(collectVariables(step, new LinkedHashSet<>()), findKind(step), count(step)));
                waiting.add(step);
            }
        }
        if (isForVectorApi) {
            delay(waiting);
        }
        while (!waiting.isEmpty()) {
            ordered.add(waiting.remove(0));
            // Scalar statements that are ready share one loop.
            for (Node step :
                    kind(ordered.get(ordered.size() - 1)) == Kind.SCALAR ? List.copyOf(waiting) : List.<Node>of()) {
                if (kind(step) == Kind.SCALAR && Collections.disjoint(waiting, variablesOf(step))) {
                    waiting.remove(step);
                    ordered.add(step);
                }
            }
        }
    }

    /** Moves each step to just before its first use, unless more values would then wait for it than for its result. */
    private void delay(List<Node> steps) {
        for (int i = steps.size() - 2; i >= 0; i--) {
            Node step = steps.get(i);
            int use = i + 1;
            while (use < steps.size() - 1 && !variablesOf(steps.get(use)).contains(step)) {
                use++;
            }
            Set<Node> waiting = new HashSet<>(variablesOf(step));
            waiting.removeIf(operand -> !isComputed(operand));
            steps.subList(use, steps.size()).forEach(later -> waiting.removeAll(variablesOf(later)));
            if (waiting.size() <= 1 && kind(step) == Kind.VECTOR) {
                steps.add(use - 1, steps.remove(i));
            }
        }
    }

    List<Node> inOrder() {
        return ordered;
    }

    /** The values from other statements, and the inputs, that a statement reads. */
    Set<Node> variablesOf(Node statement) {
        return Objects.requireNonNull(facts.get(statement)).variables();
    }

    Kind kind(Node statement) {
        return Objects.requireNonNull(facts.get(statement)).kind();
    }

    int operations(Node statement) {
        return Objects.requireNonNull(facts.get(statement)).operations();
    }

    /** Whether it takes a statement to have this value for an element. */
    boolean isComputed(Node variable) {
        return facts.containsKey(variable);
    }

    /** Some statements as a loop, which stores those of them that are needed after it. */
    Loop loop(List<Node> run, Set<Node> liveAfter) {
        Set<Node> used = new LinkedHashSet<>();
        for (Node statement : run) {
            used.addAll(variablesOf(statement));
        }
        run.forEach(used::remove);
        List<Node> reads = new ArrayList<>(used);
        reads.retainAll(varying);
        used.removeAll(reads);
        List<Node> writes = new ArrayList<>(run);
        writes.retainAll(liveAfter);
        return new Loop(run, reads, writes, List.copyOf(used), kind(run.get(0)) == Kind.SCALAR);
    }

    boolean isVarying(Node node) {
        return varying.contains(node);
    }

    /** Whether a loop can get a value from outside. A step with no result is a variable that nothing reads. */
    private boolean isVariable(Node node) {
        boolean passes = node.type().isFloating()
                || node.type().equals(Type.VOID)
                || (!varying.contains(node) && !node.type().equals(Type.BOOLEAN));
        return node.op() == Op.INPUT || (Graph.isStatement(node) && passes);
    }

    boolean isInline(Node node) {
        return !node.isFixed() && !isVariable(node);
    }

    private Set<Node> collectVariables(Node node, Set<Node> found) {
        for (Node operand : node.operands()) {
            if (isVariable(operand)) {
                found.add(operand);
            } else {
                collectVariables(operand, found);
            }
        }
        return found;
    }

    private Kind findKind(Node node) {
        Kind kind = isForVectorApi ? (LaneOperations.hasLanes(node) ? Kind.VECTOR : Kind.SCALAR) : plainKind(node);
        for (Node operand : node.operands()) {
            Kind inner = isInline(operand) ? findKind(operand) : Kind.VECTOR;
            kind = inner.compareTo(kind) > 0 ? inner : kind;
        }
        return kind;
    }

    private static Kind plainKind(Node node) {
        if (!node.type().isFloating()) {
            return Kind.SCALAR;
        }
        return switch (node.op()) {
            case CALL, LOOK_UP, PART, SELECT, CLAMP, SIGN_BIT, COPY_SIGN, FROM_BITS, WIDEN_BITS, SMALL_TO_DOUBLE ->
                Kind.SCALAR;
            case CONVERT -> node.operand(0).type().isFloating() ? Kind.CONVERSION : Kind.SCALAR;
            default -> Kind.VECTOR;
        };
    }

    private int count(Node node) {
        Node plain = Lemmas.expand(node);
        int sum = switch (plain.op()) {
            case NEGATE -> plain.operand(0).isFixed() ? 0 : 1;
            // Dekker's product counts extra, which leaves it a loop of its own.
            case DEKKER_ERROR -> 34;
            case TO_BITS, FROM_BITS -> 0;
            default -> 1;
        };
        for (Node operand : plain.operands()) {
            sum += isInline(operand) ? count(operand) : 0;
        }
        return sum;
    }
}
