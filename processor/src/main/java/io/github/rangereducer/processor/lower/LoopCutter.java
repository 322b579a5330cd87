package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Cuts a list of statements into the loops that run quickest. No result depends on where it cuts. */
final class LoopCutter {
    /** C2 unrolls, and so vectorises, only a loop of under 60 nodes. Control and addressing take the rest. */
    private static final int MAX_NODES = 43;

    private static final int NODES_PER_ACCESS = 2;

    /** Starting and ending a loop costs about as much as this many array accesses. */
    private static final int LOOP_COST = 3;

    /** Java cannot align an array, and most of the Vector API's stores to one cost so many accesses more. */
    private static final int UNALIGNED_STORE_COST = Integer.getInteger("rr.store", 2);

    private static final int CHEAP_OPERATIONS = Integer.getInteger("rr.cheap", 2);

    /**
     * What decides between two ways to cut.
     *
     * <p>Every operation of a loop waits in the CPU's scheduler for about as long as the loop's longest chain.
     */
    enum Aim {
        FEW_ACCESSES(MAX_NODES, Integer.MAX_VALUE),
        /**
         * For kernels that are nothing but arithmetic, where the chains cost as much as the accesses. Polynomials repeat
         * one operation, and in a longer loop C2 at times pairs the wrong ones and gives up.
         */
        SHORT_CHAINS(18, 12),
        /** For the Vector API, which has no limit of C2's to meet. */
        VECTORS(Integer.getInteger("rr.ops", 22), Integer.getInteger("rr.waits", 12));

        private final int maxOperations;

        /** So many waits for one link cost as much as an access. */
        private final int waitsPerAccess;

        Aim(int maxOperations, int waitsPerAccess) {
            this.maxOperations = maxOperations;
            this.waitsPerAccess = waitsPerAccess;
        }
    }

    /** Statements of different kinds never share a loop. */
    private enum Kind {
        VECTOR,
        /** JDK 17 does not vectorise conversions in a plain loop. */
        CONVERSION,
        /** Such a loop may be of any size. */
        SCALAR
    }

    private final Set<Node> varying;
    private final Set<Node> loopEnds;
    private final Aim aim;
    private final List<Node> statements = new ArrayList<>();
    private final Map<Node, Set<Node>> variables = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Integer> operations = new ArrayList<>();

    /**
     * Integers pass between no loops: each loop computes those that it needs.
     *
     * @param steps named nodes, each after those that it needs
     * @param varying the nodes that differ between elements
     */
    LoopCutter(List<Node> steps, Set<Node> varying, Set<Node> loopEnds, Aim aim) {
        this.varying = varying;
        this.loopEnds = aim == Aim.VECTORS ? Set.of() : loopEnds;
        this.aim = aim;
        List<Node> ordered = new ArrayList<>();
        for (Node step : steps) {
            if (varying.contains(step) && isVariable(step)) {
                variables.put(step, collectVariables(step, new LinkedHashSet<>()));
                ordered.add(step);
            }
        }
        if (aim == Aim.VECTORS) {
            delay(ordered);
        }
        Map<Node, Kind> waiting = new LinkedHashMap<>();
        ordered.forEach(step -> waiting.put(step, kind(step)));
        while (!waiting.isEmpty()) {
            boolean isScalar = waiting.values().iterator().next() == Kind.SCALAR;
            // Scalar statements that are ready share one loop.
            for (Node step : isScalar
                    ? List.copyOf(waiting.keySet())
                    : List.of(waiting.keySet().iterator().next())) {
                if (!isScalar
                        || (waiting.get(step) == Kind.SCALAR
                                && Collections.disjoint(waiting.keySet(), variablesOf(step)))) {
                    statements.add(step);
                    kinds.add(waiting.remove(step));
                    operations.add(operations(step));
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
            waiting.removeIf(operand -> operand.op() == Op.INPUT || !varying.contains(operand));
            steps.subList(use, steps.size()).forEach(later -> waiting.removeAll(variablesOf(later)));
            if (waiting.size() <= 1 && kind(step) == Kind.VECTOR) {
                steps.add(use - 1, steps.remove(i));
            }
        }
    }

    List<Loop> cut(Collection<Node> outputs) {
        int count = statements.size();
        Set<Node> usedLater = new HashSet<>(outputs);
        List<Set<Node>> liveAfter = new ArrayList<>();
        for (int end = count; end > 0; end--) {
            liveAfter.add(0, new HashSet<>(usedLater));
            usedLater.addAll(variablesOf(statements.get(end - 1)));
        }
        List<List<Loop>> best = new ArrayList<>(Collections.nCopies(count + 1, List.of()));
        int[] cost = new int[count + 1];
        for (int end = 1; end <= count; end++) {
            cost[end] = Integer.MAX_VALUE / 2;
            boolean isScalar = kinds.get(end - 1) == Kind.SCALAR;
            int sum = 0;
            for (int start = end - 1; start >= 0 && (isScalar || sum < aim.maxOperations); start--) {
                if (start < end - 1 && (kinds.get(start) != kinds.get(end - 1) || mustEndBefore(start + 1))) {
                    break;
                }
                sum += operations.get(start);
                Loop loop = loop(statements.subList(start, end), liveAfter.get(end - 1));
                int accesses = loop.reads().size() + loop.writes().size();
                int nodes = sum + NODES_PER_ACCESS * (accesses + loop.uniforms().size());
                boolean fits = sum <= aim.maxOperations && (aim == Aim.VECTORS || nodes <= MAX_NODES);
                int waiting = aim == Aim.FEW_ACCESSES || isScalar
                        ? 0
                        : (sum + accesses) * depth(loop.statements()) / aim.waitsPerAccess;
                int total = cost[start] + LOOP_COST + accesses + waiting;
                for (Node write : aim == Aim.VECTORS ? loop.writes() : List.<Node>of()) {
                    total += isCheap(write, liveAfter.get(end - 1)) ? -1 : UNALIGNED_STORE_COST;
                }
                if ((fits || isScalar || start == end - 1) && total < cost[end]) {
                    cost[end] = total;
                    best.set(end, new ArrayList<>(best.get(start)));
                    best.get(end).add(loop);
                }
            }
        }
        return aim == Aim.VECTORS ? withCheapValuesRecomputed(best.get(count), outputs) : best.get(count);
    }

    /** Whether a value is a step or two from inputs, and from values that are kept anyway. */
    private boolean isCheap(Node statement, Set<Node> kept) {
        int index = statements.indexOf(statement);
        return kinds.get(index) == Kind.VECTOR
                && operations.get(index) <= CHEAP_OPERATIONS
                && statement.type().isFloating()
                && variablesOf(statement).stream()
                        .allMatch(used -> used.op() == Op.INPUT || !varying.contains(used) || kept.contains(used));
    }

    /** Later loops compute a cheap value again, in place of a store and their loads. */
    private List<Loop> withCheapValuesRecomputed(List<Loop> loops, Collection<Node> outputs) {
        List<Loop> all = new ArrayList<>(loops);
        for (int i = all.size() - 1; i >= 0; i--) {
            Loop loop = all.get(i);
            Set<Node> kept = new HashSet<>();
            Set<Node> needed = new HashSet<>(outputs);
            for (Loop later : all.subList(i + 1, all.size())) {
                kept.addAll(later.reads());
                needed.addAll(later.isScalar() ? later.reads() : List.of());
            }
            List<Node> lastFirst = new ArrayList<>(loop.writes());
            Collections.reverse(lastFirst);
            for (Node write : lastFirst) {
                if (!needed.contains(write) && isCheap(write, kept)) {
                    kept.remove(write);
                    for (int j = i + 1; j < all.size(); j++) {
                        Loop later = all.get(j);
                        if (later.reads().contains(write)) {
                            all.set(
                                    j,
                                    loop(Graph.concat(List.of(write), later.statements()), Set.copyOf(later.writes())));
                        }
                    }
                }
            }
            kept.addAll(outputs);
            // What only later loops need is left to them.
            List<Node> run = new ArrayList<>(loop.statements());
            run.retainAll(Graph.between(
                    loop.reads(), run.stream().filter(kept::contains).toList()));
            all.set(i, run.isEmpty() ? new Loop(run, run, run, run, false) : loop(run, kept));
        }
        all.removeIf(loop -> loop.statements().isEmpty());
        return all;
    }

    private Loop loop(List<Node> run, Set<Node> liveAfter) {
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
        return new Loop(
                run, reads, writes, List.copyOf(used), kinds.get(statements.indexOf(run.get(0))) == Kind.SCALAR);
    }

    /** A sum stays with its rounding error. */
    private boolean mustEndBefore(int index) {
        int previous = statements.get(index - 1).op() == Op.SUM_ERROR ? index - 2 : index - 1;
        return statements.get(index).op() != Op.SUM_ERROR
                && previous >= 0
                && (loopEnds.contains(statements.get(previous).original())
                        || loopEnds.contains(statements.get(index - 1).original()));
    }

    /** The operations in the longest chain through a run of statements. */
    private int depth(List<Node> run) {
        Map<Node, Integer> depths = new HashMap<>();
        for (Node statement : run) {
            depths.put(statement, depth(statement, depths));
        }
        return Collections.max(depths.values());
    }

    private int depth(Node node, Map<Node, Integer> depths) {
        int deepest = 0;
        for (Node operand : node.operands()) {
            deepest = Math.max(deepest, isInline(operand) ? depth(operand, depths) : depths.getOrDefault(operand, 0));
        }
        return deepest + 1;
    }

    /** Whether a loop can get a value from outside. A step with no result is a variable that nothing reads. */
    private boolean isVariable(Node node) {
        boolean passes = node.type().isFloating()
                || node.type().equals(Type.VOID)
                || (!varying.contains(node) && !node.type().equals(Type.BOOLEAN));
        return node.op() == Op.INPUT || (Graph.isStatement(node) && passes);
    }

    private boolean isInline(Node node) {
        return !node.isFixed() && !isVariable(node);
    }

    private Set<Node> variablesOf(Node statement) {
        return Objects.requireNonNull(variables.get(statement));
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

    private Kind kind(Node node) {
        Kind kind = aim == Aim.VECTORS ? (hasLanes(node) ? Kind.VECTOR : Kind.SCALAR) : plainKind(node);
        for (Node operand : node.operands()) {
            Kind inner = isInline(operand) ? kind(operand) : Kind.VECTOR;
            kind = inner.compareTo(kind) > 0 ? inner : kind;
        }
        return kind;
    }

    private static Kind plainKind(Node node) {
        if (!node.type().isFloating()) {
            return Kind.SCALAR;
        }
        return switch (node.op()) {
            case CALL, LOOK_UP, PART, SELECT, CLAMP, COPY_SIGN, FROM_BITS, WIDEN_BITS, SMALL_TO_DOUBLE -> Kind.SCALAR;
            case CONVERT -> node.operand(0).type().isFloating() ? Kind.CONVERSION : Kind.SCALAR;
            default -> Kind.VECTOR;
        };
    }

    /** Whether JDK 17 compiles this one operation to AVX2's vector instructions. Any other is a thousand times slower. */
    static boolean hasLanes(Node node) {
        return switch (node.op()) {
            case CALL, LOOK_UP, PART, FLOOR_DIVIDE, FLOOR_MOD -> false;
            case RECORD -> node.type().equals(Type.VOID);
            case ABS, DIVIDE -> node.type().isFloating();
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
                node.operand(1).isFixed();
            case CONVERT -> {
                Type from = node.operand(0).type();
                yield from.equals(Type.INT) || from.isFloating() == node.type().isFloating();
            }
            case AND, OR -> comparedType(node).isPresent();
            case SELECT ->
                comparedType(node.operand(0))
                        .filter(type -> type.has64Bits() == node.type().has64Bits())
                        .isPresent();
            default -> true;
        };
    }

    /** The one type of the values that a condition compares, which is that of its mask. */
    static Optional<Type> comparedType(Node condition) {
        return switch (condition.op()) {
            case EQUAL, AT_MOST, LESS, IS_NUMBER ->
                Optional.of(condition.operand(0).type());
            case NOT -> comparedType(condition.operand(0));
            case AND, OR ->
                comparedType(condition.operand(0))
                        .filter(type -> comparedType(condition.operand(1)).equals(Optional.of(type)));
            default -> Optional.empty();
        };
    }

    private int operations(Node node) {
        Node plain = Lemmas.expand(node);
        int count = switch (plain.op()) {
            case NEGATE -> plain.operand(0).isFixed() ? 0 : 1;
            // Dekker's product counts extra, which leaves it a loop of its own.
            case DEKKER_ERROR -> 34;
            case TO_BITS, FROM_BITS -> 0;
            default -> 1;
        };
        for (Node operand : plain.operands()) {
            count += isInline(operand) ? operations(operand) : 0;
        }
        return count;
    }
}
