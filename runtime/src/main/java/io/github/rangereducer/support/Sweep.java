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
                            (float) settle(function, first + done, phase, chunk, i, ResultFormat.BINARY32);
                }
            }
        }
        AngleChunk.release(chunk);
    }

    private void evaluate(Waveform wave, long first, double phase, double[][] chunk, int count) {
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
    }

    private void mend(TrigFunction function, long first, double phase, double[][] chunk, int count) {
        double[] values = AngleChunk.strip(chunk, function);
        for (int i = AngleChunk.nextNaN(values, 0, count); i < count; i = AngleChunk.nextNaN(values, i + 1, count)) {
            values[i] = settle(function, first, phase, chunk, i, ResultFormat.BINARY64);
        }
    }

    private double settle(
            TrigFunction function, long first, double phase, double[][] chunk, int i, ResultFormat format) {
        return angles.settle(
                function, chunk[AngleChunk.HI][i], chunk[AngleChunk.LO][i], first + i, 0, 0, phase, format);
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
