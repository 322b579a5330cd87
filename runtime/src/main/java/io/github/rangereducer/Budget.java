package io.github.rangereducer;

/** How much error the truncation of the table may cause, in steps. The processor never lowers it by itself. */
public enum Budget {
    /** One ulp of {@link Certificate#worstCaseDistance()}: even the hardest input keeps its relative accuracy. */
    WORST_CASE,

    /** 2<sup>-p-14</sup>, for a format of p bits: enough for the first stage of a correctly rounded function. */
    FAST_PATH
}
