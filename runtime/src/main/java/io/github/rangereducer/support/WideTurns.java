package io.github.rangereducer.support;

/**
 * Rounds the functions of an angle that is given in turns, modulo 1, as four {@link Limbs}. The first leads, they are
 * carried, and they are off by at most {@link #ERROR} units of the last. So a result keeps its relative accuracy
 * down to 2^-118 turns from a zero. Each method returns NaN if it is not sure. Nothing is allocated.
 */
final class WideTurns {
    static final int LIMBS = 4;
    static final int ERROR = 24;

    /** Of a distance that is too small to use, the true value is under 2 to minus this power. */
    static final int UNRESOLVED_BITS = 117;

    /** {@link #exactFraction} finds multiples of 2 to minus this power. */
    static final int EXACT_BITS = 2 * Doubles.PRECISION;

    // A phase and a complement each add a unit to the error. After so many zeros it is then under 1 unit of a pair,
    // and the truncation adds under 1.
    private static final int MAX_ZEROS = UNRESOLVED_BITS;

    private static final long PAIR_ERROR = 2;
    private static final int QUADRANT_SHIFT = Limbs.BITS - 2;
    private static final int OCTANT_SHIFT = Limbs.BITS - 3;
    private static final double BELOW_ONE = 1 - 0x1p-53;

    /** What to make of a distance. */
    private enum Reading {
        ITSELF,
        SINE,
        COSINE
    }

    private WideTurns() {}

    /** Returns the sine or cosine of the angle plus a phase. It is infinite if a zero is too near to tell how near. */
    static double sine(TrigFunction function, long a0, long a1, long a2, long a3, double phase, ResultFormat format) {
        long s3 = a3 + limbOf(phase, 3);
        long s2 = a2 + limbOf(phase, 2) + Limbs.carry(s3);
        long s1 = a1 + limbOf(phase, 1) + Limbs.carry(s2);
        long s0 = a0 + limbOf(phase, 0) + Limbs.carry(s1);
        long before = (s0 >>> OCTANT_SHIFT) & 1;
        int quadrant = (int) ((s0 >>> QUADRANT_SHIFT) + before) & 3;
        double magnitude = round(
                function.leadsWithSine(quadrant) ? Reading.SINE : Reading.COSINE,
                (s0 ^ -before) & ((1L << OCTANT_SHIFT) - 1),
                (s1 ^ -before) & Limbs.MASK,
                (s2 ^ -before) & Limbs.MASK,
                (s3 ^ -before) & Limbs.MASK,
                0,
                format);
        return function.isNegative(quadrant, before != 0) ? -magnitude : magnitude;
    }

    /** Returns the angle itself, held below 1. */
    static double fraction(long a0, long a1, long a2, long a3) {
        if ((a0 & a1 & a2) == Limbs.MASK) {
            return Double.NaN;
        }
        double rounded = round(Reading.ITSELF, a0, a1, a2, a3, 0, ResultFormat.BINARY64);
        return rounded == Double.POSITIVE_INFINITY ? Double.NaN : Math.min(rounded, BELOW_ONE);
    }

    /**
     * Returns the sine of a tiny angle, or that angle itself. The limbs hold it times 2^lift, which is under 1/8 in
     * size. The result is infinite if even that is too small to use.
     */
    static double ofTiny(boolean isSine, long[] limbs, int lift, ResultFormat format) {
        long sign = -(limbs[0] >>> (Limbs.BITS - 1));
        long flip = sign & Limbs.MASK;
        Reading reading = isSine ? Reading.SINE : Reading.ITSELF;
        double magnitude =
                round(reading, limbs[0] ^ flip, limbs[1] ^ flip, limbs[2] ^ flip, limbs[3] ^ flip, lift, format);
        return sign == 0 ? magnitude : -magnitude;
    }

    /** The same for the fractional part, but NaN if it is too small to use. */
    static double fractionOfTiny(long[] limbs, int lift) {
        double angle = ofTiny(false, limbs, lift, ResultFormat.BINARY64);
        if (!Double.isFinite(angle)) {
            return Double.NaN;
        }
        return Math.copySign(1, angle) < 0 ? BELOW_ONE : angle;
    }

    /**
     * Rounds a multiple of 2^-EXACT_BITS, if the limbs are within 2^-183 of one. That settles zeros and ties, for an
     * angle that cannot be so near and yet differ.
     */
    static double exactFraction(long a0, long a1, long a2, long a3) {
        int spare = Limbs.BITS - Doubles.PRECISION;
        long s2 = a2 + (a3 >>> (Limbs.BITS - 1));
        long s1 = a1 + Limbs.carry(s2);
        long s0 = (a0 + Limbs.carry(s1)) & Limbs.MASK;
        if ((s2 & Limbs.MASK) != 0 || Long.numberOfTrailingZeros(s1) < 2 * spare) {
            return Double.NaN;
        }
        long trailing = Limbs.extract(s0, s1 & Limbs.MASK, spare) >>> spare;
        return Math.min((double) (s0 >>> spare) * 0x1p-53 + (double) trailing * 0x1p-106, BELOW_ONE);
    }

    private static long limbOf(double phase, int place) {
        return Doubles.wrappedFloor(phase, (place + 1) * Limbs.BITS) & Limbs.MASK;
    }

    private static double round(Reading reading, long t0, long t1, long t2, long t3, int lift, ResultFormat format) {
        boolean skips = t0 == 0;
        int shift = Limbs.leadingZeros(skips ? t1 : t0);
        int zeros = skips ? Limbs.BITS + shift : shift;
        if (zeros > MAX_ZEROS) {
            return reading == Reading.COSINE ? 1 : Double.POSITIVE_INFINITY;
        }
        long middle = skips ? t2 : t1;
        long high = Limbs.extract(skips ? t1 : t0, middle, Limbs.BITS - shift);
        long low = Limbs.extract(middle, skips ? t3 : t2, Limbs.BITS - shift);
        if (reading == Reading.ITSELF) {
            return format.roundIfSure(high, low, PAIR_ERROR, -zeros - lift);
        }
        // The series take quarter turns.
        boolean sine = reading == Reading.SINE;
        long word = (high << 2) | (low >>> (Limbs.BITS - 2));
        double quick = SmallAngles.evaluate(sine, false, word, zeros + lift - 2, format);
        return Double.isNaN(quick)
                ? FixedPointSeries.evaluate(sine, false, high, low, zeros + lift - 2, format)
                : quick;
    }
}
