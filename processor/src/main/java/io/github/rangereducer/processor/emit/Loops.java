package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Op;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Cuts a list of statements into loops that HotSpot vectorises, with as little traffic between them as can be. */
final class Loops {
    /** C2 unrolls, and so vectorises, only a loop of under 60 nodes. Control and constants take the rest. */
    private static final int MAX_NODES = 45;

    private static final int NODES_PER_ACCESS = 3;

    /** Starting and ending a loop costs about as much as this many array accesses. */
    private static final int LOOP_COST = 3;

    /** Statements, with the values that they load before and store after. */
    record Loop(List<Node> statements, List<Node> reads, List<Node> writes) {}

    private final List<Node> statements;
    private final Collection<Node> uniform;
    private final Collection<Node> outputs;
    private final boolean fma;

    private Loops(List<Node> statements, Collection<Node> uniform, Collection<Node> outputs, boolean fma) {
        this.statements = statements;
        this.uniform = uniform;
        this.outputs = outputs;
        this.fma = fma;
    }

    /** The uniform inputs are the same for a whole chunk, and so need no array. */
    static List<Loop> cut(List<Node> statements, Collection<Node> uniform, Collection<Node> outputs, boolean fma) {
        return new Loops(statements, uniform, outputs, fma).cheapest();
    }

    private List<Loop> cheapest() {
        int count = statements.size();
        List<List<Loop>> best = new ArrayList<>(Collections.nCopies(count + 1, List.of()));
        int[] cost = new int[count + 1];
        Set<Node> usedLater = new HashSet<>(outputs);
        List<Set<Node>> liveAfter = new ArrayList<>();
        for (int end = count; end > 0; end--) {
            liveAfter.add(0, Set.copyOf(usedLater));
            usedLater.addAll(variablesOf(statements.get(end - 1)));
        }
        for (int end = 1; end <= count; end++) {
            cost[end] = Integer.MAX_VALUE;
            int operations = 0;
            for (int start = end - 1; start >= 0 && operations <= MAX_NODES; start--) {
                operations += operations(statements.get(start));
                Loop loop = loop(statements.subList(start, end), liveAfter.get(end - 1));
                int accesses = loop.reads().size() + loop.writes().size();
                boolean allowed = operations + NODES_PER_ACCESS * accesses <= MAX_NODES && isOfOneKind(loop);
                if ((allowed || start == end - 1) && cost[start] + LOOP_COST + accesses < cost[end]) {
                    cost[end] = cost[start] + LOOP_COST + accesses;
                    best.set(end, new ArrayList<>(best.get(start)));
                    best.get(end).add(loop);
                }
            }
        }
        return best.get(count);
    }

    private Loop loop(List<Node> body, Set<Node> live) {
        Set<Node> reads = new LinkedHashSet<>();
        body.forEach(statement -> reads.addAll(variablesOf(statement)));
        reads.removeIf(node -> body.contains(node) || uniform.contains(node));
        return new Loop(
                body, List.copyOf(reads), body.stream().filter(live::contains).toList());
    }

    /** JDK 17 does not vectorise conversions, so they keep to loops of their own. */
    private static boolean isOfOneKind(Loop loop) {
        return loop.statements().stream().allMatch(Loops::converts)
                || loop.statements().stream().noneMatch(Loops::converts);
    }

    private static boolean converts(Node node) {
        return node.op() == Op.CONVERT
                || node.operands().stream().anyMatch(operand -> !operand.isNamed() && converts(operand));
    }

    /** The variables that a statement mentions. */
    static List<Node> variablesOf(Node node) {
        List<Node> variables = new ArrayList<>();
        for (Node operand : node.operands()) {
            if (!operand.isNamed()) {
                variables.addAll(variablesOf(operand));
            } else if (operand.op() != Op.CONSTANT) {
                variables.add(operand);
            }
        }
        return variables;
    }

    private int operations(Node node) {
        int own = switch (node.op()) {
            case INPUT, CONSTANT -> 0;
            case NEGATE -> node.operand(0).op() == Op.CONSTANT ? 0 : 1;
            case SUM_ERROR -> 2;
            case NEAREST_MULTIPLE -> 3;
            case PRODUCT_ERROR -> fma ? 2 : 16;
            default -> 1;
        };
        return own
                + node.operands().stream()
                        .filter(operand -> !operand.isNamed())
                        .mapToInt(this::operations)
                        .sum();
    }
}
