package io.github.rangereducer.examples;

import io.github.rangereducer.Division;
import java.util.stream.IntStream;

/** exp(x) for x from -708 to 708, as 2^(steps/256) times the exponential of what the steps leave of x. */
public final class Exponential {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double[] POWERS = IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.pow(2, (double) i / STEPS))
            .toArray();

    private Exponential() {}

    public static double of(double x) {
        Division division = Ln2Impl.INSTANCE.divide(x);
        return of(division.steps(), division.hi() + division.lo());
    }

    /** The rest is at most about half a step, so five terms of its series are enough. */
    public static double of(long steps, double r) {
        double power = POWERS[(int) steps & (STEPS - 1)];
        double series = r + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120))));
        double twos = Double.longBitsToDouble(((steps >> STEP_BITS) + Double.MAX_EXPONENT) << 52);
        return (power + power * series) * twos;
    }
}
