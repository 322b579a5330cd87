package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.Reduction;
import java.util.List;

/** {@code reduce} and {@code reduceInSteps}. Each routine is small enough for the JIT to inline. */
final class ReduceRoutines {
    private static final List<String> OUTPUTS = List.of("k", "hi", "lo");

    private final Plumbing plumbing;
    private final RowTable rows;
    private final Reduction kernel;
    private final Routine inSteps;
    private final Routine inUnits;

    ReduceRoutines(Plumbing plumbing, RowTable rows, Reduction kernel) {
        this.plumbing = plumbing;
        this.rows = rows;
        this.kernel = kernel;
        List<Node> row = Plumbing.inputsLike(kernel.to(kernel.u()).inputs());
        Routine residual = Routine.of(
                "residual",
                "Splits the scaled input times the sum of the limbs into whole periods, which are dropped, whole steps,"
                        + " and the residual.",
                row,
                reduction(kernel, kernel.u(), row));
        Node x = Node.input(plumbing.format(), "x");
        inSteps = Routine.of(
                "inSteps",
                "The whole steps in x, and the residual as a fraction of a step.",
                List.of(x),
                residual.call(rows.arguments(Plumbing.toBits(x).named("bits"), kernel.to(kernel.u()))));

        Node u = inSteps.call(x).named("u");
        List<Node> parts = Plumbing.namedLike(kernel.u().nodes(), List.of(u.part(1), u.part(2)));
        Kernel.Use scaled = new Kernel(kernel.u().nodes(), kernel.y().nodes()).apply(parts);
        inUnits = Routine.of(
                "inUnits",
                "The whole steps in x, and the residual in the units of x.",
                List.of(x),
                record(u.part(0), scaled.of(kernel.y().nodes())));
    }

    Node inSteps(Node x) {
        return inSteps.call(x);
    }

    Node inUnits(Node x) {
        return inUnits.call(x);
    }

    /** The quicker reduction that sin, cos and tan try first. It takes the bits of x. */
    Routine rough(Reduction rough) {
        Node bits = plumbing.bits();
        return Routine.of(
                "roughly",
                "The reduction, but only as far as the third limb. A slack allows for what that loses.",
                List.of(bits),
                reduction(rough, rough.y(), rows.arguments(bits, rough.to(rough.y()))));
    }

    private Node reduction(Reduction reduction, Pair result, List<Node> arguments) {
        Kernel.Use use = reduction.to(result).apply(arguments);
        return record(rows.steps(use.of(reduction.shiftedK())), use.of(result.nodes()));
    }

    private Node record(Node k, List<Node> residual) {
        Type type = new Type(Type.Kind.REDUCTION, plumbing.format().precision());
        return Node.of(Op.RECORD, type, k, residual.get(0), residual.get(1));
    }

    ArrayPlan.ByRows byRows(Reduction reduction, Pair result) {
        return new ArrayPlan.ByRows(rows, reduction.to(result), reduction.v());
    }

    List<Offered> offered() {
        Node x = Node.input(plumbing.format(), "x");
        return List.of(
                Offers.of("reduce", List.of(x), inUnits(x), OUTPUTS, byRows(kernel, kernel.y())),
                Offers.of(
                        "reduceInSteps", List.of(x), inSteps(x), OUTPUTS, byRows(kernel, kernel.u())));
    }
}
