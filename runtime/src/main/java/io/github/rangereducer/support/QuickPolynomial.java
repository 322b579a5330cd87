package io.github.rangereducer.support;

/**
 * A phase of low degree modulo one turn, at the times m·2^exponent for any long m. The powers of m are cut into signed
 * words, and each word has a {@link LinearTurns}. There are at most seven, so the sum is off by under 15·2^-96.
 */
final class QuickPolynomial {
    static final int MAX_DEGREE = 3;

    private final int degree;
    private final LinearTurns linear;
    private final LinearTurns square0;
    private final LinearTurns square1;
    private final LinearTurns cube0;
    private final LinearTurns cube1;
    private final LinearTurns cube2;

    QuickPolynomial(ExactPhase phase, int exponent) {
        degree = phase.degree();
        linear = term(phase, exponent, 1, 0);
        square0 = term(phase, exponent, 2, 0);
        square1 = term(phase, exponent, 2, 1);
        cube0 = term(phase, exponent, 3, 0);
        cube1 = term(phase, exponent, 3, 1);
        cube2 = term(phase, exponent, 3, 2);
    }

    private static LinearTurns term(ExactPhase phase, int exponent, int power, int word) {
        return new LinearTurns(phase.scaled(power, exponent * power + word * Long.SIZE + LinearTurns.SCALE));
    }

    long high(long m) {
        long sum = linear.high(m);
        if (degree < 2) {
            return sum;
        }
        long s0 = m * m;
        long s1 = upperWord(m, m);
        sum += square0.high(s0) + square1.high(s1);
        return degree < 3
                ? sum
                : sum
                        + cube0.high(s0 * m)
                        + cube1.high(upperWord(s0, m))
                        + cube1.high(s1 * m)
                        + cube2.high(upperWord(s1, m));
    }

    /** Under 2^36 in size. */
    long low(long m) {
        long sum = linear.low(m);
        if (degree < 2) {
            return sum;
        }
        long s0 = m * m;
        long s1 = upperWord(m, m);
        sum += square0.low(s0) + square1.low(s1);
        return degree < 3
                ? sum
                : sum
                        + cube0.low(s0 * m)
                        + cube1.low(upperWord(s0, m))
                        + cube1.low(s1 * m)
                        + cube2.low(upperWord(s1, m));
    }

    /** The exact product is this times 2^64, plus the signed {@code a * b}. */
    private static long upperWord(long a, long b) {
        return MultiplyHigh.of(a, b) + ((a * b) >>> (Long.SIZE - 1));
    }
}
