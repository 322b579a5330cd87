package io.github.rangereducer.support;

import java.math.BigInteger;

/** The oscillator of a phase whose frequency changes. Each chunk's angles are made afresh, so nothing drifts. */
final class Sweep extends Oscillation {
    private static final long HEAD_MASK = (1L << PhaseAngles.HEAD_BITS) - 1;
    private static final int SPARE_BITS = Long.SIZE - PhaseAngles.HEAD_BITS;

    /** The bits that a double has beyond a float. */
    private static final int EXTRA_BITS = 29;

    private final PhaseAngles angles;
    private final PhaseKernels kernels;
    private final boolean isChirp;

    // A chirp's second difference, to within 2^-97 turns, in the units of an angle's head and tail.
    private final long bendHead;
    private final long bendTail;

    Sweep(ExactPhase exact, PhaseKernels kernels) {
        this.kernels = kernels;
        angles = new PhaseAngles(exact);
        isChirp = exact.degree() == 2;
        int tailScale = PhaseAngles.HEAD_BITS + PhaseAngles.TAIL_BITS;
        BigInteger bend =
                exact.coefficient(2).timesPowerOfTwo(1 + tailScale).plus(0.5).floor();
        bendHead = bend.shiftRight(PhaseAngles.TAIL_BITS).longValue();
        bendTail = bend.longValue() & ((1L << PhaseAngles.TAIL_BITS) - 1);
    }

    @Override
    void write(Waveform wave, long first, double phase, double[] out, int offset, int count) {
        double[][] chunk = AngleChunk.borrow();
        for (int done = 0, more; done < count; done += more) {
            more = Math.min(count - done, AngleChunk.LENGTH);
            evaluate(wave, first + done, phase, chunk, more);
            for (int place = 0; place < wave.width; place++) {
                copy(
                        wave.function(place),
                        first + done,
                        phase,
                        chunk,
                        more,
                        out,
                        offset + done * wave.width + place,
                        wave.width);
            }
        }
        AngleChunk.release(chunk);
    }

    @Override
    void write(Waveform wave, long first, double phase, float[] out, int offset, int count) {
        double[][] chunk = AngleChunk.borrow();
        for (int done = 0, more; done < count; done += more) {
            more = Math.min(count - done, AngleChunk.LENGTH);
            evaluate(wave, first + done, phase, chunk, more);
            for (int place = 0; place < wave.width; place++) {
                copy(
                        wave.function(place),
                        first + done,
                        phase,
                        chunk,
                        more,
                        out,
                        offset + done * wave.width + place,
                        wave.width);
            }
        }
        AngleChunk.release(chunk);
    }

    private void evaluate(Waveform wave, long first, double phase, double[][] chunk, int count) {
        long phaseHigh = LinearTurns.highOf(phase);
        long phaseLow = LinearTurns.lowOf(phase);
        QuickPolynomial row = angles.wholeRow;
        if (isChirp && row != null) {
            putChirp(row, first, phaseHigh, phaseLow, chunk, count);
        } else {
            for (int i = 0; i < count; i++) {
                angles.put(first + i, 0, 0, phaseHigh, phaseLow, chunk, i);
            }
        }
        AngleChunk.evaluate(kernels, wave, chunk, count);
    }

    /**
     * Steps by differences, with no carry from the tails. Over 511 steps, the first difference is taken 511 times and
     * the second under 2^17 times. So a tail stays under 2^60.1 units of 2^-96. The error in those units is under 8 from
     * the start, 511·13 from the first difference, 2^16 from the second and 2^7 from the cast: under 2^-79.8 turns.
     */
    private void putChirp(QuickPolynomial row, long first, long phaseHigh, long phaseLow, double[][] chunk, int count) {
        long high = row.high(first);
        long low = row.low(first);
        // At the last long, the next index wraps round, but no step is taken.
        long stepHigh = row.high(first + 1) - high;
        long stepHead = stepHigh >>> SPARE_BITS;
        long stepTail = PhaseAngles.tailUnits(stepHigh, row.low(first + 1) - low);
        long head = (high + phaseHigh) >>> SPARE_BITS;
        long tail = PhaseAngles.tailUnits(high + phaseHigh, low + phaseLow);
        double[] heads = chunk[AngleChunk.HI];
        double[] tails = chunk[AngleChunk.LO];
        for (int i = 0; i < count; i++) {
            heads[i] = (double) (head & HEAD_MASK) * 0x1p-53;
            tails[i] = (double) tail * 0x1p-96;
            head += stepHead;
            tail += stepTail;
            stepHead += bendHead;
            stepTail += bendTail;
        }
    }

    private void copy(
            TrigFunction function,
            long first,
            double phase,
            double[][] chunk,
            int count,
            double[] out,
            int at,
            int stride) {
        double[] values = AngleChunk.strip(chunk, function);
        for (int i = 0; i < count; i++) {
            double value = values[i];
            out[at + i * stride] =
                    Double.isNaN(value) ? settle(function, first, phase, chunk, i, ResultFormat.BINARY64) : value;
        }
    }

    /** The nearest double rounds on to the nearest float, unless it is itself a midpoint of two. */
    private void copy(
            TrigFunction function,
            long first,
            double phase,
            double[][] chunk,
            int count,
            float[] out,
            int at,
            int stride) {
        double[] values = AngleChunk.strip(chunk, function);
        for (int i = 0; i < count; i++) {
            double value = values[i];
            boolean isSure = Math.abs(value) >= Float.MIN_NORMAL
                    && Double.doubleToRawLongBits(value) << (Long.SIZE - EXTRA_BITS) != Long.MIN_VALUE;
            out[at + i * stride] =
                    (float) (isSure ? value : settle(function, first, phase, chunk, i, ResultFormat.BINARY32));
        }
    }

    private double settle(
            TrigFunction function, long first, double phase, double[][] chunk, int i, ResultFormat format) {
        return angles.settle(
                function, chunk[AngleChunk.HI][i], chunk[AngleChunk.LO][i], first + i, 0, 0, phase, format);
    }
}
