package io.github.rangereducer.library;

import java.math.BigInteger;

/**
 * A positive value as two doubles. The kernels are proved for {@code 0 <= lo <= 2^-52 hi}, and for a true value within
 * {@code 2^-104 hi} of their sum.
 */
record Parts(double hi, double lo) {
    private static final int BITS = 53;

    /** The first 53 bits of {@code digits * 2^exponent}, and the next 53. Its relative error must be under 2^-110. */
    static Parts of(BigInteger digits, int exponent) {
        int dropped = digits.bitLength() - 2 * BITS;
        int unit = dropped + exponent;
        long hi = digits.shiftRight(dropped + BITS).longValue();
        long lo = digits.shiftRight(dropped).longValue() & ((1L << BITS) - 1);
        Parts parts = new Parts(Math.scalb((double) hi, unit + BITS), Math.scalb((double) lo, unit));
        if (dropped < 0 || Math.abs(Math.getExponent(parts.hi)) > AnyPeriod.MAX_EXPONENT) {
            throw new IllegalStateException("the kernels are not proved for " + parts);
        }
        return parts;
    }
}
