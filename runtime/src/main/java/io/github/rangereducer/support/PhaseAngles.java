package io.github.rangereducer.support;

/** Reads an angle from the upper and lower parts that its first two {@linkplain PhaseWords words} give. */
final class PhaseAngles {
    /** Bounds the error of the parts: under 2^-104 from the tail's floor, and 2^-115 from the words. */
    private static final double ERROR = 0x1p-103;

    /** Within 2 to minus this power of a turn from its peak, a wave is within 2^-55 of it. */
    static final int FLAT_BITS = 30;

    static final double BELOW_ONE = 1 - 0x1p-53;

    private static final int FRACTION_BITS = Doubles.PRECISION - 1;
    private static final int SPARE_BITS = PhaseWords.STEP - FRACTION_BITS;

    /** The kernels' error is absolute. Nearer a zero than 2^-18 turns, they are often in doubt. */
    private static final long NEAR = 1L << (PhaseWords.STEP - 18);

    private static final long FLAT = 1L << (PhaseWords.STEP - FLAT_BITS);
    private static final long QUARTER = 1L << (PhaseWords.STEP - 2);

    private PhaseAngles() {}

    /** Is one turn too large. Setting bits is quicker than a cast, which makes calls wait for each other on JDK 17. */
    static double head(long upper) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) | (upper >>> SPARE_BITS));
    }

    static double tail(long upper, long lower) {
        long bits = (upper << (Long.SIZE - SPARE_BITS) | lower >>> SPARE_BITS) >>> (Long.SIZE - FRACTION_BITS);
        return Double.longBitsToDouble(Double.doubleToRawLongBits(0x1p-52) | bits) - 0x1p-52;
    }

    /** Whether the angle is so near a quarter turn that the {@link PhaseShortcuts} are the quicker. */
    static boolean isNearAxis(long upper) {
        return ((upper + NEAR) & (QUARTER - 1)) < 2 * NEAR;
    }

    /** Whether the wave rounds to its {@link #peak}. It does not say so of words that may stand for none. */
    static boolean isAtPeak(PhaseFunction function, long upper, long lower) {
        return (pastPeak(function, upper) & (2 * QUARTER - 1)) < 2 * FLAT && lower != PhaseWords.NONE;
    }

    static double peak(PhaseFunction function, long upper) {
        return (pastPeak(function, upper) & (2 * QUARTER)) == 0 ? 1 : -1;
    }

    private static long pastPeak(PhaseFunction function, long upper) {
        return upper + FLAT - (function == PhaseFunction.COS ? 0 : QUARTER);
    }

    /** For an angle with no error, whose last 16 bits are zero. */
    static double exactFraction(long upper, long lower) {
        double rounded = (head(upper) - 1) + tail(upper, lower);
        return rounded < 1 ? rounded : BELOW_ONE;
    }

    /** Ziv's test, which gives NaN if in doubt. The sums in brackets are exact. */
    static double fraction(long upper, long lower) {
        double head = head(upper) - 1;
        double tail = tail(upper, lower);
        double above = head + (tail + ERROR);
        return above == head + (tail - ERROR) && above < 1 ? above : Double.NaN;
    }
}
