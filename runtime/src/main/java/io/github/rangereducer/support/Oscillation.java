package io.github.rangereducer.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code Oscillator} for any period, with that interface's rules.
 *
 * <p>Instances are thread-safe, and build their tables on first use. Threads that race build equal tables, so no lock is
 * needed.
 */
public final class Oscillation {
    private final ExactPeriod period;
    private final OscillatorKernels kernels;
    private volatile @Nullable DoubleSamples doubles;
    private volatile @Nullable FloatSamples floats;

    private Oscillation(ExactPeriod period, OscillatorKernels kernels) {
        this.period = period;
        this.kernels = kernels;
    }

    /**
     * Returns the oscillator of a period.
     *
     * @param period in samples
     * @param kernels those of any generated class
     * @return a new instance
     */
    public static Oscillation of(ExactPeriod period, OscillatorKernels kernels) {
        return new Oscillation(Objects.requireNonNull(period, "period"), Objects.requireNonNull(kernels, "kernels"));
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
    public void fillSin(long first, double phase, double[] out, int offset, int count) {
        check(Waveform.SIN, first, out.length, offset, count);
        doubles().fill(Waveform.SIN, first, phase, out, offset, count);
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
    public void fillSin(long first, double phase, float[] out, int offset, int count) {
        check(Waveform.SIN, first, out.length, offset, count);
        floats().fill(Waveform.SIN, first, phase, out, offset, count);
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
    public void fillCos(long first, double phase, double[] out, int offset, int count) {
        check(Waveform.COS, first, out.length, offset, count);
        doubles().fill(Waveform.COS, first, phase, out, offset, count);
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
    public void fillCos(long first, double phase, float[] out, int offset, int count) {
        check(Waveform.COS, first, out.length, offset, count);
        floats().fill(Waveform.COS, first, phase, out, offset, count);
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
    public void fillCosSin(long first, double phase, double[] out, int offset, int count) {
        check(Waveform.COS_SIN, first, out.length, offset, count);
        doubles().fill(Waveform.COS_SIN, first, phase, out, offset, count);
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
    public void fillCosSin(long first, double phase, float[] out, int offset, int count) {
        check(Waveform.COS_SIN, first, out.length, offset, count);
        floats().fill(Waveform.COS_SIN, first, phase, out, offset, count);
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

    private DoubleSamples doubles() {
        DoubleSamples known = doubles;
        if (known == null) {
            known = new DoubleSamples(period, kernels);
            doubles = known;
        }
        return known;
    }

    private FloatSamples floats() {
        FloatSamples known = floats;
        if (known == null) {
            known = new FloatSamples(period, kernels);
            floats = known;
        }
        return known;
    }
}
