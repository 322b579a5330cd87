package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.ResidualSum;
import io.github.rangereducer.processor.kernel.Snap;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/**
 * The bounds of {@code reduce} and {@code reduceInSteps} for a long or a pair.
 *
 * @param snap makes a multiple of the step give zero
 */
public record WideReductionProof(
        SumProof sum, Snap snap, double stepError, double absoluteError, List<Theorem> theorems) {
    static WideReductionProof of(Arithmetic math, Spec spec, ReductionProof reduction) throws Unproved {
        SumProof sum = SumProof.of(math, spec, reduction, ResidualSum.precise(math));
        // At a multiple of the step the true residual is an integer below 1. So the computed one is at most its error,
        // which is a double, and rounding keeps it so.
        double noise = sum.inSteps().error();
        Snap snap = Snap.of(math, noise);
        Pair u = snap.u();
        Node margin = Node.literal(Type.DOUBLE, noise).minus(u.hi().plus(u.lo()).abs());
        Node zero = Node.literal(Type.DOUBLE, 0);
        Theorem theorem = Prover.prove(Obligation.of(
                "snap to zero",
                List.of(),
                List.of(
                        new Goal.Matches("signs", snap.keep(), Node.of(Op.SIGN_BIT, margin)),
                        new Goal.Matches(
                                "snapping",
                                snap.result().hi(),
                                snap.keep().times(u.hi()).plus(zero)),
                        new Goal.Matches(
                                "snapping",
                                snap.result().lo(),
                                snap.keep().times(u.lo()).plus(zero)))));
        // What is dropped rounds to at most the noise, and a sum that underflows does not round.
        double stepError = Directed.addUp(noise, Directed.multiplyUp(noise, 1 + 0x1p-52));
        List<Theorem> theorems = new ArrayList<>(sum.theorems());
        theorems.add(theorem);
        return new WideReductionProof(sum, snap, stepError, sum.errorInUnits(spec, stepError), theorems);
    }

    double maxResidual() {
        return sum.inSteps().size();
    }
}
