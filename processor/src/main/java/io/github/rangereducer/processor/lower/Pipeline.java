package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Statements as loops over strips. A strip is reused as soon as its value is dead. */
final class Pipeline {
    private final List<Node> prologue = new ArrayList<>();
    private final List<Loop> loops;
    private final Map<Node, Place> direct;
    private final Map<Node, Strip> strips = new HashMap<>();

    /**
     * Any input but those of the first two kinds is the same for a whole chunk.
     *
     * @param inputs they get the strips 0, 1 and so on of their type
     * @param direct inputs that loops read from the caller's arrays
     * @param outputs these may include inputs, which are then left alone
     */
    Pipeline(List<Node> inputs, Map<Node, Place> direct, List<Node> outputs, Set<Node> loopEnds, LoopCutter.Aim aim) {
        this.direct = direct;
        List<Node> elements = Graph.concat(inputs, List.copyOf(direct.keySet()));
        Set<Node> varying = Graph.dependentOn(elements, outputs);
        List<Node> statements = Graph.statements(elements, outputs);
        for (Node statement : statements) {
            if (!varying.contains(statement) && !statement.type().equals(Type.BOOLEAN)) {
                prologue.add(statement);
            }
        }
        List<Node> ordered = aim == LoopCutter.Aim.FEW_ACCESSES ? statements : lateAllowances(statements);
        loops = new LoopCutter(ordered, varying, loopEnds, aim).cut(outputs);
        Set<Node> live = new HashSet<>();
        for (Node input : inputs) {
            occupy(input, live);
        }
        for (int i = 0; i < loops.size(); i++) {
            Set<Node> needed = new HashSet<>(outputs);
            for (Loop later : loops.subList(i + 1, loops.size())) {
                needed.addAll(later.reads());
            }
            // A loop loads an element's inputs before it stores, so it can write over what it reads.
            live.retainAll(needed);
            for (Node value : loops.get(i).writes()) {
                if (value.type().isFloating()) {
                    occupy(value, live);
                }
            }
        }
    }

    /** A slack needs only x, which is kept for the limit anyway. Computed just before its use, it needs no strip. */
    private static List<Node> lateAllowances(List<Node> statements) {
        List<Node> ordered = new ArrayList<>();
        List<Node> waiting = new ArrayList<>();
        for (Node statement : statements) {
            List<Node> used = Graph.between(ordered, List.of(statement));
            for (Node allowance : List.copyOf(waiting)) {
                if (used.contains(allowance)) {
                    waiting.remove(allowance);
                    ordered.add(allowance);
                }
            }
            boolean isAllowance = !statement.operands().isEmpty()
                    && statement.operand(statement.operands().size() - 1).op() == Op.PARAMETER;
            (isAllowance ? waiting : ordered).add(statement);
        }
        ordered.addAll(waiting);
        return ordered;
    }

    private void occupy(Node value, Set<Node> live) {
        BitSet taken = new BitSet();
        for (Node other : live) {
            if (other.type().equals(value.type())) {
                taken.set(strip(other).number());
            }
        }
        strips.put(value, new Strip(value.type(), taken.nextClearBit(0)));
        live.add(value);
    }

    /**
     * Renumbers the strips so that these outputs get 0, 1 and so on of their type, where later code expects them. A
     * constant's strip is only left free.
     */
    Pipeline pin(List<Node> outputs) {
        Map<Type, Integer> counts = new HashMap<>();
        for (Node output : outputs) {
            Strip to = new Strip(output.type(), counts.merge(output.type(), 1, Integer::sum) - 1);
            if (!output.isFixed()) {
                Strip from = strip(output);
                strips.replaceAll((node, strip) -> strip.isSame(from) ? to : strip.isSame(to) ? from : strip);
            }
        }
        return this;
    }

    /** What is the same for every element, and so comes before the loops. */
    Statement prologue() {
        return new Let(prologue);
    }

    List<Loop> loops() {
        return loops;
    }

    Strip strip(Node value) {
        return Objects.requireNonNull(strips.get(value), value.name());
    }

    /** Where these values are kept. */
    List<Slot> slots(List<Node> values, Scratch scratch) {
        List<Slot> slots = new ArrayList<>();
        for (Node value : values) {
            Place place = direct.get(value);
            slots.add(new Slot(value, place == null ? scratch.place(strip(value)) : place));
        }
        return slots;
    }

    /** One of its loops, as a plain one. */
    Each plain(Loop loop, Scratch scratch) {
        return scratch.chunk().each(slots(loop.reads(), scratch), loop.statements(), slots(loop.writes(), scratch));
    }

    /** All of it, with plain loops. */
    List<Statement> plain(Scratch scratch) {
        List<Statement> statements = new ArrayList<>(List.of(prologue()));
        loops.forEach(loop -> statements.add(plain(loop, scratch)));
        return statements;
    }
}
