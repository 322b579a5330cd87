package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.kernel.TestedWrap;
import io.github.rangereducer.processor.kernel.WholePeriods;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Ends;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The kernels of the wraps of a long or a pair, and of {@code centeredMod}, {@code fraction} and {@code quotient}.
 *
 * @param quotientLimit the whole periods are exact for a head below this
 */
public record WideWrapsProof(
        TestedWrapProof centered,
        TestedWrapProof mod,
        TestedWrapProof fraction,
        WholePeriods wholePeriods,
        double quotientLimit,
        List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** A quotient of this many bits leaves room for the four roundings of its estimate. */
    private static final int QUOTIENT_BITS = 49;

    static WideWrapsProof of(Arithmetic math, Spec spec, ReductionProof reduction, SumProof sum) throws Unproved {
        // The kernels take the residual of a double, or that of a sum.
        SumProof.Residual either = SumProof.Residual.of(reduction).max(sum.inSteps());
        Dyadic half = Ends.of(spec).half();
        List<TestedWrapProof> wraps = new ArrayList<>();
        List<Theorem> theorems = new ArrayList<>();
        for (TestedWrap.Window window : List.of(
                new TestedWrap.Window("REMAINDER", "STEP", spec.step(), half, true),
                new TestedWrap.Window("MOD", "STEP", spec.step(), half.scale(1), false),
                new TestedWrap.Window(
                        "FRACTION", "STEP_IN_TURNS", Dyadic.powerOfTwo(-spec.n() - 1), Dyadic.ONE, false))) {
            TestedWrapProof wrap = TestedWrapProof.of(math, spec, window, either);
            wraps.add(wrap);
            theorems.addAll(wrap.theorems());
        }
        WholePeriods wholePeriods = WholePeriods.of(math, spec.periodValue());
        double limit = Directed.power(spec.periodValue().log2Ufp() + QUOTIENT_BITS);
        theorems.add(prove(wholePeriods, spec.periodValue(), limit, Directed.power(-TYPE.p())));
        return new WideWrapsProof(wraps.get(0), wraps.get(1), wraps.get(2), wholePeriods, limit, theorems);
    }

    /**
     * The kernel's integer is less than 1 from the true one, and so is the same.
     *
     * @param headError what the head leaves of the argument, as a share of the limit
     */
    static Theorem prove(WholePeriods kernel, Dyadic period, double limit, double headError) throws Unproved {
        Dyadic inverse = Dyadic.ONE.divide(period, Spec.CONSTANT_BITS);
        Formula truth = Formula.of(kernel.head()).times(inverse).minus(Formula.of(kernel.fraction()));
        // The tail, the fraction's error, which is under 1 ulp of 1, and the uncertainty of the inverse.
        double periods = multiplyUp(limit, inverse.absUp());
        double unseen = sumUp(multiplyUp(periods, headError), 0x1p-52, Math.scalb(periods, 3 - Spec.CONSTANT_BITS));
        Goal.Bound error = new Goal.Bound(
                "the error",
                Formula.of(kernel.shifted())
                        .minus(Formula.of(Arithmetic.rounder(TYPE)))
                        .minus(truth),
                Directed.subtractDown(1, unseen),
                "a quotient may be off by one");
        Case any = Case.of(Map.of(kernel.head(), Range.upTo(TYPE, limit), kernel.fraction(), Range.upTo(TYPE, 1)));
        return Prover.prove(
                Obligation.of("whole periods", List.of(any), List.of(new Goal.HoldsInteger(kernel.shifted()), error)));
    }

    /** Of {@code remainder} and {@code mod}, where they do not take the path of a double. */
    double relativeError() {
        return Math.max(centered.relativeError(), mod.relativeError());
    }
}
