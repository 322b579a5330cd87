package io.github.rangereducer.support;

/**
 * The functions of a small θ in one word, which is enough for about 49 results in 50. The error is relative, so it
 * shrinks with a sine. Here a unit is the last place of the word.
 */
final class SmallAngles {
    /** Then θ < 2^-7.3. */
    private static final int LEAST_ZEROS = 8;

    /** From here on the first term is enough: the rest is under θ²/2 < 2^-65 of it. */
    private static final int FIRST_TERM_ZEROS = 33;

    /** π/2·2^62, to within 1/2. */
    private static final long HALF_PI = 0x6487ed5110b4611aL;

    /** 2/π·2^62, to within 1/2. */
    private static final long TWO_OVER_PI = 0x28be60db9391054aL;

    /** The first term is off by under 2.1 units, and the rest by under 1.5. */
    private static final long ERROR = 4;

    private SmallAngles() {}

    /**
     * Rounds sin θ or cos θ, divided by the other if {@code quotient}, where θ = t·2^(-63 - zeros)·π/2. The word t
     * is at least 2^62 and off by under 1.6. Returns NaN if θ is too large, or if it is not sure.
     */
    static double evaluate(boolean sine, boolean quotient, long t, int zeros, ResultFormat format) {
        if (zeros < LEAST_ZEROS) {
            return Double.NaN;
        }
        // θ·2^(zeros + 61), off by 0.63 from t, 0.25 from π and 1 from the floor.
        long theta = MultiplyHigh.of(t, HALF_PI);
        long value = sine ? theta : quotient ? inverse(t) : 1L << 61;
        if (zeros < FIRST_TERM_ZEROS) {
            // The series leave out under 2^-64 of the first term. Their sum is under 2^-15 of it, and eight roundings
            // move that by under 2^-49. The first term is below 2^61.7, so both make under 1/2 unit. The cast adds
            // under 1.
            double angle = (double) theta * Doubles.powerOfTwo(-61 - zeros);
            value += (long) ((double) value * laterTerms(sine, quotient, angle * angle));
        }
        return format.roundIfSure(value - ERROR, value + ERROR - 1, -61 + (sine ? -zeros : quotient ? zeros : 0));
    }

    /** Taylor's series over its first term, less 1, at z = θ². */
    private static double laterTerms(boolean sine, boolean quotient, double z) {
        if (quotient) {
            return sine
                    ? z * (1.0 / 3 + z * (2.0 / 15 + z * (17.0 / 315)))
                    : z * (-1.0 / 3 - z * (1.0 / 45 + z * (2.0 / 945)));
        }
        return sine
                ? z * (-1.0 / 6 + z * (1.0 / 120 - z * (1.0 / 5040)))
                : z * (-1.0 / 2 + z * (1.0 / 24 - z * (1.0 / 720)));
    }

    /** Returns 2^(61 - zeros)/θ, off by 1.02 from t, 0.5 from π and 0.51 from its rounding. */
    private static long inverse(long t) {
        // y is good to 2^-50, so 2^62·TWO_OVER_PI - y·t is under 2^74. That over 2^14 is found modulo 2^64,
        // and corrects y.
        double reciprocal = 0x1p62 / (double) t;
        long y = (long) (reciprocal * (double) TWO_OVER_PI);
        long shortfall = (TWO_OVER_PI << 48) - ((MultiplyHigh.of(y, t) << 50) | ((y * t) >>> 14));
        return y + (long) Math.rint((double) shortfall * 0x1p-48 * reciprocal);
    }
}
