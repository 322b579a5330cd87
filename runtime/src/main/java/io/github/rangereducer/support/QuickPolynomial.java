package io.github.rangereducer.support;

/**
 * A phase of low degree modulo one turn, at the times m·2^exponent for any long m. It is a sum of at most seven
 * terms of {@link LinearTurns}.
 */
final class QuickPolynomial {
    static final int MAX_DEGREE = 3;

    private final int degree;
    private final LinearTurns linear;
    private final ProductTurns square;
    private final ProductTurns cube;

    QuickPolynomial(ExactPhase phase, int exponent) {
        degree = phase.degree();
        linear = new LinearTurns(phase.scaled(1, exponent + LinearTurns.SCALE));
        square = new ProductTurns(phase.coefficient(2).timesPowerOfTwo(2 * exponent));
        cube = new ProductTurns(phase.coefficient(3).timesPowerOfTwo(3 * exponent));
    }

    long high(long m) {
        return linear.high(m) + (degree < 2 ? 0 : square.high(m, m) + (degree < 3 ? 0 : cube.high(m, m, m)));
    }

    long low(long m) {
        return linear.low(m) + (degree < 2 ? 0 : square.low(m, m) + (degree < 3 ? 0 : cube.low(m, m, m)));
    }
}
