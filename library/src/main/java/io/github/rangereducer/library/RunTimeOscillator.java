package io.github.rangereducer.library;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.support.ExactPeriod;
import io.github.rangereducer.support.Oscillation;

/** The oscillator of a period that is known only at run time. */
abstract class RunTimeOscillator implements Oscillator {
    private final Oscillation oscillation;

    RunTimeOscillator(ExactPeriod period) {
        oscillation = Oscillation.of(period, ReadyMade_SamplesImpl.Kernels.INSTANCE);
    }

    @Override
    public final void fillSin(long first, double phase, double[] out, int offset, int count) {
        oscillation.fillSin(first, phase, out, offset, count);
    }

    @Override
    public final void fillSin(long first, double[] out, int offset, int count) {
        oscillation.fillSin(first, 0, out, offset, count);
    }

    @Override
    public final void fillSin(long first, double phase, float[] out, int offset, int count) {
        oscillation.fillSin(first, phase, out, offset, count);
    }

    @Override
    public final void fillSin(long first, float[] out, int offset, int count) {
        oscillation.fillSin(first, 0, out, offset, count);
    }

    @Override
    public final void fillCos(long first, double phase, double[] out, int offset, int count) {
        oscillation.fillCos(first, phase, out, offset, count);
    }

    @Override
    public final void fillCos(long first, double[] out, int offset, int count) {
        oscillation.fillCos(first, 0, out, offset, count);
    }

    @Override
    public final void fillCos(long first, double phase, float[] out, int offset, int count) {
        oscillation.fillCos(first, phase, out, offset, count);
    }

    @Override
    public final void fillCos(long first, float[] out, int offset, int count) {
        oscillation.fillCos(first, 0, out, offset, count);
    }

    @Override
    public final void fillCosSin(long first, double phase, double[] out, int offset, int count) {
        oscillation.fillCosSin(first, phase, out, offset, count);
    }

    @Override
    public final void fillCosSin(long first, double[] out, int offset, int count) {
        oscillation.fillCosSin(first, 0, out, offset, count);
    }

    @Override
    public final void fillCosSin(long first, double phase, float[] out, int offset, int count) {
        oscillation.fillCosSin(first, phase, out, offset, count);
    }

    @Override
    public final void fillCosSin(long first, float[] out, int offset, int count) {
        oscillation.fillCosSin(first, 0, out, offset, count);
    }
}
