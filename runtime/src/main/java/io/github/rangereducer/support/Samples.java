package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Fills arrays of type A with one frequency's samples. A table holds the points of a chunk's first samples. Each chunk
 * rotates that table by its own first angle, and then mends the values that this leaves in doubt.
 *
 * <p>A tuner may drop a frequency after one block. So the first fills keep nothing, and make a short table in scratch.
 */
abstract class Samples<A> {
    static final int UPPER_ENDS = OscillatorKernels.STRIP;
    static final int LOWER_ENDS = 2 * OscillatorKernels.STRIP;

    /** Doubts come in runs and in patterns, so a run of this length is looked through before the next search. */
    static final int RUN = 32;

    private static final int SCRATCH_LENGTH = 3 * OscillatorKernels.STRIP;
    private static final int TABLE_LENGTH = 5 * OscillatorKernels.STRIP;
    private static final int LONGEST_KEPT_CYCLE = 512;

    /** For a block of a few hundred values, the points then cost about as much as the extra rotations. */
    private static final int SHORT_TABLE = 32;

    /** By so many values, short tables have cost as much as a whole one. */
    private static final int VALUES_WITHOUT_TABLE = 1024;

    /** Of a distance from a zero, in turns. */
    private static final int MAX_ZEROS = 59;

    final OscillatorKernels kernels;
    final LinearTurns turns;

    private final Frequency frequency;
    private final Cycle cycle;
    private final ScratchPool<A> shortTables;

    /** By a waveform's width, less one. */
    private final AtomicReferenceArray<@Nullable A> tables = new AtomicReferenceArray<>(2);

    /** For each waveform and each sign of the angles, a short cycle with no phase. */
    private final AtomicReferenceArray<@Nullable A> keptCycles = new AtomicReferenceArray<>(2 * Waveform.COUNT);

    /** Only chooses between ways to the same bits, so threads may race for it. */
    private int valuesSoFar;

    Samples(Frequency frequency, OscillatorKernels kernels, ScratchPool<A> shortTables) {
        this.frequency = frequency;
        this.kernels = kernels;
        this.shortTables = shortTables;
        BigInteger scaled = frequency.scaled(LinearTurns.SCALE);
        turns = new LinearTurns(scaled);
        cycle = new Cycle(frequency.cycle(), scaled);
    }

    abstract A newArray(int length);

    abstract A borrow(int length);

    abstract void release(A scratch);

    /** Makes point i of a table that of a sample with no phase, plus an advance in units of 2^-64 turns. */
    abstract void point(long index, long advance, A table, int i);

    /**
     * Writes at most as many values as the table has points, from the sample {@code first} on. The ends are
     * scratch.
     */
    abstract void chunk(Waveform wave, long first, double phase, A table, A ends, A out, int offset, int values);

    /** A cosine is the sine a quarter turn on. */
    static long advance(boolean isCosine) {
        return isCosine ? Circle.QUARTER_TURN : 0;
    }

    /** The range must have been checked, and not be empty. The phase is finite. */
    final void fill(Waveform wave, long first, double phase, A out, int offset, int count) {
        if (!keepsTables()) {
            valuesSoFar += Math.max(SHORT_TABLE, Math.min(count * wave.width, VALUES_WITHOUT_TABLE + 1));
        }
        if (cycle.knowsSigns(phase) && (count > cycle.length || keepsCycles(phase))) {
            int before = cycle.withFirstSign(first, phase, count);
            repeat(wave, first, phase, out, offset, before);
            if (before < count) {
                repeat(wave, first + before, phase, out, offset + before * wave.width, count - before);
            }
        } else {
            compute(wave, first, phase, out, offset, count);
        }
    }

    /**
     * Rounds a sine that is beside a zero, where a nearly round period puts sample after sample. Returns NaN if the
     * angle is too far from the zero or too near, or in doubt. The phase's parts are those of {@link LinearTurns}.
     */
    final double besideZero(long index, long phaseHigh, long phaseFine, ResultFormat format) {
        long fine = turns.fine(index) + phaseFine;
        long angle = turns.high(index) + phaseHigh + (fine >> LinearTurns.FINE_BITS);
        long before = angle << 1 >> (Long.SIZE - 1);
        long high = (angle << 1 >> 1) ^ before;
        // With the phase and the complement, the distance is off by under 4.2·2^-125. So the word is off by under 1.6.
        int zeros = Long.numberOfLeadingZeros(high);
        if (zeros > MAX_ZEROS) {
            return Double.NaN;
        }
        long low = (fine ^ before) << (Long.SIZE - LinearTurns.FINE_BITS);
        long word = ((high << zeros) | (low >>> (Long.SIZE - zeros))) >>> 1;
        double magnitude = SmallAngles.evaluate(true, false, word, zeros - 2, format);
        return angle < 0 ? -magnitude : magnitude;
    }

    /** For any sample that the kernels leave in doubt. */
    final double settle(long index, double phase, boolean isCosine, ResultFormat format) {
        if (cycle.isOnZero(turns.high(index) + LinearTurns.highOf(phase) + advance(isCosine), phase)) {
            return !isCosine && cycle.isNegative(index, phase) ? -0.0 : 0.0;
        }
        return frequency.sample(isCosine ? TrigFunction.COS : TrigFunction.SIN, index, phase, format);
    }

    private boolean keepsTables() {
        return valuesSoFar > VALUES_WITHOUT_TABLE;
    }

    private boolean keepsCycles(double phase) {
        return cycle.length <= LONGEST_KEPT_CYCLE && phase == 0 && keepsTables();
    }

    /** Copies one cycle, so that its zeros, which are always in doubt, are mended only once. They have one sign. */
    private void repeat(Waveform wave, long first, double phase, A out, int offset, int count) {
        int computed = Math.min(count, cycle.length);
        if (keepsCycles(phase)) {
            A kept = keptCycle(wave, cycle.isNegative(first, 0));
            int start = (int) Math.floorMod(first, (long) cycle.length);
            int beforeEnd = Math.min(computed, cycle.length - start) * wave.width;
            System.arraycopy(kept, start * wave.width, out, offset, beforeEnd);
            System.arraycopy(kept, 0, out, offset + beforeEnd, computed * wave.width - beforeEnd);
        } else {
            compute(wave, first, phase, out, offset, computed);
        }
        int values = count * wave.width;
        int done = computed * wave.width;
        while (done < values) {
            int more = Math.min(done, values - done);
            System.arraycopy(out, offset, out, offset + done, more);
            done += more;
        }
    }

    private void compute(Waveform wave, long first, double phase, A out, int offset, int count) {
        int values = count * wave.width;
        if (keepsTables()) {
            rotate(wave, first, phase, keptTable(wave), OscillatorKernels.CHUNK, out, offset, values);
            return;
        }
        A table = shortTables.take();
        if (table == null) {
            table = newArray(TABLE_LENGTH);
            shortTables.keep(table);
        }
        int points = Math.min(values, SHORT_TABLE);
        putPoints(wave, table, points);
        rotate(wave, first, phase, table, points, out, offset, values);
        shortTables.release(table);
    }

    private void rotate(Waveform wave, long first, double phase, A table, int points, A out, int offset, int values) {
        A scratch = borrow(SCRATCH_LENGTH);
        int done = 0;
        while (done < values) {
            int more = Math.min(values - done, points);
            chunk(wave, first + wave.samplesIn(done), phase, table, scratch, out, offset + done, more);
            done += more;
        }
        release(scratch);
    }

    /** For pairs, every other point is a quarter turn on, so that the values come out interleaved. */
    private void putPoints(Waveform wave, A table, int points) {
        for (int i = 0; i < points; i++) {
            point(wave.samplesIn(i), advance(wave == Waveform.COS_SIN && wave.isCosine(i)), table, i);
        }
    }

    private A keptTable(Waveform wave) {
        A table = tables.get(wave.width - 1);
        if (table == null) {
            table = newArray(TABLE_LENGTH);
            putPoints(wave, table, OscillatorKernels.CHUNK);
            tables.set(wave.width - 1, table);
        }
        return table;
    }

    private A keptCycle(Waveform wave, boolean negative) {
        int slot = 2 * wave.number + (negative ? 1 : 0);
        A kept = keptCycles.get(slot);
        if (kept == null) {
            kept = newArray(cycle.length * wave.width);
            compute(wave, cycle.start(negative), 0, kept, 0, cycle.length);
            keptCycles.set(slot, kept);
        }
        return kept;
    }
}
