package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Statements as loops over strips. A strip is reused as soon as its value is dead. */
public final class Pipeline {
    private final List<Loop> loops;
    private final Map<Node, Strip> strips = new HashMap<>();

    /**
     * Gives the inputs the strips 0, 1 and so on of their type.
     *
     * @param uniform inputs that are the same for a whole chunk
     * @param outputs these may include inputs, which are then left alone
     */
    public Pipeline(List<Node> inputs, List<Node> uniform, List<Node> outputs, Cuts cuts) {
        this(inputs, uniform, Graph.statements(inputs, outputs), outputs, cuts, LoopCutter.Aim.FEW_ACCESSES);
    }

    /** The same, with the statements in a chosen order. */
    Pipeline(
            List<Node> inputs,
            List<Node> uniform,
            List<Node> statements,
            List<Node> outputs,
            Cuts cuts,
            LoopCutter.Aim aim) {
        loops = new LoopCutter(statements, uniform, cuts, aim).cut(outputs);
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
                occupy(value, live);
            }
        }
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

    /** Renumbers the strips so that these outputs get 0, 1 and so on of their type, where later code expects them. */
    public Pipeline pin(List<Node> outputs) {
        Map<Type, Integer> counts = new HashMap<>();
        for (Node output : outputs) {
            Strip from = strip(output);
            Strip to = new Strip(output.type(), counts.merge(output.type(), 1, Integer::sum) - 1);
            strips.replaceAll((node, strip) -> strip.isSame(from) ? to : strip.isSame(to) ? from : strip);
        }
        return this;
    }

    public List<Loop> loops() {
        return loops;
    }

    public Strip strip(Node value) {
        return Objects.requireNonNull(strips.get(value), value.name());
    }

    public Collection<Strip> strips() {
        return Collections.unmodifiableCollection(strips.values());
    }
}
