package io.github.rangereducer.support;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The methods of {@code Oscillator} for any period or phase, with that interface's rules. Instances are thread-
 * safe.
 */
public abstract class Oscillation {
    Oscillation() {}

    /**
     * Returns the oscillator of a period.
     *
     * @param period in samples
     * @param kernels those of any generated class
     * @return a new instance
     */
    public static Oscillation of(ExactPeriod period, OscillatorKernels kernels) {
        return new SteadyOscillation(new PeriodFrequency(period), Objects.requireNonNull(kernels, "kernels"));
    }

    /**
     * Returns the oscillator of a phase.
     *
     * @param phase of the time in samples
     * @param steady the kernels for a frequency that does not change
     * @param changing those for any other, asked for only then
     * @return a new instance
     */
    public static Oscillation of(ExactPhase phase, OscillatorKernels steady, Supplier<PhaseKernels> changing) {
        return phase.degree() <= 1
                ? new SteadyOscillation(new PhaseFrequency(phase), steady)
                : new Sweep(phase, changing.get());
    }

    /**
     * Writes the sines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillSin(long first, double phase, double[] out, int offset, int count) {
        fill(Waveform.SIN, first, phase, out, offset, count);
    }

    /**
     * Writes the sines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillSin(long first, double phase, float[] out, int offset, int count) {
        fill(Waveform.SIN, first, phase, out, offset, count);
    }

    /**
     * Writes the cosines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillCos(long first, double phase, double[] out, int offset, int count) {
        fill(Waveform.COS, first, phase, out, offset, count);
    }

    /**
     * Writes the cosines of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillCos(long first, double phase, float[] out, int offset, int count) {
        fill(Waveform.COS, first, phase, out, offset, count);
    }

    /**
     * Writes the cosine and then the sine of each of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillCosSin(long first, double phase, double[] out, int offset, int count) {
        fill(Waveform.COS_SIN, first, phase, out, offset, count);
    }

    /**
     * Writes the cosine and then the sine of each of consecutive samples.
     *
     * @param first the index of the first sample
     * @param phase in turns
     * @param out receives the values
     * @param offset where the first value goes
     * @param count the number of samples
     */
    public final void fillCosSin(long first, double phase, float[] out, int offset, int count) {
        fill(Waveform.COS_SIN, first, phase, out, offset, count);
    }

    /** The range has been checked, and is not empty. The phase is finite. */
    abstract void write(Waveform wave, long first, double phase, double[] out, int offset, int count);

    abstract void write(Waveform wave, long first, double phase, float[] out, int offset, int count);

    private void fill(Waveform wave, long first, double phase, double[] out, int offset, int count) {
        check(wave, first, out.length, offset, count);
        if (count > 0 && Double.isFinite(phase)) {
            write(wave, first, phase, out, offset, count);
        } else {
            Arrays.fill(out, offset, offset + count * wave.width, Double.NaN);
        }
    }

    private void fill(Waveform wave, long first, double phase, float[] out, int offset, int count) {
        check(wave, first, out.length, offset, count);
        if (count > 0 && Double.isFinite(phase)) {
            write(wave, first, phase, out, offset, count);
        } else {
            Arrays.fill(out, offset, offset + count * wave.width, Float.NaN);
        }
    }

    private static void check(Waveform wave, long first, int length, int offset, int count) {
        long values = (long) count * wave.width;
        if (offset < 0 || count < 0 || offset + values > length) {
            throw new IndexOutOfBoundsException(
                    "Range [" + offset + ", " + (offset + values) + ") out of bounds for length " + length);
        }
        if (count > 0 && first > Long.MAX_VALUE - (count - 1)) {
            throw new IllegalArgumentException(count + " samples from index " + first + " go past Long.MAX_VALUE");
        }
    }
}
