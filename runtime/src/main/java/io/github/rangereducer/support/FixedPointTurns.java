package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Payne-Hanek reduction in {@link Limbs}. It finds the mark nearest to (head + tail + last)/period + phase turns, and
 * the distance to it, where the marks are half or quarter turns. A subclass receives both, so nothing is allocated.
 *
 * <p>The distance has a relative error under 2^-119, however small it is. Doubling an angle doubles its distance from a
 * mark and leaves the error of a reduction as it was. So where leading bits cancel, the angle is doubled as many times,
 * which only moves the window along the frequency, and is reduced again.
 *
 * @param <F> the subclass's functions
 */
abstract class FixedPointTurns<F> {
    // Room for the quarter turns of the largest double.
    private static final int MAX_EXPONENT = Double.MAX_EXPONENT + 1 - Doubles.PRECISION + 2;
    private static final int FRACTION_LIMBS = 4;
    private static final int WINDOW_LIMBS = FRACTION_LIMBS + 2;
    private static final int COARSE_BITS = 120;

    final int numeratorBits;
    final int twos;

    private final int markBits;
    // 2^(MAX_EXPONENT + 244)/period, to within 2, and then a window of zeros.
    private final long[] limbs;
    private final double frequency;
    private final int frequencyExponent;

    /** A turn has 2^markBits marks, which is 2 or 4. */
    FixedPointTurns(ExactPeriod period, int markBits) {
        this.markBits = markBits;
        BigInteger bits = period.frequency(MAX_EXPONENT + FRACTION_LIMBS * Limbs.BITS);
        limbs = Limbs.split(bits, bits.bitLength() / Limbs.BITS + 1 + WINDOW_LIMBS);
        frequency = period.roughFrequency();
        frequencyExponent = period.frequencyExponent();
        numeratorBits = period.numeratorBits();
        twos = period.twos();
    }

    /**
     * The result at T·2^-zeros marks after a mark, or before it. The pair T is in [1/2, 1) and off by under 3, zeros is
     * at least 1, the mark is known modulo 2^61, and the parts are multiples of 2^lowestBit.
     */
    abstract double beside(
            F function, long mark, boolean before, long high, long low, int zeros, int lowestBit, Rounder rounder);

    /** The result exactly at a mark. */
    abstract double at(F function, long mark, double head, double phase, int lowestBit, Rounder rounder);

    /** Returns NaN if the subclass does, or if the distance is too small for the bits of the frequency at hand. */
    final double evaluate(F function, double head, double tail, double last, double phase, Rounder rounder) {
        int headExponent = Doubles.exponent(head);
        int firstLift = firstLift(headExponent, phase);
        long mark = 0;
        for (int lift = firstLift; headExponent + markBits + lift <= MAX_EXPONENT; ) {
            int scale = markBits + lift;
            // The columns of the turns times 2^scale, of weights 1 to 2^-183. There is never both a last part and a
            // phase, so three terms at most fall short of it, by between -0.03 and 3.03 in the last place.
            long whole = 0;
            long f1 = 0;
            long f2 = 0;
            long f3 = 0;
            if (phase != 0) {
                whole = phaseColumn(0, phase, scale);
                f1 = phaseColumn(1, phase, scale);
                f2 = phaseColumn(2, phase, scale);
                f3 = phaseColumn(3, phase, scale);
            }
            int lowestBit = Double.MAX_EXPONENT;
            double part = head;
            double next = tail == 0 ? last : tail;
            double afterNext = tail == 0 ? 0 : last;
            do {
                // With the part m·2^e, the window w0.w1 w2 w3 w4 is 2^(e + scale)/period mod 2^61, to within 2·2^-244.
                // In the last place that moves m·w by under 2^-7, and the column that is dropped holds from 0 to 1.
                long m = Doubles.significand(part);
                int e = Doubles.exponent(part);
                int offset = MAX_EXPONENT - e - scale;
                int index = Math.min(offset / Limbs.BITS, limbs.length - WINDOW_LIMBS);
                int shift = offset % Limbs.BITS;
                long w0 = Limbs.extract(limbs[index + 5], limbs[index + 4], shift);
                long w1 = Limbs.extract(limbs[index + 4], limbs[index + 3], shift);
                long w2 = Limbs.extract(limbs[index + 3], limbs[index + 2], shift);
                long w3 = Limbs.extract(limbs[index + 2], limbs[index + 1], shift);
                long w4 = Limbs.extract(limbs[index + 1], limbs[index], shift);
                long raised = m << (Long.SIZE - Limbs.BITS);
                whole += m * w0 + MultiplyHigh.of(raised, w1);
                f1 += Limbs.productLow(m, w1) + MultiplyHigh.of(raised, w2);
                f2 += Limbs.productLow(m, w2) + MultiplyHigh.of(raised, w3);
                f3 += Limbs.productLow(m, w3) + MultiplyHigh.of(raised, w4);
                lowestBit = Math.min(lowestBit, e + Long.numberOfTrailingZeros(m));
                part = next;
                next = afterNext;
                afterNext = 0;
            } while (part != 0);
            f2 += Limbs.carry(f3);
            f1 += Limbs.carry(f2);

            // t is the distance to the nearest integer, below 1/2. The complement takes 1 from it where the columns'
            // shortfall adds to it, so either way it is off by under 3.03·2^-183.
            long upperHalf = (f1 >>> (Limbs.BITS - 1)) & 1;
            long t1 = (f1 ^ -upperHalf) & Limbs.MASK;
            long t2 = (f2 ^ -upperHalf) & Limbs.MASK;
            long t3 = (f3 ^ -upperHalf) & Limbs.MASK;
            if (lift == firstLift) {
                mark = whole + Limbs.carry(f1) + upperHalf;
            }
            if (t1 != 0) {
                // Shifting by at most 60 bits makes that error under 1.52 units, and truncation adds less than 1.
                int zeros = Limbs.leadingZeros(t1);
                long high = Limbs.extract(t1, t2, Limbs.BITS - zeros);
                long low = Limbs.extract(t2, t3, Limbs.BITS - zeros);
                return beside(function, mark, upperHalf != 0, high, low, zeros + lift, lowestBit, rounder);
            }
            // The true distance is then under 2^(-121 - lift) marks, and no multiple of 1/d is that small but zero.
            if (t2 == 0 && denominatorBits(lowestBit, phase) <= COARSE_BITS + lift) {
                return at(function, mark, head, phase, lowestBit, rounder);
            }
            // This leaves the distance under a quarter, error included, so the nearest integer is the same mark's.
            lift += Limbs.BITS + Limbs.leadingZeros(t2) - 3;
        }
        return Double.NaN;
    }

    /** Returns x/period with a relative error under 2^-51, unless a step overflows or underflows. */
    final double estimate(double head) {
        return head * frequency;
    }

    /** Returns n such that the turns are a multiple of 1/d for some d below 2^n, if the period is rational. */
    private int denominatorBits(int lowestBit, double phase) {
        return numeratorBits - Math.min(0, Math.min(lowestBit - twos, Doubles.lowestBit(phase)));
    }

    /**
     * Returns how often a small angle can be doubled at once. If that is not zero, x/period and the phase each end up
     * below 1/16, so the nearest mark is still zero.
     */
    private int firstLift(int headExponent, double phase) {
        int top = headExponent + frequencyExponent;
        if (phase != 0) {
            top = Math.max(top, Doubles.exponent(phase));
        }
        return Math.max(0, -4 - Doubles.PRECISION - top);
    }

    private static long phaseColumn(int place, double phase, int scale) {
        long m = Doubles.significand(phase);
        int shift = Doubles.exponent(phase) + scale + place * Limbs.BITS;
        return (shift >= 0 ? m << Math.min(shift, Limbs.BITS) : m >> Math.min(-shift, Limbs.BITS)) & Limbs.MASK;
    }
}
