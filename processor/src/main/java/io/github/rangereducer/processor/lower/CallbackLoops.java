package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.Slot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lowers the loops of a method that support code calls. They run over arrays that the caller owns. */
final class CallbackLoops {
    private final Lowering lowering;

    CallbackLoops(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A loop's bound must be the least of a count and a constant. */
    Procedure lower(Procedure method) {
        List<Statement> body = new ArrayList<>();
        for (Statement statement : method.body()) {
            if (!(statement instanceof Each loop)) {
                body.add(statement);
            } else if (lowering.hasVectors()) {
                body.add(either(method, loop));
            } else {
                body.addAll(plain(loop));
            }
        }
        return method.withBody(body);
    }

    private Statement either(Procedure method, Each loop) {
        List<Node> loaded = loop.loads().stream().map(Slot::value).toList();
        Set<Node> varying = Graph.dependentOn(loaded, loop.values());
        Set<Node> uniforms = new LinkedHashSet<>();
        for (Node node : Graph.between(loaded, loop.values())) {
            if (varying.contains(node)) {
                uniforms.addAll(node.operands());
            }
        }
        uniforms.removeIf(node -> varying.contains(node) || node.isFixed());
        Node count = loop.to().operand(0);
        Node call = new VectorLoops(lowering, method.name()).call(loop, count, List.copyOf(uniforms), Optional.empty());
        return VectorLoops.either((Procedure) call.target(), count, new Call(call), plain(loop));
    }

    /** A step at which a loop must end gets a loop of its own, and waits in the place of the first result. */
    private List<Statement> plain(Each loop) {
        for (Node step : loop.steps()) {
            if (lowering.variant().loopEnds().contains(step.original())) {
                List<Slot> between = List.of(new Slot(step, loop.stores().get(0).place()));
                return List.of(part(loop, List.of(), between), part(loop, between, loop.stores()));
            }
        }
        return List.of(loop);
    }

    private static Each part(Each loop, List<Slot> earlier, List<Slot> stores) {
        List<Node> needed = Graph.between(
                earlier.stream().map(Slot::value).toList(),
                stores.stream().map(Slot::value).toList());
        List<Slot> loads = new ArrayList<>(loop.loads());
        loads.removeIf(slot -> !needed.contains(slot.value()));
        loads.addAll(earlier);
        List<Node> steps = new ArrayList<>(loop.steps());
        steps.retainAll(needed);
        return new Each(loop.index(), loop.from(), loop.to(), loads, steps, stores);
    }
}
