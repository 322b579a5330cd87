package io.github.rangereducer.processor.number;

import java.math.BigInteger;
import java.util.Optional;

/** Finds how close the multiples of a fraction come to an integer, from its continued fraction. */
public final class NearestIntegers {
    private static final int LEADING_BITS = 62;

    /** Below this, too little is left of the leading bits to guess a quotient from. */
    private static final long LEAST_LEADING = 1L << 33;

    private final long limit;

    // The denominators of the last two convergents, and by how much each misses.
    private long previous = 0;
    private long current = 1;
    private BigInteger previousMiss;
    private BigInteger miss;

    private int convergents;

    /**
     * A multiple that misses a non-zero integer by {@code miss / denominator}.
     *
     * @param hitsInteger whether another multiple in range is an integer
     */
    public record Approach(long multiplier, BigInteger miss, boolean hitsInteger) {}

    private NearestIntegers(BigInteger numerator, BigInteger denominator, long limit) {
        this.limit = limit;
        previousMiss = denominator;
        miss = numerator.mod(denominator);
    }

    /** The least non-zero miss among the multipliers 1 to limit. An integer has none. */
    public static Optional<Approach> closest(BigInteger numerator, BigInteger denominator, long limit) {
        return new NearestIntegers(numerator, denominator, limit).closest(numerator.compareTo(denominator) < 0);
    }

    private Optional<Approach> closest(boolean belowOne) {
        // No multiplier below the next convergent's denominator comes closer than the current one.
        boolean advances = true;
        while (advances && miss.signum() != 0) {
            advances = leap() || step();
        }
        if (miss.signum() == 0) {
            // For 1/q the previous convergent approaches zero, and q - 1 approaches one as closely.
            long multiplier = belowOne && convergents == 1 ? current - 1 : previous;
            return convergents == 0 ? Optional.empty() : Optional.of(new Approach(multiplier, previousMiss, true));
        }
        if (belowOne && convergents == 0) {
            return Optional.of(
                    new Approach(limit, previousMiss.subtract(miss.multiply(BigInteger.valueOf(limit))), false));
        }
        return Optional.of(new Approach(current, miss, false));
    }

    /** Takes the next convergent, unless it is past the limit. */
    private boolean step() {
        BigInteger[] division = previousMiss.divideAndRemainder(miss);
        if (division[0].bitLength() >= Long.SIZE || division[0].longValue() > (limit - previous) / current) {
            return false;
        }
        long next = division[0].longValue() * current + previous;
        previous = current;
        current = next;
        previousMiss = miss;
        miss = division[1];
        convergents++;
        return true;
    }

    /**
     * Lehmer's method takes many steps at once, with quotients that it guesses from the leading bits. Positive quotients
     * are the true ones if the last two misses are positive and in order, for then all the earlier ones are too.
     */
    private boolean leap() {
        int dropped = previousMiss.bitLength() - LEADING_BITS;
        // Each holds the leading bits of a miss, its denominator, and how many of each starting miss it is made of.
        long[] a = {previousMiss.shiftRight(dropped).longValue(), previous, 1, 0};
        long[] b = {miss.shiftRight(dropped).longValue(), current, 0, 1};
        int steps = 0;
        for (; b[0] >= LEAST_LEADING && a[0] / b[0] <= (limit - a[1]) / b[1]; steps++) {
            long quotient = a[0] / b[0];
            long[] next = {a[0] % b[0], a[1] + quotient * b[1], a[2] - quotient * b[2], a[3] - quotient * b[3]};
            a = b;
            b = next;
        }
        if (steps == 0) {
            return false;
        }
        BigInteger greater = combination(a[2], a[3]);
        BigInteger lesser = combination(b[2], b[3]);
        if (lesser.signum() <= 0 || lesser.compareTo(greater) >= 0) {
            return false;
        }
        previous = a[1];
        current = b[1];
        previousMiss = greater;
        miss = lesser;
        convergents += steps;
        return true;
    }

    private BigInteger combination(long ofPrevious, long ofCurrent) {
        return previousMiss.multiply(BigInteger.valueOf(ofPrevious)).add(miss.multiply(BigInteger.valueOf(ofCurrent)));
    }
}
