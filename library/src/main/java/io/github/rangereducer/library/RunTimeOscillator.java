package io.github.rangereducer.library;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.support.Oscillation;
import io.github.rangereducer.support.OscillatorKernels;
import org.jspecify.annotations.Nullable;

/** The oscillator of a period or a phase that is known only at run time. */
abstract class RunTimeOscillator implements Oscillator {
    /** Made by the first fill. Threads that race make equal ones, whose fields are final or made late too. */
    private transient @Nullable Oscillation oscillation;

    abstract Oscillation newOscillation();

    static OscillatorKernels oscillatorKernels() {
        return ReadyMade_SamplesImpl.Kernels.INSTANCE;
    }

    private Oscillation oscillation() {
        Oscillation known = oscillation;
        if (known == null) {
            known = newOscillation();
            oscillation = known;
        }
        return known;
    }

    // The fills are not final, so that a public subclass gets bridges to them, which reflection may call.

    @Override
    public void fillSin(long first, double phase, double[] out, int offset, int count) {
        oscillation().fillSin(first, phase, out, offset, count);
    }

    @Override
    public void fillSin(long first, double[] out, int offset, int count) {
        oscillation().fillSin(first, 0, out, offset, count);
    }

    @Override
    public void fillSin(long first, double phase, float[] out, int offset, int count) {
        oscillation().fillSin(first, phase, out, offset, count);
    }

    @Override
    public void fillSin(long first, float[] out, int offset, int count) {
        oscillation().fillSin(first, 0, out, offset, count);
    }

    @Override
    public void fillCos(long first, double phase, double[] out, int offset, int count) {
        oscillation().fillCos(first, phase, out, offset, count);
    }

    @Override
    public void fillCos(long first, double[] out, int offset, int count) {
        oscillation().fillCos(first, 0, out, offset, count);
    }

    @Override
    public void fillCos(long first, double phase, float[] out, int offset, int count) {
        oscillation().fillCos(first, phase, out, offset, count);
    }

    @Override
    public void fillCos(long first, float[] out, int offset, int count) {
        oscillation().fillCos(first, 0, out, offset, count);
    }

    @Override
    public void fillCosSin(long first, double phase, double[] out, int offset, int count) {
        oscillation().fillCosSin(first, phase, out, offset, count);
    }

    @Override
    public void fillCosSin(long first, double[] out, int offset, int count) {
        oscillation().fillCosSin(first, 0, out, offset, count);
    }

    @Override
    public void fillCosSin(long first, double phase, float[] out, int offset, int count) {
        oscillation().fillCosSin(first, phase, out, offset, count);
    }

    @Override
    public void fillCosSin(long first, float[] out, int offset, int count) {
        oscillation().fillCosSin(first, 0, out, offset, count);
    }
}
