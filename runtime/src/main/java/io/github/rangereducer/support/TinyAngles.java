package io.github.rangereducer.support;

import java.math.BigInteger;

/** Stage 0 for angles θ so small that cos θ rounds to 1, and sin θ and tan θ nearly always round as θ does. */
final class TinyAngles {
    private static final int SCALE = 256;
    private static final int WORD_BITS = Long.SIZE - 1;
    private static final int SIGNIFICAND_SHIFT = WORD_BITS - Doubles.PRECISION;

    // 2π/period = (slope + d)·2^slopeExponent, with 2^62 <= slope < 2^63 and |d| < 2.
    private final long slope;
    private final int slopeExponent;

    TinyAngles(ExactPeriod period) {
        BigInteger product = Pi.scaled(SCALE + 1).multiply(period.frequency(SCALE));
        int dropped = product.bitLength() - WORD_BITS;
        slope = product.shiftRight(dropped).longValue();
        slopeExponent = dropped - 2 * SCALE;
    }

    double evaluate(TrigFunction function, double x, ResultFormat format) {
        // θ is within 2 units of angle·2^exponent: 1 from d, as the other factor is below 2^63, and 1 from the floor.
        long angle = MultiplyHigh.of(Doubles.significand(Math.abs(x)) << SIGNIFICAND_SHIFT, slope);
        int exponent = Doubles.exponent(x) - SIGNIFICAND_SHIFT + slopeExponent + Long.SIZE;
        int length = Long.SIZE - Long.numberOfLeadingZeros(angle + 2);
        int magnitude = exponent + length;
        if (magnitude > format.tinyExponent()) {
            return Double.NaN;
        }
        if (function == TrigFunction.COS) {
            return 1;
        }
        // θ < 2^magnitude, and sin θ and tan θ are within θ³/2 of θ: under 2^(length + 2·magnitude - 1) units.
        long error = 2 + (1L << Math.max(0, length + 2 * magnitude - 1));
        return Math.copySign(format.roundIfSure(angle - error, angle + error, exponent), x);
    }
}
