package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.OnVectors;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Statement.Tested;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The loops of one kernel on the Vector API. Each has a method of its own, since C2 may box the vectors of a large one. */
final class VectorLoops {
    private static final String GATE = "VectorGate";

    private final Lowering lowering;
    private final String name;
    private int made;

    VectorLoops(Lowering lowering, String name) {
        this.lowering = lowering;
        this.name = name;
    }

    /** A count, cut to what vector loops take if there is any chance that they run. */
    static Node wholeVectors(Node count) {
        return SupportCall.ofClass(GATE, "wholeVectors", Type.INT, List.of(count));
    }

    /** Chooses between the two lowerings. The procedure gives its name to the gate. */
    static Statement either(Procedure guarded, Node count, Statement onVectors, List<Statement> plain) {
        String instance = guarded.name().replaceFirst("OnVectors|Loop1", "") + "Gate";
        SupportCall admits = new SupportCall(
                SupportCall.Receiver.OWN,
                GATE,
                mixesWidths(guarded) ? "admitsMixed" : "admits",
                Type.BOOLEAN,
                instance);
        return new If(Node.call(admits, List.of(count)), List.of(onVectors), plain);
    }

    private static boolean mixesWidths(Procedure procedure) {
        for (Statement statement : procedure.body()) {
            if (statement instanceof OnVectors loop && loop.widths().size() > 1) {
                return true;
            }
            for (Node value : statement.values()) {
                if (value.op() == Op.CALL && value.target() instanceof Procedure callee && mixesWidths(callee)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A node with the same value, whose operation has a vector form if one can be had. It may add to the tests. */
    Node inLanes(Node node, List<Node> tests) {
        if (node.op() != Op.DEKKER_ERROR) {
            return lowering.lemmas().inLanes(node, tests);
        }
        Routine product = Objects.requireNonNull(lowering.variant().products().get(node.type()));
        Node error = product.exits().get(0).value();
        Node inline = new Kernel(product.parameters(), List.of(error))
                .apply(node.operands())
                .of(error);
        return node.isNamed() ? inline.named(node.name()) : inline;
    }

    /** The tests joined into one for each type of mask. One that has no mask is left to a scalar loop, as a flag. */
    List<Node> masks(List<Node> tests) {
        Map<Type, List<Node>> byType = new LinkedHashMap<>();
        for (Node test : tests) {
            Node mask = hasLanes(test) ? test : LoopLemmas.flag(test).is(Op.EQUAL, Node.literal(Type.DOUBLE, 0));
            byType.computeIfAbsent(LaneOperations.comparedType(mask).orElseThrow(), type -> new ArrayList<>())
                    .add(mask);
        }
        return byType.values().stream()
                .map(same -> lowering.lemmas().asVariable(Node.join(Op.AND, same), "stands"))
                .toList();
    }

    private static boolean hasLanes(Node node) {
        return LaneOperations.hasLanes(node)
                && node.operands().stream()
                        .allMatch(
                                operand -> (operand.isNamed() && operand.type().isFloating()) || hasLanes(operand));
    }

    /** Calls a new method for a loop. With tests, it returns how many indexes it noted. */
    Node call(Each loop, Node count, List<Node> uniforms, Optional<Tested> tested) {
        List<Place> places = new ArrayList<>();
        loop.loads().forEach(slot -> places.add(slot.place()));
        loop.stores().forEach(slot -> places.add(slot.place()));
        tested.ifPresent(present -> present.instead().forEach(slot -> places.add(slot.place())));
        Set<Node> parameters = new LinkedHashSet<>();
        places.forEach(place -> parameters.add(place.array()));
        parameters.addAll(uniforms);
        places.forEach(place ->
                place.offset().filter(offset -> offset.op() == Op.INPUT).ifPresent(parameters::add));
        parameters.add(count);

        List<Statement> body = new ArrayList<>();
        tested.ifPresent(present -> body.add(new Define(present.noted(), loop.from())));
        body.add(new OnVectors(
                new Each(loop.index(), loop.from(), count, loop.loads(), loop.steps(), loop.stores()), tested));
        tested.ifPresent(present -> body.add(new Return(present.noted())));
        List<Node> all = List.copyOf(parameters);
        return new Procedure(
                        name + "Loop" + ++made, "", Home.VECTORS, tested.isPresent() ? Type.INT : Type.VOID, all, body)
                .call(all);
    }
}
