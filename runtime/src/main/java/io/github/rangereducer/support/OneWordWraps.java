package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The wraps in one word. That settles exact multiples, and all but about one in 50 of the other results, however
 * small. A result may be just outside its interval. In place of a quotient it gives the fraction, to within 1/8.
 */
final class OneWordWraps extends OneWordTurns<WrapFunction> {
    private static final int WORD_BITS = Long.SIZE - 1;
    private static final long HALF = 1L << (WORD_BITS - 1);
    // In their last places, a share of the period is off by under 2 and the period by under 1.01. Their product has
    // half of each error, and a floor.
    private static final long ERROR = 3;

    // The period is this word, which is at least 2^62, times 2^periodExponent.
    private final long periodWord;
    private final int periodExponent;
    private final ExactAxes axes;

    OneWordWraps(ExactPeriod period) {
        super(period, 1);
        axes = new ExactAxes(period);
        int scale = 2 * WORD_BITS + period.frequencyExponent();
        BigInteger bits = period.scaledPeriod(scale);
        int dropped = bits.bitLength() - WORD_BITS;
        periodWord = bits.shiftRight(dropped).longValue();
        periodExponent = dropped - scale;
    }

    /** Takes any x. Returns NaN if it is not sure. */
    double evaluate(WrapFunction wrap, double x, ResultFormat format) {
        int quadrant = axes.quadrant(x);
        if (quadrant == 0 || quadrant == 2) {
            return at(wrap, quadrant / 2, x, format);
        }
        return Doubles.isNormal(x) ? evaluate(wrap, significand(x), exponent(x), format) : Double.NaN;
    }

    /** The same for m·2^exponent, which is not zero. */
    double evaluate(WrapFunction wrap, long m, int exponent, ResultFormat format) {
        int lift = firstLift(exponent);
        long turns = high(m, exponent + lift);
        long distance = turns << 1 >> 1;
        int halves = (int) ((turns - distance) >>> WORD_BITS);
        long before = distance >> WORD_BITS;
        long high = distance ^ before;
        long low = low(m, exponent + lift) ^ before;
        int zeros = Long.numberOfLeadingZeros(high);
        return high >= LEAST_HIGH
                ? beside(wrap, halves, before != 0, leadingWord(high, low, zeros), zeros + lift, format)
                : lifted(wrap, m, exponent, lift, halves, high, low, format);
    }

    @Override
    double beside(WrapFunction wrap, int halves, boolean before, long t, int zeros, ResultFormat format) {
        if (wrap == WrapFunction.QUOTIENT) {
            return (halves == 0 && before ? 1 : 0.5 * halves) + (before ? -0.125 : 0.125);
        }
        long share = t;
        int exponent = -WORD_BITS - zeros;
        if (halves != 0 || (before && !wrap.isCentered())) {
            // The distance is off by under 0.32 + 1. A whole turn is taken as 1 less, to make it fit.
            long distance = t >>> Math.min(zeros, WORD_BITS);
            share = halves == 0
                    ? Long.MAX_VALUE - distance
                    : before || wrap.isCentered() ? HALF - distance : HALF + distance;
            exponent = -WORD_BITS;
        }
        double magnitude = round(wrap, share, exponent, format);
        return wrap.isCentered() && before == (halves == 0) ? -magnitude : magnitude;
    }

    @Override
    double at(WrapFunction wrap, int halves, double sign, ResultFormat format) {
        if (wrap == WrapFunction.QUOTIENT) {
            return 0.5 * halves;
        }
        if (halves == 0) {
            return wrap.zero(sign);
        }
        double half = round(wrap, HALF, -WORD_BITS, format);
        return wrap.isCentered() && wrap.tieGoesDown(sign) ? -half : half;
    }

    /** Rounds the result at share·2^exponent turns. The share is from 2^61 up. */
    private double round(WrapFunction wrap, long share, int exponent, ResultFormat format) {
        boolean inTurns = wrap == WrapFunction.FRACTION;
        long value = inTurns ? share >> 1 : MultiplyHigh.of(share, periodWord);
        return format.roundIfSure(
                value - ERROR, value + ERROR - 1, exponent + (inTurns ? 1 : Long.SIZE + periodExponent));
    }
}
