package io.github.rangereducer.support;

import org.jspecify.annotations.Nullable;

/** The oscillator of one frequency. Threads that race for a part of it make equal ones, so no lock is needed. */
final class SteadyOscillation extends Oscillation {
    private final Frequency frequency;
    private final OscillatorKernels kernels;
    private @Nullable DoubleSamples doubles;
    private @Nullable FloatSamples floats;

    SteadyOscillation(Frequency frequency, OscillatorKernels kernels) {
        this.frequency = frequency;
        this.kernels = kernels;
    }

    @Override
    void write(Waveform wave, long first, double phase, double[] out, int offset, int count) {
        DoubleSamples known = doubles;
        if (known == null) {
            known = new DoubleSamples(frequency, kernels);
            doubles = known;
        }
        known.fill(wave, first, phase, out, offset, count);
    }

    @Override
    void write(Waveform wave, long first, double phase, float[] out, int offset, int count) {
        FloatSamples known = floats;
        if (known == null) {
            known = new FloatSamples(frequency, kernels);
            floats = known;
        }
        known.fill(wave, first, phase, out, offset, count);
    }
}
