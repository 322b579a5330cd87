package io.github.rangereducer.support;

import java.math.BigInteger;

/** The samples of a rational frequency repeat, but for the sign of a zero sine, which is that of its angle. */
final class Cycle {
    /** Below this, a phase leaves the estimate of an angle near zero good to 1/32 turn. */
    private static final double PHASE_LIMIT = 0x1p44;

    /** A greater frequency, which may be no double, gives every angle the same sign as this one does. */
    private static final double FREQUENCY_LIMIT = 0x1p100;

    /** In samples, or {@link Integer#MAX_VALUE} if no array can hold more than one cycle. */
    final int length;

    private final double frequency;

    /** The scaled frequency is that of {@link LinearTurns}. */
    Cycle(BigInteger length, BigInteger scaledFrequency) {
        this.length = length.signum() > 0 && length.bitLength() < Integer.SIZE ? length.intValue() : Integer.MAX_VALUE;
        double rounded = Math.scalb(scaledFrequency.doubleValue(), -LinearTurns.SCALE);
        frequency = Math.max(-FREQUENCY_LIMIT, Math.min(rounded, FREQUENCY_LIMIT));
    }

    /** Whether {@link #isNegative} may be asked about this phase. */
    boolean knowsSigns(double phase) {
        return length < Integer.MAX_VALUE && Math.abs(phase) < PHASE_LIMIT;
    }

    /**
     * Is right about every angle that is a multiple of half a turn, and changes at most once as the index grows. The
     * estimate is off by under 2^-50·(|itself| + |phase|).
     */
    boolean isNegative(long index, double phase) {
        return (double) index * frequency + phase < -0.25;
    }

    /**
     * Whether an angle, in units of 2^-64 turns and to within 3, is surely a multiple of half a turn. With a round
     * phase it is a multiple of 1/(length·2^24), so any other distance is over 2^9 units.
     */
    boolean isOnZero(long angle, double phase) {
        return Math.abs(angle << 1 >> 1) <= 3 && knowsSigns(phase) && Doubles.lowestBit(phase) >= -24;
    }

    /** Returns how many of these samples, at least one, come before {@link #isNegative} changes. */
    int withFirstSign(long first, double phase, int count) {
        boolean negative = isNegative(first, phase);
        int same = 0;
        int other = count - 1;
        if (isNegative(first + other, phase) == negative) {
            return count;
        }
        while (other - same > 1) {
            int middle = (same + other) >>> 1;
            if (isNegative(first + middle, phase) == negative) {
                same = middle;
            } else {
                other = middle;
            }
        }
        return other;
    }

    /** Returns a multiple of the length, where a cycle starts whose zeros with no phase all have this sign. */
    long start(boolean negative) {
        if (frequency < 0) {
            return negative ? length : -length;
        }
        return negative ? -length : 0;
    }
}
