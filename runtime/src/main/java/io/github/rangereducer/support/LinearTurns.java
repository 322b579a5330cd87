package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * A coefficient times any long, in fixed point and modulo one turn: {@link #high}·2^-64 + {@link #low}·2^-96. That is
 * off by under 2.01·2^-96, as two floors each lose under one unit, and the coefficient's error under 2^-32. Such parts
 * can be added with no carry.
 */
final class LinearTurns {
    static final int LOW_BITS = 32;

    static final int FINE_BITS = 61;

    /** The coefficient's bits after the point. */
    static final int SCALE = 3 * Long.SIZE;

    private static final long LOW_MASK = (1L << LOW_BITS) - 1;
    private static final BigInteger SIGN_BITS =
            BigInteger.ZERO.setBit(Long.SIZE - 1).setBit(2 * Long.SIZE - 1);

    // The words are signed because the products are.
    private final long top;
    private final long middle;
    private final long bottom;

    /** Takes the coefficient times 2^SCALE, to within 2. */
    LinearTurns(BigInteger scaled) {
        BigInteger biased = scaled.add(SIGN_BITS);
        top = biased.shiftRight(2 * Long.SIZE).longValue();
        middle = biased.shiftRight(Long.SIZE).longValue() - Long.MIN_VALUE;
        bottom = biased.longValue() - Long.MIN_VALUE;
    }

    /** Alone, it is within 1.51·2^-64 turns of the product. */
    long high(long x) {
        return x * top + MultiplyHigh.of(x, middle);
    }

    /** From -2^30 to under 1.25·2^32. */
    long low(long x) {
        return ((x * middle) >>> LOW_BITS) + (MultiplyHigh.of(x, bottom) >> LOW_BITS);
    }

    /** In place of the low part, one in units of 2^-125. The sum is then off by under 2.2 of those. */
    long fine(long x) {
        int dropped = Long.SIZE - FINE_BITS;
        return ((x * middle) >>> dropped) + (MultiplyHigh.of(x, bottom) >> dropped);
    }

    /** With {@link #lowOf} or {@link #fineOf}, the floor of a finite number of turns. */
    static long highOf(double turns) {
        return Doubles.wrappedFloor(turns, Long.SIZE);
    }

    static long lowOf(double turns) {
        return Doubles.wrappedFloor(turns, Long.SIZE + LOW_BITS) & LOW_MASK;
    }

    static long fineOf(double turns) {
        return Doubles.wrappedFloor(turns, Long.SIZE + FINE_BITS) & ((1L << FINE_BITS) - 1);
    }
}
