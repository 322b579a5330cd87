package io.github.rangereducer.support;

/** Receives a fixed-point result in place of a returned pair, which would have to be allocated. */
interface Rounder {
    /** Rounds a number less than {@code error} units from the {@link Limbs} pair, times 2^exponent, or gives NaN. */
    double roundIfSure(long high, long low, long error, int exponent);
}
