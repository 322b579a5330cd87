package io.github.rangereducer.examples.comparison;

/** What a benchmark computes. */
enum Quantity {
    /** A number of steps of pi/128, and the rest in radians. */
    PI_OVER_128,
    PI_OVER_8,
    PI_OVER_2,
    /** A number of steps of pi/128, and the rest in steps. */
    STEPS,
    /** Any representative of x modulo 2 pi. */
    RADIANS,
    /** Any representative of x modulo 360. */
    DEGREES,
    SIN,
    COS,
    TAN,
    SIN_COS
}
