package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Payne-Hanek reduction in {@link Limbs}: the turns (head + tail + last)/period + phase, with 183 fraction bits. It gives one
 * column of the sum at a time, so that nothing is allocated.
 */
final class FixedPointTurns {
    // Room for the quarter turns of the largest double.
    private static final int MAX_EXPONENT = Double.MAX_EXPONENT + 1 - Doubles.PRECISION + 2;
    private static final int WINDOW_LIMBS = 4;
    private static final int COARSE_BITS = 120;

    // 2^(MAX_EXPONENT + 244)/period, to within 2, and then two limbs of zero.
    private final long[] limbs;
    private final double frequency;
    private final int frequencyExponent;
    // A rational period is p·2^twos/q, with p and q odd and p < 2^oddBits.
    private final int oddBits;
    private final int twos;

    FixedPointTurns(ExactPeriod period) {
        BigInteger bits = period.frequency(MAX_EXPONENT + WINDOW_LIMBS * Limbs.BITS);
        limbs = Limbs.split(bits, bits.bitLength() / Limbs.BITS + 3);
        frequency = period.roughFrequency();
        frequencyExponent = period.frequencyExponent();
        Rational ratio = period.ratio();
        oddBits = ratio == null ? Integer.MAX_VALUE : ratio.oddNumeratorBits();
        twos = ratio == null ? 0 : ratio.twos();
    }

    /**
     * Returns the column of weight 2^(-61·place) in the turns times 2^scale, before carries. Places 0 to 3 give that
     * number modulo 2^61. In units of 2^-183, they fall short of it by between -0.03 and 3.03, as each part and the phase
     * add at most 1 + 2^-7, and there is never both a last part and a phase. The scale is at most 2 more than {@link #lift}.
     */
    long column(int place, double head, double tail, double last, double phase, int scale) {
        long sum = productColumn(place, head, scale);
        if (tail != 0) {
            sum += productColumn(place, tail, scale);
        }
        if (last != 0) {
            sum += productColumn(place, last, scale);
        }
        return phase == 0 ? sum : sum + phaseColumn(place, phase, scale);
    }

    /**
     * Returns how often a small argument can be doubled, so as to keep its relative accuracy. If that is not zero,
     * (head + tail + last)/period and the phase each end up below 1/16.
     */
    int lift(double head, double phase) {
        int top = Doubles.exponent(head) + frequencyExponent;
        if (phase != 0) {
            top = Math.max(top, Doubles.exponent(phase));
        }
        return Math.max(0, -4 - Doubles.PRECISION - top);
    }

    /** Returns (head + tail + last)/period with a relative error under 2^-51, unless a step overflows or underflows. */
    double estimate(double head) {
        return head * frequency;
    }

    /**
     * Whether the turns are known to be a multiple of 1/d for some d below 2^120. Then, doubled any number of times,
     * they are either an integer or over 2^-120 from one.
     */
    boolean isCoarse(double head, double tail, double last, double phase) {
        int lowestBit =
                Math.min(Math.min(Doubles.lowestBit(head), Doubles.lowestBit(tail)), Doubles.lowestBit(last)) - twos;
        return oddBits <= COARSE_BITS + Math.min(0, Math.min(lowestBit, Doubles.lowestBit(phase)));
    }

    // With x = m·2^e, the window w0.w1 w2 w3 w4 is 2^(e + scale)/period mod 2^61, to within 2·2^-244. In units of
    // 2^-183, that moves m·w by under 2^-7, and the fifth column, which is dropped, holds from 0 to 1.
    private long productColumn(int place, double x, int scale) {
        int offset = MAX_EXPONENT - Doubles.exponent(x) - scale;
        int index = offset / Limbs.BITS + WINDOW_LIMBS - 1 - place;
        if (index >= limbs.length - 2) {
            return 0;
        }
        int shift = offset % Limbs.BITS;
        long m = Doubles.significand(x);
        return Limbs.productLow(m, Limbs.extract(limbs[index + 2], limbs[index + 1], shift))
                + Limbs.productHigh(m, Limbs.extract(limbs[index + 1], limbs[index], shift));
    }

    private static long phaseColumn(int place, double phase, int scale) {
        long m = Doubles.significand(phase);
        int shift = Doubles.exponent(phase) + scale + place * Limbs.BITS;
        return (shift >= 0 ? m << Math.min(shift, Limbs.BITS) : m >> Math.min(-shift, Limbs.BITS)) & Limbs.MASK;
    }
}
