package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.kernel.LongParts;
import io.github.rangereducer.processor.proof.WideReductionProof;
import java.util.List;

/** {@code reduce} and {@code reduceInSteps} of a long or a pair. They have no branch, so each part takes the table. */
final class WideReduceRoutines {
    private static final List<String> OUTPUTS = List.of("k", "hi", "lo");

    private WideReduceRoutines() {}

    static List<Offered> offered(WideArguments arguments, WideReductionProof proof, RowTable rows, ReduceRoutines reduce) {
        SumRoutine precise = new SumRoutine("preciseSum", proof.sum(), rows, reduce::inSteps);
        List<Node> pair = WideArguments.pair();
        Node sum = precise.inSteps(pair);
        Routine inSteps = Routine.of(
                "pairInSteps",
                "The whole steps in hi + lo, and the residual as a fraction of a step.",
                pair,
                SumRoutine.reduction(
                        sum.part(0),
                        proof.snap()
                                .at(List.of(sum.part(1).named("uh"), sum.part(2).named("ul")))));
        Node u = inSteps.call(pair).named("u");
        Routine inUnits = Routine.of(
                "pairInUnits",
                "The whole steps in hi + lo, and the residual in the units of x.",
                pair,
                precise.inUnits(u));
        LongParts x = arguments.newLong();
        return List.of(
                WideArguments.offer("reduce", List.of(x.x()), inUnits.call(x.parts()), OUTPUTS),
                WideArguments.offer("reduce", pair, inUnits.call(pair), List.of()),
                WideArguments.offer("reduceInSteps", List.of(x.x()), inSteps.call(x.parts()), OUTPUTS),
                WideArguments.offer("reduceInSteps", pair, inSteps.call(pair), List.of()));
    }
}
