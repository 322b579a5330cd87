package io.github.rangereducer;

/** How sin, cos, tan and the wraps are rounded. */
public enum Rounding {
    /**
     * The nearest value, with ties to even. A second, slower stage settles the rare inputs that the first cannot.
     *
     * <p>A period that is neither rational nor 2&pi; is stored to 3072 bits. One can be built so that some result
     * needs more, and that call throws {@link ArithmeticException} rather than guess.
     */
    CORRECT,

    /** An error under 1 ulp, in one stage. This needs {@link Budget#WORST_CASE}. */
    FAITHFUL
}
