package io.github.rangereducer.oracle;

import java.math.BigInteger;

/** x / period for floats in 128-bit fixed point: a filter that is fast enough to meet every float. */
public final class FloatTurns {
    /** A bound on the relative error of {@link #offset}. */
    public static final double RELATIVE_ERROR = 0x1p-51;

    /** A bound on the relative error of {@link #estimate}: twice that of its angle, plus 1 ulp of {@link Math}'s. */
    public static final double ESTIMATE_ERROR = 0x1p-48;

    /** The fixed-point product is within 2^-105, which is negligible beside any offset this large. */
    private static final double LEAST_TRUSTED = 0x1p-50;

    private final double frequency;

    // By exponent field, the turns in one ulp: high * 2^-64 + low * 2^-128, with both words signed.
    private final long[] high = new long[255];
    private final long[] low = new long[255];

    public FloatTurns(Modulus period) {
        frequency = BigFloat.ONE.over(period.value(), 128).toDouble();
        for (int field = 0; field < high.length; field++) {
            BigInteger fixed = period.turnsOfPowerOfTwo(Math.max(field, 1) - 150)
                    .shift(128)
                    .nearestInteger();
            low[field] = fixed.longValue();
            high[field] = fixed.shiftRight(64).longValue() + (low[field] >>> 63);
        }
    }

    /** Which of the period's 2^log2Parts equal parts starts nearest to a finite x. */
    public int nearestPart(float x, int log2Parts) {
        return (int) ((highWord(x) + (Long.MIN_VALUE >>> log2Parts)) >>> (64 - log2Parts));
    }

    /** x / period - part / 2^log2Parts, less the nearest integer; NaN where that is too near zero to be trusted. */
    public double offset(float x, int part, int log2Parts) {
        double direct = x * frequency;
        if (part == 0 && Math.abs(direct) < 0.25) {
            return direct;
        }
        long lowWord = significand(x) * low[field(x)];
        long highWord = highWord(x) - ((long) part << (64 - log2Parts)) + (lowWord >>> 63);
        double offset = (double) highWord * 0x1p-64 + (double) lowWord * 0x1p-128;
        return Math.abs(offset) < LEAST_TRUSTED ? Double.NaN : offset;
    }

    /** A function of 2 pi x / period for a finite x; NaN too near an axis. */
    public double estimate(TrigFunction function, float x) {
        int quadrant = nearestPart(x, 2);
        double angle = offset(x, quadrant, 2) * (2 * Math.PI);
        if (function == TrigFunction.TAN) {
            return quadrant % 2 == 0 ? Math.tan(angle) : -1 / Math.tan(angle);
        }
        int phase = function == TrigFunction.SIN ? quadrant : quadrant + 1;
        double value = phase % 2 == 0 ? Math.sin(angle) : Math.cos(angle);
        return (phase & 2) == 0 ? value : -value;
    }

    private long highWord(float x) {
        return significand(x) * high[field(x)] + Math.multiplyHigh(significand(x), low[field(x)]);
    }

    private static int field(float x) {
        return (Float.floatToRawIntBits(x) >>> 23) & 0xff;
    }

    private static long significand(float x) {
        int bits = Float.floatToRawIntBits(x);
        int magnitude = (bits & 0x7f_ffff) | (field(x) == 0 ? 0 : 1 << 23);
        return bits < 0 ? -magnitude : magnitude;
    }
}
