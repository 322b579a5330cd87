package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The same as a {@link QuickPolynomial}, at the times (a·2^SHIFT + b)·2^exponent for any longs a and b. The binomial
 * theorem makes it a sum of at most 24 terms.
 */
final class QuickPairPolynomial {
    /** Two fields of so many bits add up to a long. */
    static final int SHIFT = Long.SIZE - 2;

    private static final BigInteger THREE = BigInteger.valueOf(3);

    private final int degree;
    private final QuickPolynomial ofA;
    private final QuickPolynomial ofB;
    private final ProductTurns ab;
    private final ProductTurns aab;
    private final ProductTurns abb;

    QuickPairPolynomial(ExactPhase phase, int exponent) {
        degree = phase.degree();
        ofA = new QuickPolynomial(phase, exponent + SHIFT);
        ofB = new QuickPolynomial(phase, exponent);
        ab = new ProductTurns(phase.coefficient(2).timesPowerOfTwo(1 + 2 * exponent + SHIFT));
        aab = new ProductTurns(phase.coefficient(3).times(THREE).timesPowerOfTwo(3 * exponent + 2 * SHIFT));
        abb = new ProductTurns(phase.coefficient(3).times(THREE).timesPowerOfTwo(3 * exponent + SHIFT));
    }

    long high(long a, long b) {
        long mixed = degree < 2 ? 0 : ab.high(a, b) + (degree < 3 ? 0 : aab.high(a, a, b) + abb.high(a, b, b));
        return ofA.high(a) + ofB.high(b) + mixed;
    }

    long low(long a, long b) {
        long mixed = degree < 2 ? 0 : ab.low(a, b) + (degree < 3 ? 0 : aab.low(a, a, b) + abb.low(a, b, b));
        return ofA.low(a) + ofB.low(b) + mixed;
    }
}
