package io.github.rangereducer;

/** How sin, cos and tan are rounded. */
public enum Rounding {
    /** The nearest value, always. A second, slower stage settles the rare inputs that the first cannot. */
    CORRECT,

    /** An error under 1 ulp, in one stage. This needs {@link Budget#WORST_CASE}. */
    FAITHFUL
}
