package io.github.rangereducer.support;

/**
 * Two {@linkplain PhaseWords words} of a phase of low degree, at the times m·2^exponent for any long m. Each is a sum
 * of at most seven terms of a {@link Window}.
 */
final class QuickPolynomial {
    static final int MAX_DEGREE = 3;

    private static final Window ZERO = new Window(Rational.of(0));

    final Window linear;
    final Window square;
    final Window cube;

    /** That of the coarse word. */
    final int lift;

    private final int degree;

    QuickPolynomial(ExactPhase phase, int exponent, int lift) {
        this.lift = lift;
        degree = phase.degree();
        linear = window(phase.coefficient(1), exponent + lift);
        square = window(phase.coefficient(2), 2 * exponent + lift);
        cube = window(phase.coefficient(3), 3 * exponent + lift);
    }

    /**
     * For the integers of {@link Places}. If all their angles are tiny, it has a lift that leaves them under 1/8 turn.
     */
    static QuickPolynomial ofDoubles(ExactPhase phase, int exponent) {
        int ofTerms = Integer.MIN_VALUE;
        for (int power = 1; power <= MAX_DEGREE; power++) {
            ofTerms = Math.max(ofTerms, phase.topBit(power) + power * (exponent + Places.INTEGER_BITS));
        }
        // The angles are under 3/4 of 2 to this power.
        int topBit = ofTerms + 2;
        boolean isTiny = topBit <= -PhaseAngles.FLAT_BITS && phase.degree() > 0;
        return new QuickPolynomial(phase, exponent, isTiny ? -topBit - 3 : 0);
    }

    private static Window window(Rational coefficient, int scale) {
        return coefficient.signum() == 0 ? ZERO : new Window(coefficient.timesPowerOfTwo(scale));
    }

    long coarse(long m) {
        return linear.coarse(m) + (degree < 2 ? 0 : square.coarse(m, m) + (degree < 3 ? 0 : cube.coarse(m, m, m)));
    }

    long fine(long m) {
        return linear.fine(m) + (degree < 2 ? 0 : square.fine(m, m) + (degree < 3 ? 0 : cube.fine(m, m, m)));
    }
}
