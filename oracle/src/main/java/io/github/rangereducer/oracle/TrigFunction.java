package io.github.rangereducer.oracle;

import java.util.Locale;

/** A trigonometric function of a generated class. */
public enum TrigFunction {
    SIN,
    COS,
    TAN;

    public String methodName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
