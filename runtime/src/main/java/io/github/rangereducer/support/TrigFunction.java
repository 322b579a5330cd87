package io.github.rangereducer.support;

import java.util.Locale;

/** A function, and its symmetries at the angle quadrant·π/2 + θ, or quadrant·π/2 - θ if reflected. */
enum TrigFunction {
    SIN,
    COS,
    TAN;

    /** Whether the magnitude is sin θ rather than cos θ; for the tangent, sin θ / cos θ rather than its inverse. */
    boolean leadsWithSine(int quadrant) {
        return (sineQuadrant(quadrant) & 1) == 0;
    }

    boolean isNegative(int quadrant, boolean reflected) {
        if (this == TAN) {
            return reflected == leadsWithSine(quadrant);
        }
        return ((sineQuadrant(quadrant) & 2) != 0) ^ (reflected && leadsWithSine(quadrant));
    }

    private int sineQuadrant(int quadrant) {
        return this == COS ? quadrant + 1 : quadrant;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
