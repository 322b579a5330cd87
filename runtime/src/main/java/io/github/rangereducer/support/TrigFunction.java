package io.github.rangereducer.support;

import java.util.Locale;

/** A function, and its symmetries at the angle quadrant·π/2 + θ, or quadrant·π/2 - θ if reflected. */
enum TrigFunction {
    SIN,
    COS,
    TAN;

    // On the axes, for an angle that is not negative, by the rules of IEEE 754's sinPi, cosPi and tanPi.
    private static final double[] SINES = {0.0, 1, 0.0, -1};
    private static final double[] TANGENTS = {0.0, Double.POSITIVE_INFINITY, -0.0, Double.NEGATIVE_INFINITY};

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

    /** The value at θ = 0. */
    double onAxis(int quadrant, boolean negativeAngle) {
        double[] values = this == TAN ? TANGENTS : SINES;
        return negativeAngle && this != COS ? -values[-quadrant & 3] : values[sineQuadrant(quadrant) & 3];
    }

    private int sineQuadrant(int quadrant) {
        return this == COS ? quadrant + 1 : quadrant;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
