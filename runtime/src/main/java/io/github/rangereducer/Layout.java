package io.github.rangereducer;

/** How the reduction table is laid out. */
public enum Layout {
    /** {@link #CENTERED} for a period of 2π, and {@link #NORMALIZED} for any other. */
    AUTO,

    /** Each row is scaled for the middle of its exponents, and each limb is the nearest value to what is left. */
    CENTERED,

    /** Each row first drops the multiples of the period that cannot affect the result, so no limb bit is wasted. */
    NORMALIZED
}
