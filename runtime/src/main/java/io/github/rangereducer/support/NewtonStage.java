package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Stage 1 of the inverse functions: mends {@link Math}'s estimate of an angle by one step of Newton's method, on
 * {@link Limbs} pairs. Allocates nothing. Errors are in units.
 *
 * <p>An angle is held as a fraction times 2^-zeros, so that its error is relative however small it is.
 */
final class NewtonStage {
    // The first terms omitted are at most (π/4)^28/28! < 2^-107, or 2^15 units. Each Horner step adds under 8.
    private static final int TERMS = 28;
    private static final long[] COEFFICIENT_HIGH = new long[TERMS];
    private static final long[] COEFFICIENT_LOW = new long[TERMS];

    /** Below 2^-64, a ratio and its arctangent agree to more bits than an estimate needs. */
    private static final int MAX_ESTIMATED_ZEROS = 64;

    private static final double MAX_STEP = 0x1p-49;

    // Newton's method leaves at most 1.2·MAX_STEP² < 2^24.3. The step itself is off by 2^-50 of itself, or 2^23, and
    // the residual by under 2^17, over a slope above 0.49. What follows the step adds under 2^8.
    private static final long ERROR = 1L << 25;

    private static final int SCALE = 256;
    private static final long[] EIGHTH_OF_PI = Limbs.split(Pi.scaled(2 * Limbs.BITS - 3), 2);

    static {
        BigInteger coefficient = BigInteger.ONE.shiftLeft(2 * Limbs.BITS);
        for (int n = 0; n < TERMS; n++) {
            COEFFICIENT_HIGH[n] = coefficient.shiftRight(Limbs.BITS).longValue();
            COEFFICIENT_LOW[n] = coefficient.longValue() & Limbs.MASK;
            coefficient = coefficient.divide(BigInteger.valueOf(n + 1L));
        }
    }

    // period/2π is within 2 units of this pair, which is in [1/2, 1), times 2^radianExponent.
    private final long[] radian;
    private final int radianExponent;

    NewtonStage(ExactPeriod period) {
        BigInteger digits = Pi.scaledTurnsPerRadian(2 * SCALE).divide(period.frequency(SCALE));
        radian = Limbs.split(digits.shiftRight(digits.bitLength() - 2 * Limbs.BITS), 2);
        radianExponent = digits.bitLength() - SCALE;
    }

    /** Rounds quarters·π/2 + multiple·φ in the period's unit, or gives NaN. */
    double evaluate(int quarters, int multiple, AngleEquation equation, double a, double b, Rounder rounder) {
        double adjacent = equation.adjacent(a, b);
        int lift = Math.max(0, Doubles.exponent(adjacent) - Doubles.exponent(a) - MAX_ESTIMATED_ZEROS);
        double estimate = Math.atan(Math.scalb(a, lift) / adjacent);
        int zeros = lift - Math.getExponent(estimate) - 1;
        long fraction = Doubles.significand(estimate) << (Limbs.BITS - Doubles.PRECISION);

        double step = step(equation, a, b, fraction, zeros);
        if (!(Math.abs(step) <= MAX_STEP)) {
            return Double.NaN;
        }
        double wholeLimbs = Math.floor(step * Limbs.ONE);
        long rest = (long) ((step * Limbs.ONE - wholeLimbs) * Limbs.ONE);
        long high = fraction + (long) wholeLimbs + Limbs.carry(rest);
        long low = rest & Limbs.MASK;
        int exponent = Math.abs(multiple) - 1 - zeros;
        if (quarters == 0) {
            return inUnit(high, low, exponent, rounder);
        }

        // A quarter of the whole angle, which is above 1/8.
        int shift = 2 - exponent;
        int sign = Integer.signum(multiple);
        long sumLow = quarters * EIGHTH_OF_PI[0] + sign * shiftedLow(high, low, shift);
        long sumHigh = quarters * EIGHTH_OF_PI[1] + sign * shiftedHigh(high, shift) + Limbs.carry(sumLow);
        return inUnit(sumHigh, sumLow & Limbs.MASK, 2, rounder);
    }

    /** Returns what to add to the fraction, which is in [1/2, 1), for the equation to hold. */
    private static double step(AngleEquation equation, double a, double b, long fraction, int zeros) {
        long squareHigh = Limbs.productHigh(fraction, fraction);
        long zHigh = shiftedHigh(squareHigh, 2 * zeros);
        long zLow = shiftedLow(squareHigh, Limbs.productLow(fraction, fraction), 2 * zeros);

        // S = sin φ / φ and C = cos φ, in z = φ². Every partial sum is positive, and at most 1.
        long sHigh = 0;
        long sLow = 0;
        long cHigh = 0;
        long cLow = 0;
        // A small angle needs fewer terms for φ^terms to be below 2^-108.
        int terms = zeros < 4 ? TERMS : 2 * (54 / zeros + 1);
        for (int n = terms - 2; n >= 0; n -= 2) {
            sLow = COEFFICIENT_LOW[n + 1] - Limbs.productLow(zHigh, zLow, sHigh, sLow);
            sHigh = COEFFICIENT_HIGH[n + 1] - Limbs.productHigh(zHigh, sHigh) + Limbs.carry(sLow);
            sLow &= Limbs.MASK;
            cLow = COEFFICIENT_LOW[n] - Limbs.productLow(zHigh, zLow, cHigh, cLow);
            cHigh = COEFFICIENT_HIGH[n] - Limbs.productHigh(zHigh, cHigh) + Limbs.carry(cLow);
            cLow &= Limbs.MASK;
        }
        // sin φ·2^zeros. The operands are scaled likewise, to between 1/5 and 4/3, where a limb holds them exactly.
        long sineLow = Limbs.productLow(fraction, 0, sHigh, sLow);
        long sineHigh = Limbs.productHigh(fraction, sHigh) + Limbs.carry(sineLow);
        sineLow &= Limbs.MASK;
        double sine = toDouble(sineHigh, sineLow);
        double cosine = toDouble(cHigh, cLow);

        if (equation == AngleEquation.SINE) {
            return toDouble(limb(a, zeros) - sineHigh, -sineLow) / cosine;
        }
        if (equation == AngleEquation.SQUARED_SINE) {
            long high = limb(a, 2 * zeros) - Limbs.productHigh(sineHigh, sineHigh);
            return toDouble(high, -Limbs.productLow(sineHigh, sineLow, sineHigh, sineLow)) / (2 * sine * cosine);
        }
        int power = -Doubles.exponent(b) - Doubles.PRECISION;
        long opposite = limb(a, power + zeros);
        long adjacent = limb(b, power);
        double residual = toDouble(
                Limbs.productHigh(opposite, cHigh) - Limbs.productHigh(adjacent, sineHigh),
                Limbs.productLow(opposite, 0, cHigh, cLow) - Limbs.productLow(adjacent, 0, sineHigh, sineLow));
        return residual / (toDouble(adjacent, 0) * cosine + Math.scalb(toDouble(opposite, 0) * sine, -2 * zeros));
    }

    /** Rounds an angle of the pair times 2^exponent radians. The pair is above 1/8, so the product has 57 bits. */
    private double inUnit(long high, long low, int exponent, Rounder rounder) {
        long productLow = Limbs.productLow(high, low, radian[1], radian[0]);
        long productHigh = Limbs.productHigh(high, radian[1]) + Limbs.carry(productLow);
        return rounder.roundIfSure(productHigh, productLow & Limbs.MASK, ERROR, exponent + radianExponent);
    }

    private static long limb(double x, int power) {
        return (long) Math.scalb(x, power + Limbs.BITS);
    }

    /** The low limb has yet to be carried. The result is off by 2^-53 of itself, twice, and by 2^7 units. */
    private static double toDouble(long high, long low) {
        return ((double) (high + Limbs.carry(low)) + (double) (low & Limbs.MASK) / Limbs.ONE) / Limbs.ONE;
    }

    // A pair times 2^-shift, less than a unit too small.

    private static long shiftedHigh(long high, int shift) {
        return high >>> Math.min(shift, Long.SIZE - 1);
    }

    private static long shiftedLow(long high, long low, int shift) {
        return shift <= Limbs.BITS ? Limbs.extract(high, low, shift) : shiftedHigh(high, shift - Limbs.BITS);
    }
}
