package io.github.rangereducer.support;

/** A way to take whole periods from x. */
enum WrapFunction {
    REMAINDER,
    CENTERED_MOD,
    MOD,
    FRACTION,
    QUOTIENT;

    boolean isCentered() {
        return this == REMAINDER || this == CENTERED_MOD;
    }

    /** For a centred wrap, whether an odd multiple of half the period gives the lower end of the interval. */
    boolean tieGoesDown(double x) {
        return this == CENTERED_MOD || x < 0;
    }

    /** The result at a multiple of the period. */
    double zero(double x) {
        return isCentered() ? Math.copySign(0.0, x) : 0.0;
    }
}
