package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.Locale;

/** Turns a residual in steps, or in ticks, into the units of x, in double. */
public record StepScale(Pair u, Pair y) {
    public static StepScale of(Arithmetic arithmetic, String unit, Dyadic length) {
        String noun = unit.toLowerCase(Locale.ROOT);
        Arithmetic math = arithmetic.in("scaling by the " + noun);
        Precision type = Precision.DOUBLE;
        Pair step = Pair.constant(type, unit, length, "a " + noun);
        Pair u = Pair.input(type, "u");
        String comment = "the residual times the length of a " + noun;
        return new StepScale(
                u,
                isPowerOfTwo(length)
                        ? new Pair(
                                math.let("yh", u.hi().times(step.hi()), comment),
                                math.let("yl", u.lo().times(step.hi())))
                        : math.scale(u, step, comment));
    }

    private static boolean isPowerOfTwo(Dyadic step) {
        return step.compareTo(Dyadic.powerOfTwo(step.log2Ufp())) == 0;
    }
}
