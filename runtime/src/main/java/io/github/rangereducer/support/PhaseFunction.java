package io.github.rangereducer.support;

/** What is asked of a phase. */
public enum PhaseFunction {
    /** Its fractional part, in [0, 1). */
    FRACTION,
    /** The sine of 2π times it. */
    SIN,
    /** The cosine of 2π times it. */
    COS;

    static PhaseFunction of(TrigFunction function) {
        return function == TrigFunction.COS ? COS : SIN;
    }

    /** Is not for a fraction. */
    TrigFunction trig() {
        return this == COS ? TrigFunction.COS : TrigFunction.SIN;
    }
}
