package io.github.rangereducer.examples;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;

/** A local oscillator whose frequency can change at any sample, with no jump in phase. */
final class Tuner {
    private final double sampleRate;
    private Periodic period;
    private long tunedAt;

    /** In turns, at the sample {@link #tunedAt}. Each change of frequency rounds it, by about 1e-16. */
    private double phase;

    Tuner(double sampleRate, double frequency) {
        this.sampleRate = sampleRate;
        period = Periods.ofRatio(sampleRate, frequency);
    }

    /** From this sample on, the phase advances at the new rate. */
    void retune(long sample, double frequency) {
        Periodic next = Periods.ofRatio(sampleRate, frequency);
        phase = Periods.turns().fraction(phase, period.fraction(sample - tunedAt));
        period = next;
        tunedAt = sample;
    }

    /** Writes I/Q pairs, from this sample on. */
    void fill(long sample, double[] iq) {
        period.fillCosSin(sample - tunedAt, phase, iq, 0, iq.length / 2);
    }
}
