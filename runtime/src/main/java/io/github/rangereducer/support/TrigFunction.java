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

    /** The value at θ = 0, by the rules of IEEE 754's sinPi, cosPi and tanPi. */
    double onAxis(int quadrant, boolean negativeAngle) {
        double sign = (sineQuadrant(quadrant) & 2) == 0 ? 1 : -1;
        if (!leadsWithSine(quadrant)) {
            return this == TAN ? sign * Double.POSITIVE_INFINITY : sign;
        }
        double zero = negativeAngle && this != COS ? -0.0 : 0.0;
        return this == TAN ? sign * zero : zero;
    }

    private int sineQuadrant(int quadrant) {
        return this == COS ? quadrant + 1 : quadrant;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
