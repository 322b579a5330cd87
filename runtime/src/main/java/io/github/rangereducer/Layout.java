package io.github.rangereducer;

/** How the reduction table is laid out. */
public enum Layout {
    /** {@link #CENTERED} for a period of 2π, and {@link #NORMALIZED} for any other. */
    AUTO,

    /**
     * Each row is a centered fractional part of the scaled 1/step, so it may be negative or start with zero bits. The
     * row with the most of those limits {@link RangeReducer#m()}.
     */
    CENTERED,

    /** Each row first drops the multiples of the period that cannot affect the result, so no limb bit is wasted. */
    NORMALIZED
}
