package io.github.rangereducer.oracle;

import java.util.Locale;

/** An inverse trigonometric function of a generated class. */
public enum InverseFunction {
    ASIN,
    ACOS,
    ATAN,
    ATAN2;

    public String methodName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int arity() {
        return this == ATAN2 ? 2 : 1;
    }

    /** The JDK's value, in radians. */
    public double estimate(double... arguments) {
        return switch (this) {
            case ASIN -> StrictMath.asin(arguments[0]);
            case ACOS -> StrictMath.acos(arguments[0]);
            case ATAN -> StrictMath.atan(arguments[0]);
            case ATAN2 -> StrictMath.atan2(arguments[0], arguments[1]);
        };
    }
}
