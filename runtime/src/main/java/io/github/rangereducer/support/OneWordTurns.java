package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The quickest reduction: the turns of m·2^exponent, modulo 1, from three products. The exponent is a multiple of 8.
 *
 * <p>The turns are {@link #high}·2^-64 + {@link #low}·2^-128. In units of 2^-126, the words left out move that by under
 * 0.07, and each of two floors loses under 1. Complementing both words of a negative distance takes 1 from it where the
 * floors add to it. So a distance from a multiple of a quarter turn is off by under 2.07 units, on either side.
 *
 * <p>As in {@link FixedPointTurns}, a distance that is too small is doubled, by a greater exponent. That is its lift.
 */
class OneWordTurns {
    /** A distance whose high word is below this needs a lift. */
    static final long LEAST_HIGH = 8;

    /** This leaves such a distance under 1/16 turn. */
    static final int LIFT = Long.SIZE - Byte.SIZE;

    // The frequency is kept from each of its bytes on, so that a window needs no shifts.
    private static final int STRIDE = Byte.SIZE;
    private static final int WORD = Long.SIZE / STRIDE;
    private static final int MAX_EXPONENT = Double.MAX_EXPONENT + 1 - Long.SIZE + STRIDE;
    private static final int COARSE_BITS = 120;

    // Word i is 2^(leastExponent + 8i + 64)/period modulo 2^64, rounded so that the words after it may be signed.
    private final long[] words;
    // Any long times 2^leastExponent is under 1/16 of a period.
    private final int leastExponent;
    private final int numeratorBits;
    private final int twos;

    OneWordTurns(ExactPeriod period) {
        leastExponent = (-Long.SIZE - 3 - period.frequencyExponent()) & -STRIDE;
        numeratorBits = period.numeratorBits();
        twos = period.twos();
        // One more word than a window has keeps the frequency's own error out of sight.
        words = new long[(MAX_EXPONENT - leastExponent) / STRIDE + 3 * WORD + 1];
        BigInteger frequency = period.frequency(MAX_EXPONENT + 4 * Long.SIZE);
        byte[] bytes = frequency.toByteArray();
        long word = 0;
        for (int i = words.length - bytes.length, at = 0; at < bytes.length; i++, at++) {
            word = (word << STRIDE) | (bytes[at] & 0xff);
            if (i >= 0) {
                words[i] = word;
            }
        }
        // A word that reads as negative has borrowed 1 from the word before it, and so has one that overflowed to zero.
        boolean[] borrows = new boolean[words.length];
        for (int i = words.length - 1; i >= 0; i--) {
            borrows[i] = words[i] < 0;
            if (i + WORD < words.length && borrows[i + WORD]) {
                borrows[i] |= ++words[i] < 0;
            }
        }
    }

    /** A normal x is its significand times 2^{@link #exponent}. */
    static long significand(double x) {
        return Doubles.normalSignificand(x) << (Doubles.normalExponent(x) & (STRIDE - 1));
    }

    static int exponent(double x) {
        return Doubles.normalExponent(x) & -STRIDE;
    }

    /** The lift that a tiny angle starts with. It is then still under 1/16 turn. */
    final int firstLift(int exponent) {
        return Math.max(0, leastExponent - exponent);
    }

    /** Whether the frequency has the bits for one more lift. */
    final boolean canLift(int exponent) {
        return exponent + LIFT <= MAX_EXPONENT;
    }

    final long high(long m, int exponent) {
        int index = (exponent - leastExponent) >> 3;
        return m * words[index] + MultiplyHigh.of(m, words[index + WORD]) + (columnsAfterHigh(m, index) >> 62);
    }

    /** Is unsigned. */
    final long low(long m, int exponent) {
        return columnsAfterHigh(m, (exponent - leastExponent) >> 3) << 2;
    }

    /**
     * Whether a distance is known to be zero. It is if it is under 2^(-123 - lift) turns and the turns are a multiple of
     * 1/d, with d below 2^(120 + lift).
     */
    final boolean isZero(long high, long low, int exponent, int lift) {
        return (high | (low >>> 4)) == 0 && numeratorBits + Math.max(0, twos - exponent) <= COARSE_BITS + lift;
    }

    /**
     * Returns the leading 63 bits of a distance with so many leading zeros, which is from 1 to 60. They are off by under
     * 2.07/8, and under 1 more from truncation.
     */
    static long leadingWord(long high, long low, int zeros) {
        return (high << (zeros - 1)) | (low >>> 1 >>> -zeros);
    }

    private long columnsAfterHigh(long m, int index) {
        return ((m * words[index + WORD]) >>> 2) + (MultiplyHigh.of(m, words[index + 2 * WORD]) >> 2);
    }
}
