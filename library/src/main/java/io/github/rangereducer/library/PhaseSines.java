package io.github.rangereducer.library;

import io.github.rangereducer.support.PhaseKernels;

/** Hands the runtime the kernels that the processor proves and prints as {@link AnyPhase}. */
final class PhaseSines implements PhaseKernels {
    static final PhaseKernels INSTANCE = new PhaseSines();

    private PhaseSines() {
        if (!PhaseKernels.areProvedFor(AnyPhase.ERROR, AnyPhase.MAX_HIGH, AnyPhase.MAX_LOW, AnyPhase.HEAD_BITS)) {
            throw new IllegalStateException("the kernels are not proved for the runtime's angles");
        }
    }

    @Override
    public double sin(double hi, double lo) {
        return AnyPhase.sin(hi, lo);
    }

    @Override
    public double cos(double hi, double lo) {
        return AnyPhase.cos(hi, lo);
    }

    @Override
    public void sin(double[] hi, double[] lo, double[] out, int from, int to) {
        AnyPhase.sin(hi, lo, out, from, to);
    }

    @Override
    public void cos(double[] hi, double[] lo, double[] out, int from, int to) {
        AnyPhase.cos(hi, lo, out, from, to);
    }

    @Override
    public void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to) {
        AnyPhase.sinCos(hi, lo, sin, cos, from, to);
    }
}
