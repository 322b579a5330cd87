package io.github.rangereducer.support;

/** Wraps in {@link Limbs}, which also settles the multiples and rounding ties of a short ratio. Allocates nothing. */
final class FixedPointWraps extends FixedPointTurns<WrapFunction> {
    /** No quotient that {@link #quotient} settles. */
    static final long UNSURE = Long.MIN_VALUE;

    private static final long HALF = Limbs.ONE >> 1;
    // The share of a period is at most 1 and off by under 3, the period is below 1 and off by under 2, and their
    // product adds 3.
    private static final long ERROR = 8;
    // The pair that is rounded is at least 1/16, so its midpoints are multiples of 2^-57.
    private static final int MIDPOINT_BITS = 57;
    // A midpoint that leaves doubt is under 2·ERROR units, or 2^-118, from the true value.
    private static final int DOUBT_BITS = 118;

    private final ResultFormat format;
    // The period is this pair, which is in [1/4, 1) and off by under 2, times 2^periodExponent.
    private final long periodHigh;
    private final long periodLow;
    private final int periodExponent;
    private final int denominatorBits;

    FixedPointWraps(ExactPeriod period, ResultFormat format) {
        super(period, 1);
        this.format = format;
        // With n the frequency's exponent, 2^-n < period < 2^(2-n).
        periodExponent = 2 - period.frequencyExponent();
        long[] pair = Limbs.split(period.scaledPeriod(2 * Limbs.BITS - periodExponent), 2);
        periodHigh = pair[1];
        periodLow = pair[0];
        denominatorBits = period.denominatorBits();
    }

    /** Returns the nearest value, which may be just outside the interval, or NaN if it is not sure. */
    double wrap(WrapFunction wrap, double head, double tail, double last) {
        return evaluate(wrap, head, tail, last, 0, format);
    }

    long quotient(double head, double tail, double last) {
        // Below this limit the estimate is off by under 2^13, so the quotient fits, and its low 32 bits correct it.
        double estimate = estimate(head);
        if (Math.abs(estimate) >= 0x1p63 - 0x1p14) {
            return UNSURE;
        }
        double lowBits = wrap(WrapFunction.QUOTIENT, head, tail, last);
        return Double.isNaN(lowBits) ? UNSURE : (long) estimate + (int) ((long) lowBits - (long) estimate);
    }

    @Override
    double beside(
            WrapFunction wrap,
            long mark,
            boolean before,
            long high,
            long low,
            int zeros,
            int lowestBit,
            Rounder rounder) {
        if (wrap == WrapFunction.QUOTIENT) {
            return (int) ((before ? mark - 1 : mark) >> 1);
        }
        boolean atHalf = (mark & 1) != 0;
        if (!atHalf && (wrap.isCentered() || !before)) {
            double magnitude = round(wrap, high, low, -zeros - 1, lowestBit);
            return before ? -magnitude : magnitude;
        }
        // The distance in turns is at most 1/4, and off by under 3/4 + 1. It is added to 1/2, or taken from 1/2 or 1.
        long distanceHigh = Limbs.highShifted(high, zeros + 1);
        long distanceLow = Limbs.lowShifted(high, low, zeros + 1);
        long minus = before || wrap.isCentered() ? -1 : 0;
        long shareLow = (distanceLow ^ minus) - minus;
        long shareHigh = (atHalf ? HALF : Limbs.ONE) + ((distanceHigh ^ minus) - minus) + Limbs.carry(shareLow);
        double magnitude = round(wrap, shareHigh, shareLow & Limbs.MASK, 0, lowestBit);
        return wrap.isCentered() && !before ? -magnitude : magnitude;
    }

    @Override
    double at(WrapFunction wrap, long mark, double head, double phase, int lowestBit, Rounder rounder) {
        if (wrap == WrapFunction.QUOTIENT) {
            return (int) (mark >> 1);
        }
        if ((mark & 1) == 0) {
            return wrap.zero(head);
        }
        double half = round(wrap, HALF, 0, 0, lowestBit);
        return wrap.isCentered() && wrap.tieGoesDown(head) ? -half : half;
    }

    /** Rounds the result at a share of the period: a pair from 1/4 to 1, times 2^exponent. */
    private double round(WrapFunction wrap, long high, long low, int exponent, int lowestBit) {
        if (wrap == WrapFunction.FRACTION) {
            return round(high, low, exponent, Math.min(0, lowestBit - twos), numeratorBits);
        }
        long productLow = Limbs.productLow(high, low, periodHigh, periodLow);
        long productHigh = Limbs.productHigh(high, periodHigh) + Limbs.carry(productLow);
        return round(
                productHigh,
                productLow & Limbs.MASK,
                exponent + periodExponent,
                Math.min(lowestBit, twos),
                denominatorBits);
    }

    /**
     * The true value is a multiple of 2^grain/d, for some d below 2^oddBits. If no such multiple can be near a midpoint
     * without being on it, doubt means a tie.
     */
    private double round(long high, long low, int exponent, int grain, int oddBits) {
        double nearest = format.roundIfSure(high, low, ERROR, exponent);
        return Double.isNaN(nearest) && oddBits + Math.max(exponent - grain, MIDPOINT_BITS) <= DOUBT_BITS
                ? format.roundTie(high + 1, exponent - Limbs.BITS)
                : nearest;
    }
}
