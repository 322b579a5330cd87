package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.logic.Tolerance;

/**
 * What a wave needs of its slack: {@code byError * e + byLow * |yl| + byY * |y| + bySine * |S| + floor}, where e is the
 * change in the wave that the reduction's error causes.
 */
record SlackNeed(double byError, double byLow, double byY, double bySine, double floor) {
    static SlackNeed atLeast(double floor) {
        return new SlackNeed(1, 0, 0, 0, floor);
    }

    SlackNeed max(SlackNeed other) {
        return new SlackNeed(
                Math.max(byError, other.byError),
                Math.max(byLow, other.byLow),
                Math.max(byY, other.byY),
                Math.max(bySine, other.bySine),
                Math.max(floor, other.floor));
    }

    /** The same with the terms in y and S at their greatest, and so in the floor. */
    SlackNeed anywhere(double maxY) {
        return new SlackNeed(byError, byLow, 0, 0, Directed.sumUp(floor, bySine, Directed.multiplyUp(byY, maxY)));
    }

    /** The part that is due to the reduction, for a wave of at most this slope. */
    double after(double maxSlope, double error, double low) {
        return Directed.addUp(
                Directed.multiplyUp(Directed.multiplyUp(byError, maxSlope), error), Directed.multiplyUp(byLow, low));
    }

    /** For a wave of at most this slope, where S is zero or its term is in the floor. */
    Tolerance.Need forSlope(double maxSlope) {
        return new Tolerance.Need(Directed.multiplyUp(byError, maxSlope), byLow, byY, floor);
    }
}
