package io.github.rangereducer.processor.number;

import java.math.BigInteger;
import java.util.Optional;

/** Finds how close the multiples of a fraction come to an integer, from its continued fraction. */
public final class NearestIntegers {
    private NearestIntegers() {}

    /**
     * A multiple that misses a non-zero integer by {@code miss / denominator}.
     *
     * @param hitsInteger whether another multiple in range is an integer
     */
    public record Approach(long multiplier, BigInteger miss, boolean hitsInteger) {}

    /** The least non-zero miss among the multipliers 1 to limit. An integer has none. */
    public static Optional<Approach> closest(BigInteger numerator, BigInteger denominator, long limit) {
        boolean belowOne = numerator.compareTo(denominator) < 0;
        BigInteger previousMiss = denominator;
        BigInteger miss = numerator.mod(denominator);
        long previous = 0;
        long current = 1;
        int convergents = 0;
        // No multiplier below the next convergent's denominator comes closer than the current one.
        while (miss.signum() != 0) {
            BigInteger[] division = previousMiss.divideAndRemainder(miss);
            if (division[0].bitLength() >= Long.SIZE || division[0].longValue() > (limit - previous) / current) {
                break;
            }
            long next = division[0].longValue() * current + previous;
            previous = current;
            current = next;
            previousMiss = miss;
            miss = division[1];
            convergents++;
        }
        if (miss.signum() == 0) {
            // For 1/q the previous convergent approaches zero, and q - 1 approaches one as closely.
            long multiplier = belowOne && convergents == 1 ? current - 1 : previous;
            return convergents == 0 ? Optional.empty() : Optional.of(new Approach(multiplier, previousMiss, true));
        }
        if (belowOne && convergents == 0) {
            return Optional.of(
                    new Approach(limit, denominator.subtract(miss.multiply(BigInteger.valueOf(limit))), false));
        }
        return Optional.of(new Approach(current, miss, false));
    }
}
