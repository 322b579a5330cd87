package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Walks over nodes. */
public final class Graph {
    private Graph() {}

    /** The outputs and all that leads to them, as written. The walk stops at the known nodes, and leaves them out. */
    public static List<Node> between(Collection<Node> known, Collection<Node> outputs) {
        Set<Node> seen = new HashSet<>(known);
        List<Node> found = new ArrayList<>();
        for (Node output : outputs) {
            collect(output, seen, found);
        }
        found.sort(Node.AS_WRITTEN);
        return found;
    }

    /** Those of {@link #between} that are printed as variables. */
    public static List<Node> statements(Collection<Node> known, Collection<Node> outputs) {
        List<Node> statements = between(known, outputs);
        statements.removeIf(node -> !isStatement(node));
        return statements;
    }

    public static boolean isStatement(Node node) {
        return node.isNamed() && !node.isFixed() && node.op() != Op.INPUT;
    }

    /** The outputs, with each node on the way to them replaced by what a rule makes of it and its new operands. */
    public static List<Node> rewrite(List<Node> outputs, UnaryOperator<Node> rule) {
        Map<Node, Node> rewritten = new HashMap<>();
        Function<Node, Node> current = node -> rewritten.getOrDefault(node, node);
        for (Node node : between(List.of(), outputs)) {
            if (!node.operands().isEmpty() || node.op() == Op.CALL) {
                rewritten.put(
                        node,
                        rule.apply(
                                node.copy(node.operands().stream().map(current).toList())));
            }
        }
        return outputs.stream().map(current).toList();
    }

    /** Those of the nodes on the way to the outputs that depend on one of the inputs, and the inputs. */
    public static Set<Node> dependentOn(Collection<Node> inputs, Collection<Node> outputs) {
        Set<Node> dependent = new HashSet<>(inputs);
        for (Node node : between(inputs, outputs)) {
            if (!Collections.disjoint(dependent, node.operands())) {
                dependent.add(node);
            }
        }
        return dependent;
    }

    /** A value that is equal for two lists of nodes only if they compute the same from their inputs. */
    public static List<Object> structure(List<Node> outputs) {
        List<Object> structure = new ArrayList<>();
        Map<Node, Integer> numbers = new HashMap<>();
        for (Node output : outputs) {
            describe(output, numbers, structure);
        }
        return structure;
    }

    private static void describe(Node node, Map<Node, Integer> numbers, List<Object> structure) {
        Integer earlier = numbers.putIfAbsent(node, numbers.size());
        if (earlier != null) {
            structure.add(earlier);
            return;
        }
        boolean hasTarget = node.op() == Op.CALL || node.op() == Op.LOOK_UP;
        structure.add(node.op());
        structure.add(node.type());
        structure.add(hasTarget ? node.target() : node.op() == Op.PARAMETER ? node : (Object) node.value());
        for (Node operand : node.operands()) {
            describe(operand, numbers, structure);
        }
    }

    /** The operation whose rounding error an error-free transformation recovers. */
    public static Node recovered(Node transformation) {
        Node rounded = transformation.operand(2);
        return rounded.op() == Op.NEGATE ? rounded.operand(0) : rounded;
    }

    @SafeVarargs
    public static List<Node> concat(List<Node>... lists) {
        List<Node> all = new ArrayList<>();
        for (List<Node> list : lists) {
            all.addAll(list);
        }
        return all;
    }

    private static void collect(Node node, Set<Node> seen, List<Node> found) {
        if (seen.add(node)) {
            found.add(node);
            for (Node operand : node.operands()) {
                collect(operand, seen, found);
            }
        }
    }
}
