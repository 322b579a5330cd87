package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** The oscillator of a phase whose frequency changes. Each chunk's angles are made afresh, so nothing drifts. */
final class Sweep extends Oscillation {
    /** The bits that a double has beyond a float. */
    private static final int EXTRA_BITS = 29;

    private final PhaseAngles angles;
    private final PhaseKernels kernels;
    private final @Nullable Chirp chirp;

    Sweep(ExactPhase exact, PhaseKernels kernels) {
        this.kernels = kernels;
        angles = new PhaseAngles(exact);
        QuickPolynomial row = angles.wholeRow;
        chirp = exact.degree() == 2 && row != null ? new Chirp(exact, row) : null;
    }

    @Override
    void write(Waveform wave, long first, double phase, double[] out, int offset, int count) {
        double[][] chunk = AngleChunk.borrow();
        for (int done = 0, more; done < count; done += more) {
            more = Math.min(count - done, AngleChunk.LENGTH);
            evaluate(wave, first + done, phase, chunk, more, ResultFormat.BINARY64);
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
            evaluate(wave, first + done, phase, chunk, more, ResultFormat.BINARY32);
            for (int place = 0; place < wave.width; place++) {
                double[] values = AngleChunk.strip(chunk, wave.function(place));
                for (int i = 0, at = offset + done * wave.width + place; i < more; i++, at += wave.width) {
                    out[at] = (float) values[i];
                }
            }
        }
        AngleChunk.release(chunk);
    }

    /** Leaves values in the waveform's strips that round to the nearest ones of the format. */
    private void evaluate(Waveform wave, long first, double phase, double[][] chunk, int count, ResultFormat format) {
        long phaseHigh = LinearTurns.highOf(phase);
        long phaseLow = LinearTurns.lowOf(phase);
        if (chirp != null) {
            chirp.put(first, phaseHigh, phaseLow, chunk, count);
        } else {
            for (int i = 0; i < count; i++) {
                angles.put(first + i, 0, 0, phaseHigh, phaseLow, chunk, i);
            }
        }
        AngleChunk.evaluate(kernels, wave, chunk, count);
        for (int place = 0; place < wave.width; place++) {
            TrigFunction function = wave.function(place);
            double[] values = AngleChunk.strip(chunk, function);
            for (int i = nextDoubt(values, 0, count, format); i < count; i = nextDoubt(values, i + 1, count, format)) {
                values[i] = angles.settle(function, chunk[AngleChunk.HI][i], chunk[AngleChunk.LO][i], first + i, 0, 0, phase, format);
            }
        }
    }

    /** The nearest double rounds on to the nearest normal float, unless it is itself a midpoint of two. */
    private static int nextDoubt(double[] values, int from, int count, ResultFormat format) {
        if (format == ResultFormat.BINARY64) {
            return AngleChunk.nextNaN(values, from, count);
        }
        for (int i = from; i < count; i++) {
            if (!(Math.abs(values[i]) >= Float.MIN_NORMAL) || Double.doubleToRawLongBits(values[i]) << (Long.SIZE - EXTRA_BITS) == Long.MIN_VALUE) {
                return i;
            }
        }
        return count;
    }
}
