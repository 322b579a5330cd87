package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The bits of a coefficient that count in its product with up to three longs, modulo one turn, as in Payne and Hanek's
 * reduction. It gives two {@linkplain PhaseWords words} of that product, a coarse one and a fine one, a step apart.
 *
 * <p>The factors' product is cut into one, two or four signed longs, with no carries, and each is a <i>term</i>. A term
 * is off by under 1.26 units: 1 from its floor, and 2^63·0.51·2^-64 from the digits that it leaves out.
 */
final class Window {
    private static final int DIGITS = 5;

    // Digits in base 2^64. They are signed because the products are, so all that follow one make under 0.51 of its
    // unit.
    private final long coarse1;
    private final long coarse2;
    private final long coarse3;
    private final long coarse4;
    private final long fine1;
    private final long fine2;
    private final long fine3;
    private final long fine4;

    Window(Rational coefficient) {
        BigInteger bits = coefficient
                .timesPowerOfTwo(DIGITS * Long.SIZE + PhaseWords.STEP)
                .floor();
        long[] coarse = digits(bits.shiftRight(PhaseWords.STEP));
        long[] fine = digits(bits);
        coarse1 = coarse[0];
        coarse2 = coarse[1];
        coarse3 = coarse[2];
        coarse4 = coarse[3];
        fine1 = fine[0];
        fine2 = fine[1];
        fine3 = fine[2];
        fine4 = fine[3];
    }

    /** A digit of half the base or more is read as negative, and so carries one into the digit before it. */
    private static long[] digits(BigInteger bits) {
        long[] digits = new long[DIGITS];
        long carry = 0;
        for (int i = DIGITS - 1; i >= 0; i--) {
            long unsigned = bits.shiftRight((DIGITS - 1 - i) * Long.SIZE).longValue();
            digits[i] = unsigned + carry;
            carry = (unsigned | digits[i]) >>> (Long.SIZE - 1);
        }
        return digits;
    }

    long coarse(long a) {
        return term(a, coarse1, coarse2);
    }

    long fine(long a) {
        return term(a, fine1, fine2);
    }

    long coarse(long a, long b) {
        return terms(a, b, coarse1, coarse2, coarse3);
    }

    long fine(long a, long b) {
        return terms(a, b, fine1, fine2, fine3);
    }

    long coarse(long a, long b, long c) {
        return coarse(a * b, c) + terms(upperHalf(a, b), c, coarse2, coarse3, coarse4);
    }

    long fine(long a, long b, long c) {
        return fine(a * b, c) + terms(upperHalf(a, b), c, fine2, fine3, fine4);
    }

    private static long term(long a, long digit, long next) {
        return a * digit + MultiplyHigh.of(a, next);
    }

    private static long terms(long a, long b, long digit, long next, long last) {
        return term(a * b, digit, next) + term(upperHalf(a, b), next, last);
    }

    /** The exact product is this times 2^64, plus the signed {@code a * b}. */
    private static long upperHalf(long a, long b) {
        return MultiplyHigh.of(a, b) + ((a * b) >>> (Long.SIZE - 1));
    }
}
