package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** The oscillator of a phase whose frequency changes. Each chunk's angles are made afresh, so nothing drifts. */
final class Sweep extends Oscillation {
    /** The bits that a double has beyond a float. */
    private static final int EXTRA_BITS = 29;

    private final PhaseWords words;
    private final PhaseShortcuts shortcuts;
    private final PhaseKernels kernels;
    private final @Nullable Chirp chirp;

    Sweep(ExactPhase exact, PhaseKernels kernels) {
        this.kernels = kernels;
        words = new PhaseWords(exact);
        shortcuts = new PhaseShortcuts(exact, words);
        chirp = exact.degree() == 2 ? new Chirp(exact, words) : null;
    }

    @Override
    void write(Waveform wave, long first, double phase, double[] out, int offset, int count) {
        double[][] chunk = AngleChunk.borrow();
        for (int done = 0, more; done < count; done += more) {
            more = Math.min(count - done, AngleChunk.LENGTH);
            evaluate(wave, first + done, phase, chunk, more);
            for (int place = 0; place < wave.width; place++) {
                mend(wave.function(place), first + done, phase, chunk, more);
            }
            double[] values = AngleChunk.strip(chunk, wave.function(0));
            if (wave == Waveform.COS_SIN) {
                double[] sines = chunk[AngleChunk.SIN];
                for (int i = 0, at = offset + 2 * done; i < more; i++) {
                    out[at + 2 * i] = values[i];
                    out[at + 2 * i + 1] = sines[i];
                }
            } else {
                System.arraycopy(values, 0, out, offset + done, more);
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
                TrigFunction function = wave.function(place);
                double[] values = AngleChunk.strip(chunk, function);
                int at = offset + done * wave.width + place;
                int i = narrow(values, 0, more, out, at, wave.width);
                for (; i < more; i = narrow(values, i + 1, more, out, at, wave.width)) {
                    out[at + i * wave.width] =
                            (float) shortcuts.sample(function, first + done + i, phase, ResultFormat.BINARY32);
                }
            }
        }
        AngleChunk.release(chunk);
    }

    private void evaluate(Waveform wave, long first, double phase, double[][] chunk, int count) {
        if (chirp != null) {
            chirp.put(first, LinearTurns.highOf(phase), LinearTurns.lowOf(phase), chunk, count);
        } else {
            putOneByOne(first, phase, chunk, count);
        }
        AngleChunk.evaluate(kernels, wave, chunk, count);
    }

    private void putOneByOne(long first, double phase, double[][] chunk, int count) {
        long coarsePhase = PhaseWords.ofTurns(phase, 0);
        long finePhase = PhaseWords.ofTurns(phase, PhaseWords.STEP);
        long[] angles = AngleChunk.borrowWords();
        for (int i = 0; i < count; i++) {
            angles[AngleChunk.LIST + i] = first + i;
        }
        words.put(angles, AngleChunk.LIST, angles, count);
        for (int i = 0; i < count; i++) {
            long lower = angles[2 * i + 1] + finePhase;
            long upper = PhaseWords.upper(angles[2 * i] + coarsePhase, lower);
            chunk[AngleChunk.HI][i] = PhaseAngles.head(upper);
            chunk[AngleChunk.LO][i] = PhaseAngles.tail(upper, lower);
        }
        AngleChunk.release(angles);
    }

    private void mend(TrigFunction function, long first, double phase, double[][] chunk, int count) {
        double[] values = AngleChunk.strip(chunk, function);
        for (int i = AngleChunk.nextNaN(values, 0, count); i < count; i = AngleChunk.nextNaN(values, i + 1, count)) {
            values[i] = shortcuts.sample(function, first + i, phase, ResultFormat.BINARY64);
        }
    }

    /**
     * Writes floats up to the first that is in doubt, and returns its place or the count. The nearest double rounds on
     * to the nearest normal float, unless it is itself a midpoint of two.
     */
    private static int narrow(double[] values, int from, int count, float[] out, int at, int stride) {
        for (int i = from; i < count; i++) {
            double value = values[i];
            boolean isMidpoint = Double.doubleToRawLongBits(value) << (Long.SIZE - EXTRA_BITS) == Long.MIN_VALUE;
            if (isMidpoint || !(Math.abs(value) >= Float.MIN_NORMAL)) {
                return i;
            }
            out[at + i * stride] = (float) value;
        }
        return count;
    }
}
