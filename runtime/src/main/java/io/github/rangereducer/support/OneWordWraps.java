package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * The wraps of one {@code double} or {@code long} in one word. That settles exact multiples, and all but about one in 50
 * of the other results, however small. A result may be just outside its interval.
 */
final class OneWordWraps extends OneWordTurns {
    private static final int WORD_BITS = Long.SIZE - 1;
    private static final long HALF = 1L << (WORD_BITS - 1);
    // In its last place, a share of the period is off by under 2. Its product with the period, which is off by under
    // 1.01,
    // is off by under 2/2 + 1.01/2 + 1.
    private static final long ERROR = 3;

    // The period is this word, which is at least 2^62, times 2^periodExponent.
    private final long periodWord;
    private final int periodExponent;
    private final ExactAxes axes;

    OneWordWraps(ExactPeriod period) {
        super(period);
        axes = new ExactAxes(period);
        int scale = 2 * WORD_BITS + period.frequencyExponent();
        BigInteger bits = period.scaledPeriod(scale);
        int dropped = bits.bitLength() - WORD_BITS;
        periodWord = bits.shiftRight(dropped).longValue();
        periodExponent = dropped - scale;
    }

    /** Takes any x but zero. Returns NaN if it is not sure. For a quotient, returns the fraction to within 1/8. */
    double evaluate(WrapFunction wrap, double x, ResultFormat format) {
        int quadrant = axes.quadrant(x);
        if (quadrant == 0 || quadrant == 2) {
            return at(wrap, quadrant / 2, x, format);
        }
        return Doubles.isNormal(x) ? evaluate(wrap, significand(x), exponent(x), format) : Double.NaN;
    }

    /** The same for m·2^exponent, which is not zero. */
    double evaluate(WrapFunction wrap, long m, int exponent, ResultFormat format) {
        return evaluate(wrap, m, exponent, firstLift(exponent), 0, format);
    }

    private double evaluate(WrapFunction wrap, long m, int exponent, int lift, int knownHalves, ResultFormat format) {
        long turns = high(m, exponent + lift);
        long distance = turns << 1 >> 1;
        int halves = knownHalves | (int) ((turns - distance) >>> WORD_BITS);
        long before = distance >> WORD_BITS;
        long high = distance ^ before;
        long low = low(m, exponent + lift) ^ before;
        if (high >= LEAST_HIGH) {
            int zeros = Long.numberOfLeadingZeros(high);
            return beside(wrap, halves, before != 0, leadingWord(high, low, zeros), zeros + lift, format);
        }
        if (isZero(high, low, exponent, lift)) {
            return at(wrap, halves, m < 0 ? -1 : 1, format);
        }
        return canLift(exponent + lift) ? evaluate(wrap, m, exponent, lift + LIFT, halves, format) : Double.NaN;
    }

    /** At t·2^(-63 - zeros) turns after so many half turns, or before. */
    private double beside(WrapFunction wrap, int halves, boolean before, long t, int zeros, ResultFormat format) {
        if (wrap == WrapFunction.QUOTIENT) {
            return (halves == 0 && before ? 1 : 0.5 * halves) + (before ? -0.125 : 0.125);
        }
        long share = t;
        int exponent = -WORD_BITS - zeros;
        if (halves != 0 || (before && !wrap.isCentered())) {
            // The distance is at most 1/4 turn, and off by under 0.32 + 1. One is taken from a whole turn to make it
            // fit.
            long distance = t >>> Math.min(zeros, WORD_BITS);
            share = halves == 0
                    ? Long.MAX_VALUE - distance
                    : before || wrap.isCentered() ? HALF - distance : HALF + distance;
            exponent = -WORD_BITS;
        }
        double magnitude = round(wrap, share, exponent, format);
        return wrap.isCentered() && before == (halves == 0) ? -magnitude : magnitude;
    }

    private double at(WrapFunction wrap, int halves, double sign, ResultFormat format) {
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
