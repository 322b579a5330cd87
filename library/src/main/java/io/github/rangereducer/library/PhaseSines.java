package io.github.rangereducer.library;

import io.github.rangereducer.support.PhaseKernels;

/** The sines of turns at both ends of an angle's error. If they agree, so does every angle between. */
final class PhaseSines implements PhaseKernels {
    static final PhaseKernels INSTANCE = new PhaseSines();

    /** Also covers the rounding of its sum with a low part. */
    private static final double MARGIN = 2 * ERROR;

    @Override
    public double sin(double hi, double lo) {
        double upper = Periods.turns().sin(hi, lo + MARGIN);
        return upper == Periods.turns().sin(hi, lo - MARGIN) ? upper : Double.NaN;
    }

    @Override
    public double cos(double hi, double lo) {
        double upper = Periods.turns().cos(hi, lo + MARGIN);
        return upper == Periods.turns().cos(hi, lo - MARGIN) ? upper : Double.NaN;
    }

    @Override
    public void sin(double[] hi, double[] lo, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = sin(hi[i], lo[i]);
        }
    }

    @Override
    public void cos(double[] hi, double[] lo, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = cos(hi[i], lo[i]);
        }
    }

    @Override
    public void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to) {
        sin(hi, lo, sin, from, to);
        cos(hi, lo, cos, from, to);
    }
}
