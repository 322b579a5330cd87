package io.github.rangereducer.examples;

import io.github.rangereducer.library.Periods;
import io.github.rangereducer.library.Phase;

/** A local oscillator whose frequency, of any sign, can change at any sample, with no jump in phase. */
final class Tuner {
    private final double sampleRate;
    private Phase tone;
    private long tunedAt;

    /** In turns, at the sample {@link #tunedAt}. Each change of frequency rounds it, by about 1e-16. */
    private double phase;

    Tuner(double sampleRate, double frequency) {
        this.sampleRate = sampleRate;
        tone = Phase.of(sampleRate, frequency);
    }

    /** From this sample on, the phase advances at the new rate. */
    void retune(long sample, double frequency) {
        Phase next = Phase.of(sampleRate, frequency);
        phase = Periods.turns().fraction(phase, tone.fraction(sample - tunedAt));
        tone = next;
        tunedAt = sample;
    }

    /** Writes I/Q pairs, from this sample on. */
    void fill(long sample, double[] iq) {
        tone.fillCosSin(sample - tunedAt, phase, iq, 0, iq.length / 2);
    }
}
