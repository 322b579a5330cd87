package io.github.rangereducer.support;

/**
 * Wraps in {@link Limbs}, which settles exact multiples and ties of a short rational period. Allocates nothing.
 *
 * <p>A bias puts the computed turns above the true ones, by 0 to 4.03·2^-183. So if they are 2^-122 or more past a
 * boundary, the true ones are past it too, and never past the next. Otherwise the true ones are within 2^-122 of it.
 */
final class FixedPointWraps {
    /** No quotient that {@link #quotient} settles. */
    static final long UNSURE = Long.MIN_VALUE;

    private static final long BIAS = 4;
    private static final long HALF = Limbs.ONE >> 1;
    // Under 4.03·2^-183, and 1 from the complement, shifted by at most 60 bits: 2.52 units. Truncation adds under 1.
    private static final long FRACTION_ERROR = 4;
    // The factors are below 1, and off by under 3.52 and 2. The product adds 3.
    private static final long LENGTH_ERROR = 9;

    private final FixedPointTurns turns;
    // The period is this pair, which is in [1/4, 1) and off by under 2, times 2^periodExponent.
    private final long[] periodLimbs;
    private final int periodExponent;

    FixedPointWraps(ExactPeriod period) {
        turns = new FixedPointTurns(period);
        // With n the frequency's exponent, 2^-n < period < 2^(2-n).
        periodExponent = 2 - period.frequencyExponent();
        periodLimbs = Limbs.split(period.scaledPeriod(2 * Limbs.BITS - periodExponent), 2);
    }

    /** Returns the nearest value, which may be just outside the interval, or NaN if it is not sure. */
    double wrap(WrapFunction wrap, double head, double tail, double last, ResultFormat format) {
        int lift = head > 0 || wrap.isCentered() ? turns.lift(head, 0) : 0;
        long f3 = turns.column(3, head, tail, last, 0, lift) + BIAS;
        long f2 = turns.column(2, head, tail, last, 0, lift) + Limbs.carry(f3);
        long f1 = (turns.column(1, head, tail, last, 0, lift) + Limbs.carry(f2)) & Limbs.MASK;

        boolean negative = wrap.isCentered() && f1 >= HALF;
        if ((f2 & Limbs.MASK) == 0 && (f1 == 0 || (negative && f1 == HALF))) {
            if (!turns.isCoarse(head, tail, last, 0)) {
                return Double.NaN;
            }
            if (f1 == 0) {
                return wrap.zero(head);
            }
            negative = wrap.tieGoesDown(head);
        }

        long complement = negative ? -1 : 0;
        long t1 = (f1 ^ complement) & Limbs.MASK;
        long t2 = (f2 ^ complement) & Limbs.MASK;
        long t3 = (f3 ^ complement) & Limbs.MASK;
        if (t1 == 0) {
            return Double.NaN;
        }
        int zeros = Limbs.leadingZeros(t1);
        long high = Limbs.extract(t1, t2, Limbs.BITS - zeros);
        long low = Limbs.extract(t2, t3, Limbs.BITS - zeros);
        double magnitude = wrap == WrapFunction.FRACTION
                ? format.roundIfSure(high, low, FRACTION_ERROR, -zeros - lift)
                : timesPeriod(high, low, -zeros - lift, format);
        return negative ? -magnitude : magnitude;
    }

    long quotient(double head, double tail, double last) {
        // Below this limit the estimate is off by under 2^13, so the quotient fits, and its low 61 bits correct it.
        double estimate = turns.estimate(head);
        if (Math.abs(estimate) >= 0x1p63 - 0x1p14) {
            return UNSURE;
        }
        long f3 = turns.column(3, head, tail, last, 0, 0) + BIAS;
        long f2 = turns.column(2, head, tail, last, 0, 0) + Limbs.carry(f3);
        long f1 = turns.column(1, head, tail, last, 0, 0) + Limbs.carry(f2);
        long whole = turns.column(0, head, tail, last, 0, 0) + Limbs.carry(f1);
        if (((f1 | f2) & Limbs.MASK) == 0 && !turns.isCoarse(head, tail, last, 0)) {
            return UNSURE;
        }
        int spareBits = Long.SIZE - Limbs.BITS;
        return (long) estimate + (((whole - (long) estimate) << spareBits) >> spareBits);
    }

    private double timesPeriod(long high, long low, int exponent, ResultFormat format) {
        long productLow = Limbs.productLow(high, low, periodLimbs[1], periodLimbs[0]);
        long productHigh = Limbs.productHigh(high, periodLimbs[1]) + Limbs.carry(productLow);
        return format.roundIfSure(productHigh, productLow & Limbs.MASK, LENGTH_ERROR, exponent + periodExponent);
    }
}
