package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Op;
import io.github.rangereducer.processor.kernel.Steps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Cuts a list of statements into loops that HotSpot vectorises, with as little traffic between them as can be. */
final class Loops {
    /** C2 unrolls, and so vectorises, only a loop of under 60 nodes. Control and addressing take the rest. */
    private static final int MAX_NODES = 43;

    private static final int NODES_PER_ACCESS = 2;

    /** With more operations than this, C2 tends to pair the wrong ones and give up. */
    private static final int MAX_OPERATIONS = 24;

    /** Starting and ending a loop costs about as much as this many array accesses. */
    private static final int LOOP_COST = 3;

    /** Statements, with the values that they load before and store after, and how many uniform values they use. */
    record Loop(List<Node> statements, List<Node> reads, List<Node> writes, int uniform) {
        /** The work for one element. Each value that is loaded or stored has a place. */
        String body(Statements printer, Function<Node, String> place) {
            List<String> lines = new ArrayList<>();
            reads.forEach(read -> lines.add(ReduceMethods.declare(List.of(read)) + " = " + place.apply(read) + ";"));
            lines.add(printer.print(statements, false));
            writes.forEach(write -> lines.add(place.apply(write) + " = " + write.name() + ";"));
            return String.join("\n", lines);
        }
    }

    private final List<Node> statements;
    private final List<Node> uniform;
    private final boolean fma;

    /** A statement stands for any input of its name, which lets one kernel feed another. */
    private final Map<String, Node> byName = new HashMap<>();

    /** The uniform inputs are the same for a whole chunk, and so need no lane. */
    Loops(List<Node> statements, List<Node> uniform, boolean fma) {
        this.statements = statements;
        this.uniform = uniform;
        this.fma = fma;
        statements.forEach(statement -> byName.put(statement.name(), statement));
    }

    /** The steps of one kernel that its outputs need, with no uniform input. */
    static Loops of(Steps steps, List<Node> outputs) {
        return new Loops(steps.between(List.of(), outputs), List.of(), steps.usesFma());
    }

    List<Loop> cut(Collection<Node> outputs) {
        int count = statements.size();
        Set<Node> usedLater = new HashSet<>(outputs);
        List<Set<Node>> liveAfter = new ArrayList<>();
        for (int end = count; end > 0; end--) {
            liveAfter.add(0, Set.copyOf(usedLater));
            usedLater.addAll(variablesOf(statements.get(end - 1)));
        }
        List<List<Loop>> best = new ArrayList<>(Collections.nCopies(count + 1, List.of()));
        int[] cost = new int[count + 1];
        for (int end = 1; end <= count; end++) {
            cost[end] = Integer.MAX_VALUE;
            int operations = 0;
            for (int start = end - 1; start >= 0 && operations < MAX_OPERATIONS; start--) {
                boolean crossesEnd = start < end - 1 && statements.get(start).endsLoop();
                if (crossesEnd || converts(statements.get(start)) != converts(statements.get(end - 1))) {
                    break;
                }
                operations += operations(statements.get(start));
                Loop loop = loop(statements.subList(start, end), liveAfter.get(end - 1));
                int accesses = loop.reads().size() + loop.writes().size();
                int nodes = operations + NODES_PER_ACCESS * (accesses + loop.uniform());
                boolean fits = (operations <= MAX_OPERATIONS && nodes <= MAX_NODES) || start == end - 1;
                if (fits && cost[start] + LOOP_COST + accesses < cost[end]) {
                    cost[end] = cost[start] + LOOP_COST + accesses;
                    best.set(end, new ArrayList<>(best.get(start)));
                    best.get(end).add(loop);
                }
            }
        }
        return best.get(count);
    }

    private Loop loop(List<Node> body, Set<Node> live) {
        Set<Node> used = new LinkedHashSet<>();
        List<Node> writes = new ArrayList<>();
        for (Node statement : body) {
            used.addAll(variablesOf(statement));
            if (live.contains(statement)) {
                writes.add(statement);
            }
        }
        used.removeAll(body);
        int variables = used.size();
        used.removeAll(uniform);
        return new Loop(body, List.copyOf(used), writes, variables - used.size());
    }

    /** JDK 17 does not vectorise conversions, so they keep to loops of their own. */
    private static boolean converts(Node node) {
        boolean found = node.op() == Op.CONVERT;
        for (Node operand : node.operands()) {
            found |= !operand.isNamed() && converts(operand);
        }
        return found;
    }

    private List<Node> variablesOf(Node node) {
        List<Node> variables = new ArrayList<>();
        for (Node operand : node.operands()) {
            if (!operand.isNamed()) {
                variables.addAll(variablesOf(operand));
            } else if (operand.op() != Op.CONSTANT) {
                variables.add(byName.getOrDefault(operand.name(), operand));
            }
        }
        return variables;
    }

    private int operations(Node node) {
        int count = switch (node.op()) {
            case INPUT, CONSTANT -> 0;
            case NEGATE -> node.operand(0).op() == Op.CONSTANT ? 0 : 1;
            case SUM_ERROR -> 2;
            case NEAREST_MULTIPLE -> 3;
            // Dekker's product counts extra, which leaves it a loop of its own.
            case PRODUCT_ERROR -> fma ? 1 : 22;
            default -> 1;
        };
        for (int i = 0; i < node.operands().size(); i++) {
            // An FMA adds the negative of the rounded product.
            Node operand = fma && node.op() == Op.PRODUCT_ERROR && i == 2
                    ? node.operand(i).negate()
                    : node.operand(i);
            count += operand.isNamed() ? 0 : operations(operand);
        }
        return count;
    }
}
