package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Stage 2 of the inverse functions: encloses an angle by the series of the arcsine, doubling the precision until both
 * ends round alike. Only a rational angle can be a tie, so that ends. Its methods give NaN if a stored frequency runs
 * out of bits first.
 */
final class ArcsineStage {
    private static final int FIRST_PRECISION = 192;
    private static final BigInteger HOURS_IN_A_TURN = BigInteger.valueOf(24);

    /** A frequency is above 2^-85, so this many more bits keep its relative error below that of the angle. */
    private static final int FREQUENCY_GUARD_BITS = 88;

    /** Of π and of the frequency, in units of their last place. */
    private static final BigInteger CONSTANT_ERROR = BigInteger.valueOf(2);

    private final ExactPeriod period;

    ArcsineStage(ExactPeriod period) {
        this.period = period;
    }

    /** Rounds a positive number of 24ths of the period. */
    double ofHours(int hours, ResultFormat format) {
        BigInteger count = BigInteger.valueOf(hours);
        Rational ratio = period.ratio();
        if (ratio != null) {
            return ratio.times(count).over(Rational.of(HOURS_IN_A_TURN)).round(format);
        }
        Rational turns = new Rational(count, HOURS_IN_A_TURN, 0);
        for (int precision = FIRST_PRECISION; ; precision *= 2) {
            double result = roundIfSure(turns, turns, precision, format);
            if (!Double.isNaN(result) || precision >= period.maxScale()) {
                return result;
            }
        }
    }

    /** Rounds quarters·π/2 + multiple·φ in the period's unit, where sin²φ is positive and at most 1/2. */
    double evaluate(int quarters, int multiple, Rational squaredSine, ResultFormat format) {
        int magnitude = squaredSine.numerator.bitLength() - squaredSine.denominator.bitLength() + squaredSine.exponent;
        int zeros = Math.max(0, -magnitude / 2);
        for (int precision = FIRST_PRECISION; ; precision *= 2) {
            int scale = precision + zeros;
            Ball phi = arcsine(squaredSine, scale);
            Ball angle = new Ball(
                    phi.center
                            .multiply(BigInteger.valueOf(multiple))
                            .add(Pi.scaled(scale - 1).multiply(BigInteger.valueOf(quarters))),
                    Math.abs(multiple) * phi.error + 2L * quarters,
                    scale);
            BigInteger turn = Pi.scaled(precision + 1);
            double result = roundIfSure(
                    new Rational(angle.lower(), turn.add(CONSTANT_ERROR), -zeros),
                    new Rational(angle.upper(), turn.subtract(CONSTANT_ERROR), -zeros),
                    precision,
                    format);
            if (!Double.isNaN(result) || precision >= period.maxScale()) {
                return result;
            }
        }
    }

    /** Rounds the period times a number of turns between two bounds, or gives NaN. */
    private double roundIfSure(Rational lower, Rational upper, int precision, ResultFormat format) {
        int scale = Math.min(precision + FREQUENCY_GUARD_BITS, period.maxScale());
        BigInteger frequency = period.frequency(scale);
        Rational greatest = new Rational(frequency.add(CONSTANT_ERROR), BigInteger.ONE, -scale);
        Rational least = new Rational(frequency.subtract(CONSTANT_ERROR), BigInteger.ONE, -scale);
        double result = lower.over(greatest).round(format);
        return result == upper.over(least).round(format) ? result : Double.NaN;
    }

    /**
     * With s = sin φ, the sum of s^(2n+1)·(2n-1)!!/(2n)!!/(2n+1). Each step at least halves a power's error and adds
     * under 1, so that stays under 2, as does the error of each term and the sum of those that are left out.
     */
    private static Ball arcsine(Rational squaredSine, int scale) {
        BigInteger power = squareRoot(squaredSine.timesPowerOfTwo(2 * scale).floor());
        BigInteger sum = BigInteger.ZERO;
        long odd = 1;
        for (; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = squaredSine
                    .times(power.multiply(BigInteger.valueOf(odd)))
                    .floor()
                    .divide(BigInteger.valueOf(odd + 1));
        }
        return new Ball(sum, odd + 1, scale);
    }

    /** The floor of a positive integer's root, by Heron's iteration from above. */
    private static BigInteger squareRoot(BigInteger square) {
        BigInteger root = BigInteger.ONE.shiftLeft(square.bitLength() / 2 + 1);
        while (true) {
            BigInteger next = root.add(square.divide(root)).shiftRight(1);
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }
}
