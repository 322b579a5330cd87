package io.github.rangereducer.support;

/** How two positive, finite numbers a and b fix an angle φ. */
enum AngleEquation {
    /** tan φ = a/b, and φ < π/4. */
    TANGENT,
    /** sin φ = a, b = 1, and φ < π/6. */
    SINE,
    /** sin²φ = a, b = 1, and φ < π/6. */
    SQUARED_SINE;

    /** Returns a/tan φ, with a relative error under 2^-52. */
    double adjacent(double a, double b) {
        return this == TANGENT ? b : Math.sqrt(this == SINE ? 1 - a * a : a * (1 - a));
    }

    /** Returns sin²φ. */
    Rational squaredSine(double a, double b) {
        if (this == SQUARED_SINE) {
            return Rational.of(a);
        }
        return this == SINE ? square(a) : square(a).over(square(a).plus(square(b)));
    }

    private static Rational square(double x) {
        Rational value = Rational.of(x);
        return value.times(value.numerator).timesPowerOfTwo(value.exponent);
    }
}
