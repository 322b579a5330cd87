package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Stage 2: tests for an axis exactly, and otherwise encloses the result, doubling the precision until both ends round
 * alike. That happens for every result but a zero or a pole, unless a stored frequency runs out of bits.
 */
final class BigIntegerStage {
    private static final int FIRST_PRECISION = 192;
    private static final int GUARD_BITS = 8;
    private static final Ball ONE = new Ball(BigInteger.ONE, 0, 0);

    private final ExactPeriod period;
    private final int frequencyExponent;

    BigIntegerStage(ExactPeriod period) {
        this.period = period;
        this.frequencyExponent = period.frequencyExponent();
    }

    double evaluate(TrigFunction function, double head, double tail, double last, double phase, ResultFormat format) {
        Rational x = Rational.of(head).plus(tail).plus(last);
        double exact = onAxis(function, x, phase);
        if (!Double.isNaN(exact)) {
            return exact;
        }
        long limit = (long) period.maxScale() - frequencyScale(x, leadingZeros(x, phase));
        // A small angle can itself be a midpoint, as with a period of 4π, so start where its cube shows.
        for (long wanted = FIRST_PRECISION + 2L * leadingZeros(x, phase); ; wanted *= 2) {
            double result = roundIfSure(function, reduce(x, phase, Math.toIntExact(Math.min(wanted, limit))), format);
            if (!Double.isNaN(result) || wanted >= limit) {
                return result;
            }
        }
    }

    /** Passes on a sine or cosine to within 2 units of a {@link Limbs} pair, or returns an exact one. */
    double approximate(TrigFunction function, double head, double tail, double phase, Rounder rounder) {
        Rational x = Rational.of(head).plus(tail);
        double exact = onAxis(function, x, phase);
        if (!Double.isNaN(exact)) {
            return exact;
        }
        // The enclosure is off by under 2^10·2^-192, as its series has under 30 terms. The floor adds under 1 unit.
        ReducedAngle angle = reduce(x, phase, FIRST_PRECISION);
        Ball value = function.leadsWithSine(angle.quadrant) ? angle.sine() : angle.cosine();
        BigInteger units = value.center.shiftRight(value.scale - 2 * Limbs.BITS);
        double magnitude =
                rounder.roundIfSure(units.shiftRight(Limbs.BITS).longValue(), units.longValue() & Limbs.MASK, 2, 0);
        return function.isNegative(angle.quadrant, angle.reflected) ? -magnitude : magnitude;
    }

    /** The denominator of x is 1. */
    ReducedAngle reduce(Rational x, double phase, int precision) {
        int scale = precision + leadingZeros(x, phase);
        int guardedScale = scale + GUARD_BITS;
        int frequencyScale = frequencyScale(x, scale);

        // The angle in quarter turns, split at the nearest integer.
        BigInteger quarterTurns = x.times(period.frequency(frequencyScale))
                .timesPowerOfTwo(-frequencyScale)
                .plus(phase)
                .timesPowerOfTwo(2 + guardedScale)
                .floor();
        BigInteger nearest =
                quarterTurns.shiftRight(guardedScale - 1).add(BigInteger.ONE).shiftRight(1);
        BigInteger rest = quarterTurns.subtract(nearest.shiftLeft(guardedScale));

        // t <= 2^precision is off by under 1/4 from the frequency, and 2^-GUARD_BITS + 1 from the floors. So θ is off
        // by under 1.26·π/2 from t, 2 from π and 1 from the floor.
        BigInteger t = rest.abs().shiftRight(GUARD_BITS);
        BigInteger theta = t.multiply(Pi.scaled(precision - 1)).shiftRight(precision);
        return new ReducedAngle(
                nearest.intValue() & 3, rest.signum() < 0, new Ball(theta, ReducedAngle.THETA_ERROR, scale), precision);
    }

    /** Returns NaN off the axes. With an irrational period, that is everywhere, as x is not zero. */
    private double onAxis(TrigFunction function, Rational x, double phase) {
        Rational ratio = period.ratio();
        if (ratio == null) {
            return Double.NaN;
        }
        Rational quarterTurns = x.over(ratio).plus(phase).timesPowerOfTwo(2);
        return quarterTurns.isInteger()
                ? function.onAxis(quarterTurns.floor().intValue() & 3, quarterTurns.signum() < 0)
                : Double.NaN;
    }

    /** Returns n > 0 such that the angle is below 2^-n quarter turns, or 0. */
    private int leadingZeros(Rational x, double phase) {
        return phase == 0 ? Math.max(0, -(magnitude(x) + frequencyExponent + 2)) : 0;
    }

    /** At this scale, the frequency's error of 2 moves 4x/period by under 2^-scale/4. */
    private static int frequencyScale(Rational x, int scale) {
        return scale + magnitude(x) + 5;
    }

    /** Returns the least n such that |x| < 2^n. */
    private static int magnitude(Rational x) {
        return x.numerator.abs().bitLength() + x.exponent;
    }

    static double roundIfSure(TrigFunction function, ReducedAngle angle, ResultFormat format) {
        boolean sine = function.leadsWithSine(angle.quadrant);
        Ball numerator = sine ? angle.sine() : angle.cosine();
        Ball denominator = ONE;
        if (function == TrigFunction.TAN) {
            denominator = sine ? angle.cosine() : angle.sine();
        }
        if (numerator.lower().signum() <= 0 || denominator.lower().signum() <= 0) {
            return Double.NaN;
        }
        int exponent = denominator.scale - numerator.scale;
        double magnitude = format.round(numerator.lower(), denominator.upper(), exponent);
        if (magnitude != format.round(numerator.upper(), denominator.lower(), exponent)) {
            return Double.NaN;
        }
        return function.isNegative(angle.quadrant, angle.reflected) ? -magnitude : magnitude;
    }
}
