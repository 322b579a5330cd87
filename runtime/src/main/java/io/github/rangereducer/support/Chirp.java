package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The angles of consecutive samples of a quadratic phase, in loops that vectorise. About a chunk's middle the angle is
 * (c·j + b)·j + a, with |j| ≤ 128, and each coefficient is taken modulo 1 as a head and a tail.
 *
 * <p>Heads are multiples of 2^-39 up to 1/2 in size, so their sum is below 2^14, and exact. Tails are at most about
 * 2^-40, so theirs is about 2^-26. Its inner roundings, times j, add at most 2^-78, and so do its outer ones. The
 * tail of c is off by under 2^-92.8, which adds 2^-78.8, and those of a and b add under 2^-84. That is under 2^-76
 * in all.
 */
final class Chirp {
    private static final int SPARE_BITS = Long.SIZE - 39;
    private static final double[] PLACES =
            IntStream.range(0, AngleChunk.LENGTH).asDoubleStream().toArray();

    private final PhaseWords words;

    // The coefficient c, in the fixed point of LinearTurns.
    private final long bendHigh;
    private final long bendLow;

    Chirp(ExactPhase exact, PhaseWords words) {
        this.words = words;
        BigInteger bend = exact.scaled(2, Long.SIZE + LinearTurns.LOW_BITS);
        bendHigh = bend.shiftRight(LinearTurns.LOW_BITS).longValue();
        bendLow = bend.longValue() & ((1L << LinearTurns.LOW_BITS) - 1);
    }

    /** Puts the angles from the sample {@code first} on, plus a phase in fixed point, in a chunk. */
    void put(long first, long phaseHigh, long phaseLow, double[][] chunk, int count) {
        long middle = Math.min(first + count / 2, Long.MAX_VALUE - 1);
        long fine = words.fine(middle);
        long nextFine = words.fine(middle + 1);
        long high = high(middle, fine);
        long low = low(fine);
        long slopeHigh = high(middle + 1, nextFine) - high - bendHigh;
        long slopeLow = low(nextFine) - low - bendLow;
        double shift = (double) (middle - first);
        putQuadratic(head(bendHigh), head(slopeHigh), head(high + phaseHigh), shift, chunk[AngleChunk.HI], count);
        putQuadratic(
                tail(bendHigh, bendLow),
                tail(slopeHigh, slopeLow),
                tail(high + phaseHigh, low + phaseLow),
                shift,
                chunk[AngleChunk.LO],
                count);
    }

    /** With {@link #low}, a sample's angle in the fixed point of {@link LinearTurns}, to within 1.01·2^-96. */
    private long high(long index, long fine) {
        return PhaseWords.mended(words.coarse(index), fine);
    }

    private static long low(long fine) {
        return (fine << Byte.SIZE) >>> (Long.SIZE - LinearTurns.LOW_BITS);
    }

    private static void putQuadratic(double c, double b, double a, double shift, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double j = PLACES[i] - shift;
            out[i] = (c * j + b) * j + a;
        }
    }

    private static double head(long high) {
        return (double) ((high - rest(high)) >> SPARE_BITS) * 0x1p-39;
    }

    private static double tail(long high, long low) {
        return (double) ((rest(high) << LinearTurns.LOW_BITS) + low) * 0x1p-96;
    }

    /** What the nearest head leaves. */
    private static long rest(long high) {
        return high << (Long.SIZE - SPARE_BITS) >> (Long.SIZE - SPARE_BITS);
    }
}
