package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.Collection;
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
            if (!node.operands().isEmpty()) {
                rewritten.put(
                        node,
                        rule.apply(
                                node.copy(node.operands().stream().map(current).toList())));
            }
        }
        return outputs.stream().map(current).toList();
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
