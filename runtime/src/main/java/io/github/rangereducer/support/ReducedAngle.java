package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * An angle as quadrant·π/2 + θ, or quadrant·π/2 - θ if reflected, with |θ| < 0.79. Its sine and cosine are summed with
 * {@code precision} fraction bits, at least 64; θ has at least as many, and is below 1.58·2^precision of its own units.
 */
final class ReducedAngle {
    static final long THETA_ERROR = 5;

    // A term is off by 0.63 of the error before it plus 9 from z, all at least halved, plus 1: under 9.
    private static final long TERM_ERROR = 9;

    final int quadrant;
    final boolean reflected;
    private final Ball theta;
    private final int precision;

    ReducedAngle(int quadrant, boolean reflected, Ball theta, int precision) {
        this.quadrant = quadrant;
        this.reflected = reflected;
        this.theta = theta;
        this.precision = precision;
    }

    Ball cosine() {
        return series(0);
    }

    Ball sine() {
        // θ's error is multiplied by at most 1, that of the series by under 2, and the floor adds 1.
        Ball series = series(1);
        BigInteger product = theta.center.multiply(series.center).shiftRight(precision);
        return new Ball(product, THETA_ERROR + 2 * series.error + 1, theta.scale);
    }

    /** Sums (-z)^i/(2i + offset)! with z = θ²: cos θ for offset 0, and sin θ / θ for offset 1. */
    private Ball series(int offset) {
        // z < 0.63, off by under 2·0.79·THETA_ERROR + 1 < 9.
        BigInteger z = theta.center.multiply(theta.center).shiftRight(2 * theta.scale - precision);
        BigInteger term = BigInteger.ONE.shiftLeft(precision);
        BigInteger sum = term;
        long count = 0;
        // The last term is computed as zero, so its error also bounds the alternating tail that starts with it.
        while (term.signum() > 0) {
            count++;
            long n = 2 * count + offset;
            term = term.multiply(z).shiftRight(precision).divide(BigInteger.valueOf(n * (n - 1)));
            sum = count % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        return new Ball(sum, TERM_ERROR * count, precision);
    }
}
