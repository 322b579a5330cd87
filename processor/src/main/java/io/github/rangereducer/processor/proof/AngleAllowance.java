package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;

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

    /** One slack for every input of a reduction whose residual, error and low part keep these bounds. */
    double slackFor(double residual, double error, double low) throws Unproved {
        Unproved.unless(residual <= maxY && low <= maxLow, "a residual may be too large for sin, cos and tan");
        return Directed.addUp(forReduction(error, low), floor());
    }

    /** What a slack may add to the fast path's error. A faithful result's bound has room for any slack already. */
    double addedBy(double slack) throws Unproved {
        Unproved.unless(slack <= maxSlack, "a reduction's error may be too large to allow for");
        // A tangent's error, over 1 + tan^2, is at most sqrt(2) times that of its waves.
        return guard == 1 ? Directed.multiplyUp(1.5, slack) : 0;
    }
}
