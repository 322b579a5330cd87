package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts a list of statements into loops that HotSpot vectorises, at the least cost. */
final class LoopCutter {
    /** C2 unrolls, and so vectorises, only a loop of under 60 nodes. Control and addressing take the rest. */
    private static final int MAX_NODES = 43;

    private static final int NODES_PER_ACCESS = 2;

    /** Starting and ending a loop costs about as much as this many array accesses. */
    private static final int LOOP_COST = 3;

    /**
     * Every operation of a loop waits in the CPU's scheduler for about as long as the loop's longest chain. So many
     * waits for one link cost as much as an access.
     */
    private static final int WAITS_PER_ACCESS = 12;

    /** Polynomials repeat one operation, and in a longer loop C2 at times pairs the wrong ones and gives up. */
    private static final int MAX_POLYNOMIAL_OPERATIONS = 18;

    /** What decides between two ways to cut. */
    enum Aim {
        FEW_ACCESSES,
        /** For kernels that are nothing but arithmetic, where the chains cost as much as the accesses. */
        SHORT_CHAINS
    }

    /** Statements of different kinds never share a loop. */
    private enum Kind {
        VECTOR,
        /** JDK 17 does not vectorise conversions. */
        CONVERSION,
        /** Look-ups and bit operations are scalar, so such a loop may be of any size. */
        PLUMBING
    }

    private final List<Node> statements;
    private final List<Node> uniform;
    private final Cuts cuts;
    private final List<List<Node>> variables = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final int[] operations;
    private final Aim aim;
    private final int maxOperations;

    LoopCutter(List<Node> statements, List<Node> uniform, Cuts cuts) {
        this(statements, uniform, cuts, Aim.FEW_ACCESSES);
    }

    /** The uniform inputs are the same for a whole chunk, and so need no strip. */
    LoopCutter(List<Node> statements, List<Node> uniform, Cuts cuts, Aim aim) {
        this.aim = aim;
        maxOperations = aim == Aim.SHORT_CHAINS ? MAX_POLYNOMIAL_OPERATIONS : MAX_NODES;
        this.statements = statements;
        this.uniform = uniform;
        this.cuts = cuts;
        operations = new int[statements.size()];
        for (Node statement : statements) {
            operations[kinds.size()] = operations(statement);
            kinds.add(kind(statement));
            variables.add(variablesOf(statement));
        }
    }

    List<Loop> cut(Collection<Node> outputs) {
        int count = statements.size();
        Set<Node> usedLater = new HashSet<>(outputs);
        List<Set<Node>> liveAfter = new ArrayList<>();
        for (int end = count; end > 0; end--) {
            liveAfter.add(0, new HashSet<>(usedLater));
            usedLater.addAll(variables.get(end - 1));
        }
        List<List<Loop>> best = new ArrayList<>(Collections.nCopies(count + 1, List.of()));
        int[] cost = new int[count + 1];
        for (int end = 1; end <= count; end++) {
            cost[end] = Integer.MAX_VALUE / 2;
            boolean isScalar = kinds.get(end - 1) == Kind.PLUMBING;
            int sum = 0;
            for (int start = end - 1; start >= 0 && (isScalar || sum < maxOperations); start--) {
                if (start < end - 1
                        && (kinds.get(start) != kinds.get(end - 1) || cuts.isBefore(statements, start + 1))) {
                    break;
                }
                sum += operations[start];
                Set<Node> used = used(start, end);
                int values = used.size();
                used.removeAll(uniform);
                List<Node> writes = new ArrayList<>(statements.subList(start, end));
                writes.retainAll(liveAfter.get(end - 1));
                int accesses = used.size() + writes.size();
                boolean fits = sum <= maxOperations && sum + NODES_PER_ACCESS * (values + writes.size()) <= MAX_NODES;
                int waiting = aim == Aim.SHORT_CHAINS ? (sum + accesses) * depth(start, end) / WAITS_PER_ACCESS : 0;
                int total = cost[start] + LOOP_COST + accesses + waiting;
                if ((fits || isScalar || start == end - 1) && fitStrips(writes) && total < cost[end]) {
                    cost[end] = total;
                    best.set(end, new ArrayList<>(best.get(start)));
                    best.get(end).add(new Loop(statements.subList(start, end), List.copyOf(used), writes));
                }
            }
        }
        if (count > 0 && best.get(count).isEmpty()) {
            throw new IllegalStateException("an integer would have to pass from one loop to another");
        }
        return best.get(count);
    }

    /** The operations in the longest chain through a run of statements. */
    private int depth(int start, int end) {
        Map<Node, Integer> depths = new HashMap<>();
        for (Node statement : statements.subList(start, end)) {
            depths.put(statement, depth(statement, depths));
        }
        return Collections.max(depths.values());
    }

    private static int depth(Node node, Map<Node, Integer> depths) {
        int deepest = 0;
        for (Node operand : node.operands()) {
            boolean isInline = !operand.isNamed() && !operand.isFixed();
            deepest = Math.max(deepest, isInline ? depth(operand, depths) : depths.getOrDefault(operand, 0));
        }
        return deepest + 1;
    }

    /** The variables from outside a run of statements. */
    private Set<Node> used(int start, int end) {
        Set<Node> used = new LinkedHashSet<>();
        for (int i = start; i < end; i++) {
            used.addAll(variables.get(i));
        }
        for (int i = start; i < end; i++) {
            used.remove(statements.get(i));
        }
        return used;
    }

    private static boolean fitStrips(List<Node> values) {
        for (Node value : values) {
            if (!value.type().isFloating()) {
                return false;
            }
        }
        return true;
    }

    private static Kind kind(Node node) {
        Kind kind = !node.type().isFloating() || node.op() == Op.CALL || node.op() == Op.LOOK_UP
                ? Kind.PLUMBING
                : node.op() == Op.CONVERT ? Kind.CONVERSION : Kind.VECTOR;
        for (Node operand : node.operands()) {
            Kind inner = operand.isNamed() && operand.type().isFloating() ? Kind.VECTOR : kind(operand);
            kind = inner.compareTo(kind) > 0 ? inner : kind;
        }
        return kind;
    }

    private static List<Node> variablesOf(Node node) {
        List<Node> found = new ArrayList<>();
        for (Node operand : node.operands()) {
            if (!operand.isNamed()) {
                found.addAll(variablesOf(operand));
            } else if (!operand.isFixed()) {
                found.add(operand);
            }
        }
        return found;
    }

    private static int operations(Node node) {
        Node plain = Lemmas.expand(node);
        int count = switch (plain.op()) {
            case INPUT, CONSTANT, PARAMETER -> 0;
            case NEGATE -> plain.operand(0).isFixed() ? 0 : 1;
            // Dekker's product counts extra, which leaves it a loop of its own.
            case DEKKER_ERROR -> 34;
            default -> 1;
        };
        for (Node operand : plain.operands()) {
            count += operand.isNamed() ? 0 : operations(operand);
        }
        return count;
    }
}
