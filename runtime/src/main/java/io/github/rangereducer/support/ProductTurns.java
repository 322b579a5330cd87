package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * A coefficient times the exact product of two or three longs, in the fixed point of {@link LinearTurns}. The product
 * is cut into two or four signed words, with no carries, and each word is one such term.
 */
final class ProductTurns {
    // The coefficient times 1, 2^64 and 2^128.
    private final LinearTurns first;
    private final LinearTurns second;
    private final LinearTurns third;

    ProductTurns(Rational coefficient) {
        BigInteger bits =
                coefficient.timesPowerOfTwo(LinearTurns.SCALE + 2 * Long.SIZE).floor();
        first = new LinearTurns(bits.shiftRight(2 * Long.SIZE));
        second = new LinearTurns(bits.shiftRight(Long.SIZE));
        third = new LinearTurns(bits);
    }

    long high(long a, long b) {
        return first.high(a * b) + second.high(upperWord(a, b));
    }

    long low(long a, long b) {
        return first.low(a * b) + second.low(upperWord(a, b));
    }

    long high(long a, long b, long c) {
        long upper = upperWord(a, b);
        return high(a * b, c) + second.high(upper * c) + third.high(upperWord(upper, c));
    }

    long low(long a, long b, long c) {
        long upper = upperWord(a, b);
        return low(a * b, c) + second.low(upper * c) + third.low(upperWord(upper, c));
    }

    /** The exact product is this times 2^64, plus the signed {@code a * b}. */
    private static long upperWord(long a, long b) {
        return MultiplyHigh.of(a, b) + ((a * b) >>> (Long.SIZE - 1));
    }
}
