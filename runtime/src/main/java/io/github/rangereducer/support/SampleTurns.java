package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * A sample's angle, index/period + phase, in fixed point and modulo one turn. It is {@link #high}·2^-64 + {@link
 * #low}·2^-96 turns, to within 4·2^-96: three floors each lose under one unit, and the frequency's error under 2^-32.
 */
final class SampleTurns {
    static final int LOW_BITS = 32;

    private static final int WORDS = 3;
    private static final long LOW_MASK = (1L << LOW_BITS) - 1;

    // 2^192/period mod 2^192, to within 2, in signed words. They are signed because the products are.
    private final long top;
    private final long middle;
    private final long bottom;

    SampleTurns(ExactPeriod period) {
        BigInteger all = period.frequency(WORDS * Long.SIZE);
        BigInteger upper = withoutLastWord(all);
        bottom = all.longValue();
        middle = upper.longValue();
        top = withoutLastWord(upper).longValue();
    }

    private static BigInteger withoutLastWord(BigInteger words) {
        return words.subtract(BigInteger.valueOf(words.longValue())).shiftRight(Long.SIZE);
    }

    /** Alone, it is within 3·2^-64 turns of the angle. The phase must be finite. */
    long high(long index, double phase) {
        return index * top + MultiplyHigh.of(index, middle) + floor(phase, Long.SIZE);
    }

    /** From -2^31 to under 2.5·2^32, so it has yet to be carried. */
    long low(long index, double phase) {
        return ((index * middle) >>> LOW_BITS)
                + (MultiplyHigh.of(index, bottom) >> LOW_BITS)
                + (floor(phase, Long.SIZE + LOW_BITS) & LOW_MASK);
    }

    /** Returns floor(x·2^scale) mod 2^64. */
    private static long floor(double x, int scale) {
        if (x == 0) {
            return 0;
        }
        long significand = Doubles.significand(x);
        int shift = Doubles.exponent(x) + scale;
        if (shift < 0) {
            return significand >> Math.min(-shift, Long.SIZE - 1);
        }
        return shift < Long.SIZE ? significand << shift : 0;
    }
}
