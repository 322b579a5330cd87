package io.github.rangereducer.support;

import java.math.BigInteger;

/** The last resort for an angle that is an exact ratio of turns. */
final class RationalTurns {
    private static final int FIRST_PRECISION = 128;

    private RationalTurns() {}

    /** Off the axes no value is zero or a tie (Niven's theorem), so some precision decides. */
    static double sine(TrigFunction function, Rational turns, ResultFormat format) {
        Rational quarterTurns = turns.timesPowerOfTwo(2);
        BigInteger nearest = quarterTurns.plus(0.5).floor();
        int quadrant = nearest.intValue() & 3;
        Rational rest = quarterTurns.minus(Rational.of(nearest));
        if (rest.signum() == 0) {
            return function.onAxis(quadrant, turns.signum() < 0);
        }
        Rational distance = new Rational(rest.numerator.abs(), rest.denominator, rest.exponent);
        int zeros = Math.max(0, -distance.roughExponent() - 1);
        for (int precision = FIRST_PRECISION; ; precision *= 2) {
            // t < 2^precision is off by under 1. So θ is off by under π/2 from t, 2 from π and 1 from the floor.
            BigInteger t = distance.timesPowerOfTwo(precision + zeros).floor();
            BigInteger center = t.multiply(Pi.scaled(precision - 1)).shiftRight(precision);
            Ball theta = new Ball(center, ReducedAngle.THETA_ERROR, precision + zeros);
            ReducedAngle angle = new ReducedAngle(quadrant, rest.signum() < 0, theta, precision);
            double result = BigIntegerStage.roundIfSure(function, angle, format);
            if (!Double.isNaN(result)) {
                return result;
            }
        }
    }

    /** The nearest double to the fractional part, held below 1. */
    static double fraction(Rational turns) {
        return Math.min(turns.minus(Rational.of(turns.floor())).toDouble(), Math.nextDown(1.0));
    }
}
