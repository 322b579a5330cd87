package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.SumProof;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The reduction of a sum, from the reductions of its parts. */
final class SumRoutine {
    private final UnaryOperator<Node> ofPart;
    private final Routine add;
    private final Routine scale;

    /** The function reduces one part to steps. */
    SumRoutine(String name, SumProof proof, RowTable rows, UnaryOperator<Node> ofPart) {
        this.ofPart = ofPart;
        Kernel kernel = proof.kernel().kernel();
        Node k = Node.input(Type.INT, "k");
        List<Node> residuals = Plumbing.inputsLike(kernel.inputs());
        List<Node> sum = kernel.apply(residuals).of(kernel.outputs());
        Node steps = Node.of(Op.BIT_AND, k.plus(Plumbing.lowBits(sum.get(0))), rows.stepMask());
        add = Routine.of(
                name + "InSteps",
                "Adds k steps and the residuals of an argument's parts, and carries whole steps into k.",
                Graph.concat(List.of(k), residuals),
                reduction(steps, sum.subList(1, sum.size())));
        List<Node> u = Plumbing.inputsLike(proof.scale().u().nodes());
        scale = Routine.of(
                name + "InUnits",
                "Turns the residual of a sum from steps into the units of x.",
                Graph.concat(List.of(k), u),
                reduction(k, proof.scale().at(u)));
    }

    static Node reduction(Node k, List<Node> residual) {
        return Node.of(Op.RECORD, new Type(Type.Kind.REDUCTION, Precision.DOUBLE), k, residual.get(0), residual.get(1));
    }

    /** Each call in this is small enough to inline, so no record is allocated. */
    Node inSteps(List<Node> parts) {
        List<Node> steps = new ArrayList<>();
        List<Node> arguments = new ArrayList<>();
        for (Node part : parts) {
            Node reduced = ofPart.apply(part).named(String.valueOf((char) ('a' + steps.size())));
            steps.add(reduced.part(0));
            arguments.addAll(List.of(reduced.part(1), reduced.part(2)));
        }
        arguments.add(0, steps.stream().reduce(Node::plus).orElseThrow());
        return add.call(arguments).named("sum");
    }

    /** A reduction in steps, in the units of x. */
    Node inUnits(Node reduced) {
        return scale.call(reduced.part(0), reduced.part(1), reduced.part(2));
    }
}
