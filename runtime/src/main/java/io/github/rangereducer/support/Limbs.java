package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Arithmetic on 61-bit limbs, whose spare bits hold carries and keep signed multiplication valid.
 *
 * <p>A pair (high, low) is the fixed-point number high·2^-61 + low·2^-122, and a <i>unit</i> is 2^-122. A factor must
 * be in [0, 2) with its low limb in [0, 2^61). The product of two pairs is ({@link #productHigh}, {@link #productLow}),
 * which is less than 3 units too small and has yet to be carried. Its low limb is below 2^61·(1 + a + b), so the
 * factors a and b must sum to less than 3, unless one of them has a low limb of zero.
 */
final class Limbs {
    static final int BITS = 61;
    static final long ONE = 1L << BITS;
    static final long MASK = ONE - 1;

    private Limbs() {}

    /** Returns the lowest limbs of a value, least significant first. */
    static long[] split(BigInteger value, int count) {
        long[] limbs = new long[count];
        for (int i = 0; i < count; i++) {
            limbs[i] = value.shiftRight(i * BITS).longValue() & MASK;
        }
        return limbs;
    }

    /** Returns the limb that starts {@code shift} bits up in the pair, for a shift from 0 to 61. */
    static long extract(long high, long low, int shift) {
        return ((high << (BITS - shift)) | (low >>> shift)) & MASK;
    }

    /** Returns the high limb of a pair below 1, shifted down by any number of bits. */
    static long highShifted(long high, int shift) {
        return high >>> Math.min(shift, BITS);
    }

    /** Returns the low limb of the same. */
    static long lowShifted(long high, long low, int shift) {
        return shift < BITS ? extract(high, low, shift) : high >>> Math.min(shift - BITS, BITS);
    }

    static int leadingZeros(long limb) {
        return Long.numberOfLeadingZeros(limb) - (Long.SIZE - BITS);
    }

    static long carry(long limb) {
        return limb >> BITS;
    }

    /** Returns floor(a·b / 2^61). */
    static long productHigh(long a, long b) {
        return (MultiplyHigh.of(a, b) << (Long.SIZE - BITS)) | ((a * b) >>> BITS);
    }

    /** Returns a·b mod 2^61. */
    static long productLow(long a, long b) {
        return (a * b) & MASK;
    }

    /** The two cross terms are floored and aLow·bLow is dropped, each losing less than a unit. */
    static long productLow(long aHigh, long aLow, long bHigh, long bLow) {
        return productLow(aHigh, bHigh)
                + MultiplyHigh.of(aHigh << 1, bLow << 2)
                + MultiplyHigh.of(bHigh << 1, aLow << 2);
    }
}
