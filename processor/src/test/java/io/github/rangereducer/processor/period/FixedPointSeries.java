package io.github.rangereducer.processor.period;

import java.math.BigInteger;

/**
 * Real numbers as integer multiples of 2^-6400, from textbook series and with no code of the processor's. Each function
 * loses fewer than 100 bits, which leaves room to judge 4096 after heavy cancellation.
 */
final class FixedPointSeries {
    static final int BITS = 6400;
    static final BigInteger ONE = BigInteger.ONE.shiftLeft(BITS);
    static final BigInteger PI =
            arctanOfReciprocal(5).shiftLeft(4).subtract(arctanOfReciprocal(239).shiftLeft(2));

    private static final int HALVINGS = 64;

    private FixedPointSeries() {}

    static BigInteger fraction(long numerator, long denominator) {
        return scale(ONE, numerator, denominator);
    }

    static BigInteger scale(BigInteger x, long numerator, long denominator) {
        return x.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
    }

    static BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(BITS);
    }

    static BigInteger over(BigInteger a, BigInteger b) {
        return a.shiftLeft(BITS).divide(b);
    }

    /** Heron's iteration, from above. */
    static BigInteger sqrt(BigInteger x) {
        BigInteger square = x.shiftLeft(BITS);
        BigInteger root = BigInteger.ONE.shiftLeft(square.bitLength() / 2 + 1);
        while (true) {
            BigInteger next = root.add(square.divide(root)).shiftRight(1);
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }

    /** Taylor's series at x / 2^64, squared 64 times. */
    static BigInteger exp(BigInteger x) {
        BigInteger small = x.shiftRight(HALVINGS);
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = ONE;
        for (int k = 1; term.signum() != 0; k++) {
            sum = sum.add(term);
            term = scale(times(term, small), 1, k);
        }
        for (int i = 0; i < HALVINGS; i++) {
            sum = times(sum, sum);
        }
        return sum;
    }

    /** ln(p/q) = 2 artanh((p - q) / (p + q)). */
    static BigInteger ln(long p, long q) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = fraction(p - q, p + q);
        for (int k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(scale(power, 2, k));
            power = scale(power, (p - q) * (p - q), (p + q) * (p + q));
        }
        return sum;
    }

    private static BigInteger arctanOfReciprocal(long n) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = fraction(1, n);
        for (int k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(scale(power, 1, k));
            power = scale(power, -1, n * n);
        }
        return sum;
    }
}
