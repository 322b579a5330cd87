package io.github.rangereducer.support;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Fills arrays of type A with one period's samples. A table holds the points of a chunk's first samples. Each chunk
 * rotates that table by its own first angle, and then mends the values that this leaves in doubt.
 */
abstract class Samples<A> {
    static final int UPPER_ENDS = OscillatorKernels.STRIP;
    static final int LOWER_ENDS = 2 * OscillatorKernels.STRIP;

    private static final int SCRATCH_LENGTH = 3 * OscillatorKernels.STRIP;
    private static final int TABLE_LENGTH = 5 * OscillatorKernels.STRIP;
    private static final int LONGEST_KEPT_CYCLE = 512;

    final OscillatorKernels kernels;
    final SampleTurns turns;
    final AccurateTrig accurate;

    private final Cycle cycle;

    /** By a waveform's width, less one. */
    private final AtomicReferenceArray<@Nullable A> tables = new AtomicReferenceArray<>(2);

    /** For each waveform, a short cycle from index 0 with no phase. */
    private final AtomicReferenceArray<@Nullable A> keptCycles = new AtomicReferenceArray<>(Waveform.values().length);

    Samples(ExactPeriod period, OscillatorKernels kernels) {
        this.kernels = kernels;
        turns = new SampleTurns(period);
        accurate = AccurateTrig.of(period);
        cycle = new Cycle(period);
    }

    abstract A newArray(int length);

    abstract A borrow(int length);

    abstract void release(A scratch);

    abstract void fillNaN(A out, int from, int to);

    /** Makes point i of a table that of a sample with no phase, plus an advance in units of 2^-64 turns. */
    abstract void point(long index, long advance, A table, int i);

    /** Writes at most a chunk of values, from the sample {@code first} on. The ends are scratch. */
    abstract void chunk(Waveform wave, long first, double phase, A table, A ends, A out, int offset, int values);

    /** A cosine is the sine a quarter turn on. */
    static long advance(boolean isCosine) {
        return isCosine ? Circle.QUARTER_TURN : 0;
    }

    /** The range must have been checked. */
    final void fill(Waveform wave, long first, double phase, A out, int offset, int count) {
        if (!Double.isFinite(phase)) {
            fillNaN(out, offset, offset + count * wave.width);
        } else if (count <= cycle.length) {
            fillWithinCycle(wave, first, phase, out, offset, count);
        } else {
            int negative = cycle.negativeAngles(first, phase, count);
            repeat(wave, first, phase, out, offset, negative);
            repeat(wave, first + negative, phase, out, offset + negative * wave.width, count - negative);
        }
    }

    /** Copies one cycle, so that its zeros, which are always in doubt, are mended only once. */
    private void repeat(Waveform wave, long first, double phase, A out, int offset, int count) {
        int computed = Math.min(count, cycle.length);
        fillWithinCycle(wave, first, phase, out, offset, computed);
        int values = count * wave.width;
        int done = computed * wave.width;
        while (done < values) {
            int more = Math.min(done, values - done);
            System.arraycopy(out, offset, out, offset + done, more);
            done += more;
        }
    }

    private void fillWithinCycle(Waveform wave, long first, double phase, A out, int offset, int count) {
        if (count == 0) {
            return;
        }
        if (cycle.length > LONGEST_KEPT_CYCLE || phase != 0 || first < 0) {
            compute(wave, first, phase, out, offset, count);
            return;
        }
        A kept = keptCycle(wave);
        int start = (int) (first % cycle.length);
        int beforeEnd = Math.min(count, cycle.length - start) * wave.width;
        System.arraycopy(kept, start * wave.width, out, offset, beforeEnd);
        System.arraycopy(kept, 0, out, offset + beforeEnd, count * wave.width - beforeEnd);
    }

    private void compute(Waveform wave, long first, double phase, A out, int offset, int count) {
        A table = table(wave);
        A scratch = borrow(SCRATCH_LENGTH);
        int values = count * wave.width;
        int done = 0;
        while (done < values) {
            int more = Math.min(values - done, OscillatorKernels.CHUNK);
            chunk(wave, first + wave.samplesIn(done), phase, table, scratch, out, offset + done, more);
            done += more;
        }
        release(scratch);
    }

    /** For pairs, every other point is a quarter turn on, so that the values come out interleaved. */
    private A table(Waveform wave) {
        A table = tables.get(wave.width - 1);
        if (table == null) {
            table = newArray(TABLE_LENGTH);
            for (int i = 0; i < OscillatorKernels.CHUNK; i++) {
                long advance = advance(wave == Waveform.COS_SIN && wave.isCosine(i));
                point(wave.samplesIn(i), advance, table, i);
            }
            tables.set(wave.width - 1, table);
        }
        return table;
    }

    private A keptCycle(Waveform wave) {
        A kept = keptCycles.get(wave.number);
        if (kept == null) {
            kept = newArray(cycle.length * wave.width);
            compute(wave, 0, 0, kept, 0, cycle.length);
            keptCycles.set(wave.number, kept);
        }
        return kept;
    }
}
