package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts a list of statements into the loops that run quickest. No result depends on where it cuts. */
final class LoopCutter {
    /** C2 unrolls, and so vectorises, only a loop of under 60 nodes. Control and addressing take the rest. */
    private static final int MAX_NODES = 43;

    private static final int NODES_PER_ACCESS = 2;

    /** Starting and ending a loop costs about as much as this many array accesses. */
    private static final int LOOP_COST = 3;

    /** Java cannot align an array, and most of the Vector API's stores to one cost so many accesses more. */
    private static final int UNALIGNED_STORE_COST = 2;

    private static final int CHEAP_OPERATIONS = 2;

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
        /** For the Vector API, where a longer loop runs out of registers. */
        VECTORS(22, 8),
        /** The same for results in float, which measure quicker with a little more in each loop. */
        FLOAT_VECTORS(22, 12);

        private final int maxOperations;

        /** So many waits for one link cost as much as an access. */
        private final int waitsPerAccess;

        Aim(int maxOperations, int waitsPerAccess) {
            this.maxOperations = maxOperations;
            this.waitsPerAccess = waitsPerAccess;
        }

        boolean isVectorApi() {
            return this == VECTORS || this == FLOAT_VECTORS;
        }
    }

    private final Set<Node> loopEnds;
    private final Aim aim;
    private final LoopSteps steps;
    private final List<Node> statements;

    /**
     * The loops will compute those of the named nodes that differ between elements.
     *
     * @param named each after those that it needs
     */
    LoopCutter(List<Node> named, Set<Node> varying, Set<Node> loopEnds, Aim aim) {
        this.loopEnds = loopEnds;
        this.aim = aim;
        steps = new LoopSteps(named, varying, aim.isVectorApi());
        statements = steps.inOrder();
    }

    List<Loop> cut(Collection<Node> outputs) {
        int count = statements.size();
        Set<Node> usedLater = new HashSet<>(outputs);
        List<Set<Node>> liveAfter = new ArrayList<>();
        for (int end = count; end > 0; end--) {
            liveAfter.add(0, new HashSet<>(usedLater));
            usedLater.addAll(steps.variablesOf(statements.get(end - 1)));
        }
        int[] bestStart = new int[count + 1];
        int[] cost = new int[count + 1];
        for (int end = 1; end <= count; end++) {
            cost[end] = Integer.MAX_VALUE / 2;
            LoopSteps.Kind kind = steps.kind(statements.get(end - 1));
            Candidate loop = new Candidate(kind == LoopSteps.Kind.SCALAR, liveAfter.get(end - 1));
            for (int start = end - 1; start >= 0 && (loop.isScalar || loop.operations < aim.maxOperations); start--) {
                if (start < end - 1 && (steps.kind(statements.get(start)) != kind || mustEndBefore(start + 1))) {
                    break;
                }
                loop.prepend(statements.get(start));
                int total = cost[start] + loop.cost();
                if ((start == end - 1 || loop.fits()) && total < cost[end]) {
                    cost[end] = total;
                    bestStart[end] = start;
                }
            }
        }
        List<Loop> loops = new ArrayList<>();
        for (int end = count; end > 0; end = bestStart[end]) {
            loops.add(0, steps.loop(statements.subList(bestStart[end], end), liveAfter.get(end - 1)));
        }
        return aim.isVectorApi() ? withCheapValuesRecomputed(loops, outputs) : loops;
    }

    /** The size and the cost of a loop that grows from its last statement backwards. */
    private final class Candidate {
        private final boolean isScalar;
        private final Set<Node> liveAfter;

        /** The values that it takes from outside. */
        private final Set<Node> taken = new HashSet<>();

        /** The operations in the longest chain that starts at each value. */
        private final Map<Node, Integer> chains = new HashMap<>();

        private int operations;
        private int reads;
        private int writes;
        private int storeCost;
        private int depth;

        Candidate(boolean isScalar, Set<Node> liveAfter) {
            this.isScalar = isScalar;
            this.liveAfter = liveAfter;
        }

        void prepend(Node statement) {
            operations += steps.operations(statement);
            reads -= taken.remove(statement) ? 1 : 0;
            for (Node variable : steps.variablesOf(statement)) {
                reads += taken.add(variable) && steps.isVarying(variable) ? 1 : 0;
            }
            if (liveAfter.contains(statement)) {
                writes++;
                storeCost += !aim.isVectorApi() ? 0 : isCheap(statement, liveAfter) ? -1 : UNALIGNED_STORE_COST;
            }
            if (aim != Aim.FEW_ACCESSES && !isScalar) {
                extendChains(statement, chains.getOrDefault(statement, 0) + 1);
            }
        }

        private void extendChains(Node operation, int length) {
            depth = Math.max(depth, length);
            for (Node operand : operation.operands()) {
                if (steps.isInline(operand)) {
                    extendChains(operand, length + 1);
                } else {
                    chains.merge(operand, length, Math::max);
                }
            }
        }

        /** A scalar loop may be of any size. */
        boolean fits() {
            int nodes = operations + NODES_PER_ACCESS * (taken.size() + writes);
            return isScalar || (operations <= aim.maxOperations && (aim.isVectorApi() || nodes <= MAX_NODES));
        }

        /** In array accesses. */
        int cost() {
            int accesses = reads + writes;
            return LOOP_COST + accesses + storeCost + (operations + accesses) * depth / aim.waitsPerAccess;
        }
    }

    /** Whether a value is a step or two from inputs, and from values that are kept anyway. */
    private boolean isCheap(Node statement, Set<Node> kept) {
        return steps.kind(statement) == LoopSteps.Kind.VECTOR
                && steps.operations(statement) <= CHEAP_OPERATIONS
                && statement.type().isFloating()
                && steps.variablesOf(statement).stream()
                        .allMatch(used -> !steps.isComputed(used) || kept.contains(used));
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
                                    steps.loop(
                                            Graph.concat(List.of(write), later.statements()),
                                            Set.copyOf(later.writes())));
                        }
                    }
                }
            }
            kept.addAll(outputs);
            // What only later loops need is left to them.
            List<Node> run = new ArrayList<>(loop.statements());
            run.retainAll(Graph.between(
                    loop.reads(), run.stream().filter(kept::contains).toList()));
            all.set(i, run.isEmpty() ? new Loop(run, run, run, run, false) : steps.loop(run, kept));
        }
        all.removeIf(loop -> loop.statements().isEmpty());
        return all;
    }

    /** A sum stays with its rounding error. */
    private boolean mustEndBefore(int index) {
        int previous = statements.get(index - 1).op() == Op.SUM_ERROR ? index - 2 : index - 1;
        return statements.get(index).op() != Op.SUM_ERROR
                && previous >= 0
                && (loopEnds.contains(statements.get(previous).original())
                        || loopEnds.contains(statements.get(index - 1).original()));
    }
}
