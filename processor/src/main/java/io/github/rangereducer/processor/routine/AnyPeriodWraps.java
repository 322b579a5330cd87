package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.ScaledWrap;
import io.github.rangereducer.processor.proof.AnyPeriodProof;
import io.github.rangereducer.processor.proof.Supplied;
import java.util.ArrayList;
import java.util.List;

/**
 * The wraps and the quotient for a period that is known only at run time. A pair that is a double takes the double's
 * path, so equal values give equal bits.
 */
final class AnyPeriodWraps {
    private final Plumbing plumbing;
    private final RowTable rows;
    private final AnyPeriodReductions reductions;
    private final AnyPeriodProof proof;

    /** The routines of one method. */
    private record Forms(Routine ofDouble, Routine ofPair) {}

    AnyPeriodWraps(Plumbing plumbing, RowTable rows, AnyPeriodReductions reductions, AnyPeriodProof proof) {
        this.plumbing = plumbing;
        this.rows = rows;
        this.reductions = reductions;
        this.proof = proof;
    }

    List<Offered> offered() {
        Routine centered = orNaN("centeredAt", proof.centered().kernel());
        Routine mod = orNaN("modAt", proof.mod().kernel());
        List<Node> step = Inherited.parts("step");
        List<Node> stepInTurns = List.of(plumbing.literal(Math.scalb(1.0, -Supplied.STEP_BITS)), plumbing.literal(0));
        Forms fraction = wrap("fraction", mod, stepInTurns);
        Forms quotient = new Forms(
                quotient(reductions.ofDouble(), fraction.ofDouble()), quotient(reductions.ofPair(), fraction.ofPair()));
        List<Offered> offered = new ArrayList<>();
        offered.addAll(offer("remainder", wrap("remainder", centered, step), List.of("out")));
        offered.addAll(offer("mod", wrap("mod", mod, step), List.of("out")));
        offered.addAll(offer("centeredMod", wrap("centeredMod", centered, step), List.of("out")));
        offered.addAll(offer("fraction", fraction, List.of("out")));
        offered.addAll(offer("quotient", quotient, List.of()));
        return offered;
    }

    private List<Offered> offer(String name, Forms forms, List<String> outputs) {
        return reductions.forms(name, forms.ofDouble()::call, forms.ofPair()::call, outputs, ArrayPlan.ONE_BY_ONE);
    }

    private Routine orNaN(String name, ScaledWrap kernel) {
        Node k = Node.input(Type.INT, "k");
        List<Node> rest = Plumbing.inputsLike(
                Graph.concat(kernel.u().nodes(), kernel.unit().nodes()));
        Node steps = WideWrapRoutines.movedInside(k, rest.subList(0, 2), rows.stepMask(), kernel.isCentered());
        return new Routine(
                name,
                "The wrap of k steps plus a residual, in some unit. It is NaN if too near zero or an end.",
                Graph.concat(List.of(k), rest),
                List.of(
                        Routine.Exit.when(List.of(), kernel.at(steps, rest)),
                        Routine.Exit.otherwise(plumbing.literal(Double.NaN))));
    }

    private Forms wrap(String name, Routine orNaN, List<Node> unit) {
        Routine ofDouble = wrap(name, reductions.ofDouble(), List.of(), List.of(), orNaN, unit);
        AnyPeriodReductions.Reduced pair = reductions.ofPair();
        Routine.Exit isDouble = Routine.Exit.when(
                Plumbing.isZero(pair.parts().get(1)), ofDouble.call(pair.parts().get(0)));
        Node applies = WideWrapRoutines.isBelowTopBinade(plumbing, pair.parts().get(0));
        return new Forms(ofDouble, wrap(name, pair, List.of(isDouble), List.of(applies), orNaN, unit));
    }

    private static Routine wrap(
            String name,
            AnyPeriodReductions.Reduced reduced,
            List<Routine.Exit> first,
            List<Node> applies,
            Routine orNaN,
            List<Node> unit) {
        Node fast =
                orNaN.call(Graph.concat(reduced.angle().subList(0, 3), unit)).named("fast");
        List<Routine.Exit> exits = new ArrayList<>(first);
        exits.add(new Routine.Exit(Graph.concat(applies, List.of(Plumbing.isNumber(fast))), fast));
        exits.add(Routine.Exit.otherwise(exactly(name, Type.DOUBLE, reduced)));
        return new Routine(
                name + reduced.suffix(),
                "By the fast kernels, and exactly where they leave doubt.",
                reduced.parameters(),
                exits);
    }

    private Routine quotient(AnyPeriodReductions.Reduced reduced, Routine fraction) {
        Node limit = plumbing.limit(
                "QUOTIENT_LIMIT", AnyPeriodProof.QUOTIENT_LIMIT, "So many steps still give an estimate that will do.");
        Node whole = WideWrapRoutines.whole(proof.wholePeriods(), reduced.steps(), fraction.call(reduced.parameters()));
        return new Routine(
                "quotient" + reduced.suffix(),
                "The whole periods: what is left of the turns without their fraction.",
                reduced.parameters(),
                List.of(
                        Routine.Exit.when(plumbing.isBelow(Plumbing.toBits(reduced.steps()), limit), whole),
                        Routine.Exit.otherwise(exactly("quotient", Type.LONG, reduced))));
    }

    private static Node exactly(String method, Type type, AnyPeriodReductions.Reduced reduced) {
        return SupportCall.ofPeriod("ExactWraps", method, type, reduced.parameters());
    }
}
