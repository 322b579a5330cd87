package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Stage 2: encloses the result, doubling the precision until both ends round alike. That happens for every irrational
 * result, unless a stored frequency runs out of bits.
 */
final class BigIntegerStage {
    private static final int FIRST_PRECISION = 192;
    private static final int GUARD_BITS = 56;
    private static final Enclosure ONE = new Enclosure(BigInteger.ONE, 0, 0);

    private final Frequency frequency;
    private final int quarterTurnExponent;

    BigIntegerStage(Frequency frequency) {
        this.frequency = frequency;
        this.quarterTurnExponent = frequency.quarterTurnExponent();
    }

    double evaluate(TrigFunction function, long m, int e, ResultFormat format) {
        long limit = (long) frequency.maxScale() - frequencyScale(e, 0);
        // A small angle can itself be a midpoint, as with a period of 4π, so start where its cube shows.
        for (long wanted = FIRST_PRECISION + 2L * leadingZeros(e); ; wanted *= 2) {
            double result = roundIfSure(function, reduce(m, e, Math.toIntExact(Math.min(wanted, limit))), format);
            if (!Double.isNaN(result) || wanted >= limit) {
                return result;
            }
        }
    }

    ReducedAngle reduce(long m, int e, int precision) {
        int scale = precision + leadingZeros(e);
        int guardedScale = scale + GUARD_BITS;

        // x in quarter turns, off by under 2m < 2^(GUARD_BITS - 2), and split at the nearest integer.
        BigInteger quarterTurns = frequency.scaled(frequencyScale(e, precision)).multiply(BigInteger.valueOf(m));
        BigInteger nearest =
                quarterTurns.shiftRight(guardedScale - 1).add(BigInteger.ONE).shiftRight(1);
        BigInteger rest = quarterTurns.subtract(nearest.shiftLeft(guardedScale));

        // t <= 2^precision is off by under 1/4 + 1. So θ is off by 1.25·π/2 from t, 2 from π and 1 from the floor.
        BigInteger t = rest.abs().shiftRight(GUARD_BITS);
        BigInteger theta = t.multiply(Pi.scaled(precision - 1)).shiftRight(precision);
        return new ReducedAngle(
                nearest.intValue() & 3,
                rest.signum() < 0,
                new Enclosure(theta, ReducedAngle.THETA_ERROR, scale),
                precision);
    }

    /** Returns n >= 0 such that x is below 2^-n quarter turns, or 0 if there is none. */
    private int leadingZeros(int e) {
        return Math.max(0, -e - quarterTurnExponent);
    }

    private int frequencyScale(int e, int precision) {
        return precision + leadingZeros(e) + GUARD_BITS + e + 2;
    }

    private static double roundIfSure(TrigFunction function, ReducedAngle angle, ResultFormat format) {
        boolean sine = function.leadsWithSine(angle.quadrant());
        Enclosure numerator = sine ? angle.sine() : angle.cosine();
        Enclosure denominator = ONE;
        if (function == TrigFunction.TAN) {
            denominator = sine ? angle.cosine() : angle.sine();
        }
        if (numerator.lower().signum() <= 0 || denominator.lower().signum() <= 0) {
            return Double.NaN;
        }
        int exponent = denominator.scale() - numerator.scale();
        double magnitude = format.round(numerator.lower(), denominator.upper(), exponent);
        if (magnitude != format.round(numerator.upper(), denominator.lower(), exponent)) {
            return Double.NaN;
        }
        return function.isNegative(angle.quadrant(), angle.reflected()) ? -magnitude : magnitude;
    }
}
