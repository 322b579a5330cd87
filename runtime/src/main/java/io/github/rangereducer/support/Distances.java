package io.github.rangereducer.support;

/**
 * An angle's distance from a whole or a quarter turn, as (upper + lower·2^-64)·2^-lift turns. The upper part is signed
 * and exact, and the lower is a {@linkplain PhaseWords word} with no sign.
 */
final class Distances {
    /** A word within its error of a mark puts the angle within 2^-(lift + NEAR_BITS) turns of that mark. */
    static final int NEAR_BITS = Long.SIZE - 6;

    /** The bits of a long that lie above a quarter turn, in an angle's upper part. */
    private static final int QUARTER_SHIFT = Long.SIZE - PhaseWords.STEP + 2;

    private Distances() {}

    /** The upper part of the distance, from that of the angle. */
    static long fromQuarter(long upper) {
        return upper << QUARTER_SHIFT >> QUARTER_SHIFT;
    }

    /**
     * The same from the whole turn below, or from the one above if the fraction surely rounds to the last double under
     * 1.
     */
    static long fromWholeTurn(long upper) {
        long turn = 1L << PhaseWords.STEP;
        return upper < turn - (turn >> Doubles.PRECISION) ? upper : upper - turn;
    }

    static int quadrant(long upper) {
        return (int) ((upper - fromQuarter(upper)) >>> (PhaseWords.STEP - 2)) & 3;
    }

    static boolean isWithinError(long word) {
        return -PhaseWords.ERROR <= word && word <= PhaseWords.ERROR;
    }

    static boolean mayBeZero(long upper, long lower) {
        return upper == lower >> (Long.SIZE - 1) && isWithinError(lower);
    }

    /** Whether it has too few bits to be rounded. With one more word, the upper part is then under 2^61 in size. */
    static boolean isShort(long upper) {
        return -16 <= upper && upper < 16;
    }

    /** For a distance that is not short, returns n such that it is about 2^-(n+1) to 2^-n turns. */
    static int zeroBits(long upper, int lift) {
        return Long.numberOfLeadingZeros(upper ^ (upper >> (Long.SIZE - 1))) + lift - Long.SIZE;
    }

    /**
     * Rounds a function at a distance that is not short, or gives NaN. A unit of its leading 63 bits is at least 64 of
     * the lower part's. So they are off by under 33/64 with the complement, and 1 from their floor.
     */
    static double round(PhaseFunction function, int quadrant, long upper, long lower, int lift, ResultFormat format) {
        long before = upper >> (Long.SIZE - 1);
        int zeros = zeroBits(upper, lift);
        long word = leading(upper ^ before, lower ^ before, zeros + Long.SIZE - lift) >>> 1;
        if (function == PhaseFunction.FRACTION) {
            return before != 0
                    ? shortOfOne(word, zeros)
                    : format.roundIfSure((word >>> 1) - 1, (word >>> 1) + 1, -62 - zeros);
        }
        double size = SmallAngles.evaluate(function.trig().leadsWithSine(quadrant), false, word, zeros - 2, format);
        return function.trig().isNegative(quadrant, before != 0) ? -size : size;
    }

    /** The bounds on the size allow 2^-50 for the word's error and two roundings. */
    private static double shortOfOne(long word, int zeros) {
        if (zeros >= Doubles.PRECISION) {
            return PhaseAngles.BELOW_ONE;
        }
        double size = (double) word * Doubles.powerOfTwo(-63 - zeros);
        double rounded = 1 - size * (1 + 0x1p-50);
        return rounded == 1 - size * (1 - 0x1p-50) ? rounded : Double.NaN;
    }

    /** The 64 bits that follow the first {@code shift} of two words, for a shift from 1 to 63. */
    static long leading(long high, long low, int shift) {
        return (high << shift) | (low >>> (Long.SIZE - shift));
    }
}
