package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;

/**
 * What a wave needs of its slack: {@code byError * e + byLow * |yl| + floor}, where e is the change in the wave that the
 * reduction's error causes.
 */
public record SlackNeed(double byError, double byLow, double floor) {
    SlackNeed max(SlackNeed other) {
        return new SlackNeed(
                Math.max(byError, other.byError), Math.max(byLow, other.byLow), Math.max(floor, other.floor));
    }

    /** The part that is due to the reduction, for a wave of at most this slope. */
    double after(double maxSlope, double error, double low) {
        return Directed.addUp(
                Directed.multiplyUp(Directed.multiplyUp(byError, maxSlope), error), Directed.multiplyUp(byLow, low));
    }
}
