package io.github.rangereducer.oracle;

/** A wrap that returns a floating-point value. */
public enum WrapFunction {
    REMAINDER,
    CENTERED_MOD,
    MOD,
    FRACTION;

    public boolean isCentered() {
        return this == REMAINDER || this == CENTERED_MOD;
    }
}
