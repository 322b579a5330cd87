package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;

/** Turns a residual in steps into the units of x, in double. */
public record StepScale(Pair u, Pair y) {
    public static StepScale of(Arithmetic arithmetic, Spec spec) {
        Arithmetic math = arithmetic.in("scaling by the step");
        Precision type = Precision.DOUBLE;
        Pair step = Pair.constant(type, "STEP", spec.step(), "a step");
        Pair u = Pair.input(type, "u");
        String comment = "the residual times the length of a step";
        return new StepScale(
                u,
                isPowerOfTwo(spec.step())
                        ? new Pair(
                                math.let("yh", u.hi().times(step.hi()), comment),
                                math.let("yl", u.lo().times(step.hi())))
                        : math.scale(u, step, comment));
    }

    private static boolean isPowerOfTwo(Dyadic step) {
        return step.compareTo(Dyadic.powerOfTwo(step.log2Ufp())) == 0;
    }
}
