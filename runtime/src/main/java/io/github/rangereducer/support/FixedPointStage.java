package io.github.rangereducer.support;

import static io.github.rangereducer.support.Limbs.BITS;
import static io.github.rangereducer.support.Limbs.MASK;
import static io.github.rangereducer.support.Limbs.carry;
import static io.github.rangereducer.support.Limbs.extract;
import static io.github.rangereducer.support.Limbs.productHigh;
import static io.github.rangereducer.support.Limbs.productLow;

/** Stage 1: Payne-Hanek reduction to quarter turns in integers, for {@link FixedPointSeries}. Allocates nothing. */
final class FixedPointStage {
    /** Receives the result in place of a returned pair, which would have to be allocated. */
    interface Rounder {
        /** Rounds a number within {@code error} units of the {@link Limbs} pair, times 2^exponent, or gives NaN. */
        double roundIfSure(long high, long low, long error, int exponent);
    }

    private static final int MAX_EXPONENT = Double.MAX_EXPONENT - 52;
    private static final int FRACTION_LIMBS = 4;

    // 4/period·2^(MAX_EXPONENT + 244), to within 2.
    private final long[] limbs;
    // At this exponent and below, x is under 1/4 of a quarter turn.
    private final int minExponent;

    FixedPointStage(Frequency frequency) {
        minExponent = -2 - frequency.quarterTurnExponent();
        limbs = Limbs.split(
                frequency.scaled(2 + MAX_EXPONENT + FRACTION_LIMBS * BITS),
                (MAX_EXPONENT - minExponent) / BITS + FRACTION_LIMBS + 2);
    }

    double evaluate(TrigFunction function, long m, int e, Rounder rounder) {
        // A small x has nothing to reduce, and is scaled up so that it keeps its relative accuracy.
        int lift = Math.max(0, minExponent - e);
        int offset = MAX_EXPONENT - e - lift;
        int index = offset / BITS;
        int shift = offset % BITS;

        // w0.w1 w2 w3 w4 = 2^(e + lift)·4/period mod 2^61, to within 2·2^-244.
        long w4 = extract(limbs[index + 1], limbs[index], shift);
        long w3 = extract(limbs[index + 2], limbs[index + 1], shift);
        long w2 = extract(limbs[index + 3], limbs[index + 2], shift);
        long w1 = extract(limbs[index + 4], limbs[index + 3], shift);
        long w0 = extract(limbs[index + 5], limbs[index + 4], shift);

        // whole.f1 f2 f3 = m·w mod 4. In 2^-183, w's error adds under 2^-7 and the dropped limb under 1.
        long f3 = productLow(m, w3) + productHigh(m, w4);
        long f2 = productLow(m, w2) + productHigh(m, w3) + carry(f3);
        long f1 = productLow(m, w1) + productHigh(m, w2) + carry(f2);
        long whole = m * w0 + productHigh(m, w1) + carry(f1);

        // t is the distance to the nearest integer, below 1/2. The complement adds 1 to the error, making it under 3.
        long upperHalf = (f1 >>> (BITS - 1)) & 1;
        long t1 = (f1 ^ -upperHalf) & MASK;
        long t2 = (f2 ^ -upperHalf) & MASK;
        long t3 = (f3 ^ -upperHalf) & MASK;
        if (t1 == 0) {
            return Double.NaN;
        }

        // Shifting by at most 60 bits makes that error under 1.5 units, and truncation adds less than 1.
        int zeros = Long.numberOfLeadingZeros(t1) - (Long.SIZE - BITS);
        long high = extract(t1, t2, BITS - zeros);
        long low = extract(t2, t3, BITS - zeros);

        int quadrant = (int) (whole + upperHalf) & 3;
        double magnitude = FixedPointSeries.evaluate(
                function.leadsWithSine(quadrant), function == TrigFunction.TAN, high, low, zeros + lift, rounder);
        return function.isNegative(quadrant, upperHalf != 0) ? -magnitude : magnitude;
    }
}
