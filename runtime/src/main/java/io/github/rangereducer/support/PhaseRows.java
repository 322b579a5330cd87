package io.github.rangereducer.support;

/**
 * Finds the coarse {@linkplain PhaseWords word} of a phase at one lift, and the fine one after it. It has a row for
 * each scale of the time, which is made when it is first needed. A row's fields are final, so threads share it with no
 * lock.
 */
interface PhaseRows {
    /** Whether a time has words. */
    boolean serves(long whole, double hi, double lo);

    /** Puts the two words side by side, or zero and {@link PhaseWords#NONE} if the time has none. */
    void put(long whole, double hi, double lo, long[] out, int at);
}
