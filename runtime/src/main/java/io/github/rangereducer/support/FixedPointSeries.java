package io.github.rangereducer.support;

import java.math.BigInteger;

/** The functions of θ = t·π/2 for 0 < t <= 1/2, by Taylor series on {@link Limbs} pairs. Errors are in units. */
final class FixedPointSeries {
    // The first terms omitted are at most (π/4)^32/32! < 2^-128.
    private static final int TERMS = 32;
    private static final int GUARD_BITS = 32;
    private static final long[] COEFFICIENT_HIGH = new long[TERMS];
    private static final long[] COEFFICIENT_LOW = new long[TERMS];

    // A Horner step adds 2 from its coefficient, 3 from its product and 4·1.24 from z, and passes on a quarter of the
    // error before it: under 10/(1 - 1/4) in all. The omitted terms add under 1.
    private static final long SERIES_ERROR = 15;
    // T·S, with T < 1 off by 3 and S <= π/2: 3·π/2 + 15, and 3 from the product.
    private static final long SINE_ERROR = 23;
    // Both operands are above 0.707. So sine/cosine <= 2 inherits (23 + 2·15)/0.707 < 75, and cosine/sine <= 1.42
    // inherits (15 + 1.42·23)/0.707 < 75. Division adds 19.
    private static final long QUOTIENT_ERROR = 94;

    // Coefficient n is (π/2)^n/n!. A step multiplies the error by π/2n and adds under 5, so it stays far below
    // 2^GUARD_BITS, and each coefficient is within 2 units.
    static {
        int scale = 2 * Limbs.BITS + GUARD_BITS;
        BigInteger halfPi = Pi.scaled(scale - 1);
        BigInteger coefficient = BigInteger.ONE.shiftLeft(scale);
        for (int n = 0; n < TERMS; n++) {
            COEFFICIENT_HIGH[n] =
                    coefficient.shiftRight(Limbs.BITS + GUARD_BITS).longValue();
            COEFFICIENT_LOW[n] = coefficient.shiftRight(GUARD_BITS).longValue() & Limbs.MASK;
            coefficient = coefficient.multiply(halfPi).shiftRight(scale).divide(BigInteger.valueOf(n + 1L));
        }
    }

    private FixedPointSeries() {}

    /**
     * Rounds sin θ or cos θ, divided by the other if {@code quotient}, where t = T·2^-zeros with zeros >= 1. The pair
     * T is in [1/2, 1) and off by under 3.
     */
    static double evaluate(boolean sine, boolean quotient, long tHigh, long tLow, int zeros, Rounder rounder) {
        // z = t² <= 1/4, off by under (2·3 + 3)/4 + 1 < 4.
        long squareLow = Limbs.productLow(tHigh, tLow, tHigh, tLow);
        long squareHigh = Limbs.productHigh(tHigh, tHigh) + Limbs.carry(squareLow);
        long zHigh = Limbs.highShifted(squareHigh, 2 * zeros);
        long zLow = Limbs.lowShifted(squareHigh, squareLow & Limbs.MASK, 2 * zeros);

        // A small angle needs fewer terms. Each coefficient is below 2, so if t^terms <= 2^-124 the rest is under 1.
        int terms = Math.min(TERMS, 2 * (Limbs.BITS / zeros + 1));

        // S = sin θ / t and C = cos θ. Every partial sum is positive, and at most 1.24 before the last. Each chain is
        // bound by latency, so one loop for both costs little more than either.
        long sHigh = COEFFICIENT_HIGH[terms - 1];
        long sLow = COEFFICIENT_LOW[terms - 1];
        long cHigh = COEFFICIENT_HIGH[terms - 2];
        long cLow = COEFFICIENT_LOW[terms - 2];
        for (int n = terms - 4; n >= 0; n -= 2) {
            sLow = COEFFICIENT_LOW[n + 1] - Limbs.productLow(zHigh, zLow, sHigh, sLow);
            sHigh = COEFFICIENT_HIGH[n + 1] - Limbs.productHigh(zHigh, sHigh) + Limbs.carry(sLow);
            sLow &= Limbs.MASK;
            cLow = COEFFICIENT_LOW[n] - Limbs.productLow(zHigh, zLow, cHigh, cLow);
            cHigh = COEFFICIENT_HIGH[n] - Limbs.productHigh(zHigh, cHigh) + Limbs.carry(cLow);
            cLow &= Limbs.MASK;
        }
        if (!sine && !quotient) {
            return rounder.roundIfSure(cHigh, cLow, SERIES_ERROR, 0);
        }

        // T·S = sin θ·2^zeros, in (0.707, π/2).
        long sineLow = Limbs.productLow(tHigh, tLow, sHigh, sLow);
        long sineHigh = Limbs.productHigh(tHigh, sHigh) + Limbs.carry(sineLow);
        sineLow &= Limbs.MASK;
        if (!quotient) {
            return rounder.roundIfSure(sineHigh, sineLow, SINE_ERROR, -zeros);
        }
        return sine
                ? divide(sineHigh, sineLow, cHigh, cLow, -zeros, rounder)
                : divide(cHigh, cLow, sineHigh, sineLow, zeros, rounder);
    }

    /** Rounds N/D·2^exponent, as N·y·(1 + r + r²) with y just below 1/D and r = 1 - D·y. */
    private static double divide(long nHigh, long nLow, long dHigh, long dLow, int exponent, Rounder rounder) {
        // The bias of 2^-50 outweighs the two roundings and dLow, so 2^-51 < r < 2^-49: r³ is negligible, and N·y < 2.
        long y = (long) ((0x1p122 - 0x1p72) / (double) dHigh);

        long rLow = -Limbs.productLow(dHigh, dLow, y, 0);
        long rHigh = Limbs.ONE - Limbs.productHigh(dHigh, y) + Limbs.carry(rLow);
        rLow &= Limbs.MASK;

        // 1 + r + r², off by 3 from r and 3 from the square, whose high limb is zero.
        long factorLow = rLow + Limbs.productLow(rHigh, rLow, rHigh, rLow);
        long factorHigh = Limbs.ONE + rHigh + Limbs.carry(factorLow);
        factorLow &= Limbs.MASK;

        long roughLow = Limbs.productLow(nHigh, nLow, y, 0);
        long roughHigh = Limbs.productHigh(nHigh, y) + Limbs.carry(roughLow);
        roughLow &= Limbs.MASK;

        // Off by 3 from N·y, 2·6 from the factor and 3 from this product, and by under 1 from higher orders.
        // The factors sum to at most 2(1 - r) + 1 + r + r² < 3: the bias also keeps this product from overflowing.
        long low = Limbs.productLow(roughHigh, roughLow, factorHigh, factorLow);
        long high = Limbs.productHigh(roughHigh, factorHigh) + Limbs.carry(low);
        return rounder.roundIfSure(high, low & Limbs.MASK, QUOTIENT_ERROR, exponent);
    }
}
