package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;

/**
 * What the kernels of sin, cos and tan ask of any reduction that feeds them, under either rounding. Its residual must be
 * at most {@code maxY}, both true and computed, and its low part at most {@code maxLow}. Its slack must be at least
 * {@link #forReduction} plus {@link #floor}, and at most {@code maxSlack}.
 *
 * @param guard 1, or for a faithful result how far it must exceed its error
 */
public record AngleAllowance(
        double maxY, double maxLow, double maxSlack, double maxSlope, SlackNeed need, double guard) {
    /** For a residual with an error and a low part of these sizes, in the units of x. It is linear in both. */
    public double forReduction(double error, double low) {
        return Directed.multiplyUp(need.after(maxSlope, error, low), guard);
    }

    public double floor() {
        return Directed.multiplyUp(need.floor(), guard);
    }
}
