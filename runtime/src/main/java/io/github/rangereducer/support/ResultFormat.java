package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Rounds positive numbers to a format. A float result is held exactly in a double.
 *
 * <p>The ends of an interval are rounded with ties going up. That rounding is monotonic and ignores the bits after the
 * first one dropped: if the truncated ends round alike, no number strictly between them is a tie, and each has that
 * nearest value.
 */
enum ResultFormat implements Rounder {
    BINARY64(53, Double.MIN_EXPONENT, Double.MAX_EXPONENT),
    BINARY32(24, Float.MIN_EXPONENT, Float.MAX_EXPONENT);

    private static final int QUOTIENT_BITS = 60;

    private final int precision;
    private final int minExponent;
    private final int maxExponent;

    ResultFormat(int precision, int minExponent, int maxExponent) {
        this.precision = precision;
        this.minExponent = minExponent;
        this.maxExponent = maxExponent;
    }

    /** Returns the nearest value of this format. */
    double narrow(double x) {
        return this == BINARY64 ? x : (float) x;
    }

    /** Returns the value before one of this format. */
    double nextDown(double x) {
        return this == BINARY64 ? Math.nextDown(x) : Math.nextDown((float) x);
    }

    @Override
    public double roundIfSure(long high, long low, long error, int exponent) {
        return roundIfSure(high + Limbs.carry(low - error), high + Limbs.carry(low + error), exponent - Limbs.BITS);
    }

    /** Rounds a number between lower·2^exponent and (upper + 1)·2^exponent, or gives NaN. Both have over 54 bits. */
    double roundIfSure(long lower, long upper, int exponent) {
        if (exponent < minExponent - Doubles.PRECISION
                || exponent < Double.MIN_EXPONENT
                || exponent > maxExponent - Long.SIZE) {
            long bits = roundToBits(lower, exponent);
            return bits == roundToBits(upper, exponent) ? fromBits(bits) : Double.NaN;
        }
        // The result is normal, so a cast rounds it. Midpoints are even, so an odd end stands for all just above it.
        double rounded = cast(lower | 1);
        return rounded == cast(upper | 1) ? rounded * Doubles.powerOfTwo(exponent) : Double.NaN;
    }

    /** Rounds a midpoint to even, given a number from it up to the next value: significand·2^exponent. */
    double roundTie(long significand, int exponent) {
        return fromBits(roundToBits(significand, exponent) & ~1L);
    }

    /** Rounds numerator/denominator·2^exponent, and a tie to even. */
    double round(BigInteger numerator, BigInteger denominator, int exponent) {
        int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
        BigInteger[] division =
                numerator.shiftLeft(Math.max(shift, 0)).divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
        long quotient = division[0].longValue();
        long bits = roundToBits(quotient, exponent - shift);
        boolean tie = division[1].signum() == 0 && bits != roundToBits(quotient - 1, exponent - shift);
        return fromBits(tie ? bits & ~1L : bits);
    }

    private long roundToBits(long significand, int exponent) {
        int leadingExponent = exponent + Long.SIZE - 1 - Long.numberOfLeadingZeros(significand);
        if (leadingExponent > maxExponent) {
            return (long) (maxExponent - minExponent + 2) << (precision - 1);
        }
        int binade = Math.max(leadingExponent, minExponent);
        long halfUlps = significand >>> Math.min(binade - precision - exponent, Long.SIZE - 1);
        // The leading bit, and any carry out of it, adds to the exponent field.
        return ((long) (binade - minExponent) << (precision - 1)) + ((halfUlps + 1) >>> 1);
    }

    private double cast(long value) {
        return this == BINARY64 ? (double) value : (float) value;
    }

    private double fromBits(long bits) {
        return this == BINARY64 ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
    }
}
