package io.github.rangereducer.support;

import java.math.BigInteger;

/** Finds the commonest zeros, poles and ends with two products: modest multiples of a quarter of a short ratio. */
final class ExactAxes {
    static final int NONE = -1;

    // With period/4 = unit/q and q odd, k units are k·q quarter turns. Below the limit, k·unit is exact.
    private final double unit;
    private final double perUnit;
    private final double limit;
    private final int lowBitsOfQ;

    ExactAxes(ExactPeriod period) {
        Rational ratio = period.ratio();
        // The bound on the twos keeps the unit a normal double.
        boolean isShort = period.numeratorBits() < Doubles.PRECISION && period.twos() < Double.MAX_EXPONENT / 2;
        unit = ratio != null && isShort ? Math.scalb((double) oddPart(ratio.numerator), period.twos() - 2) : 0;
        perUnit = 1 / unit;
        limit = isShort ? Math.scalb(1.0, Doubles.PRECISION - period.numeratorBits()) : 0;
        lowBitsOfQ = ratio == null ? 0 : (int) oddPart(ratio.denominator);
    }

    /** Returns the quarter turns of x modulo 4, or {@link #NONE} if they are not seen to be whole. */
    int quadrant(double x) {
        double k = Math.rint(x * perUnit);
        return k * unit == x && Math.abs(k) < limit ? ((int) (long) k * lowBitsOfQ) & 3 : NONE;
    }

    /** Modulo 2^64. */
    private static long oddPart(BigInteger value) {
        return value.shiftRight(value.getLowestSetBit()).longValue();
    }
}
