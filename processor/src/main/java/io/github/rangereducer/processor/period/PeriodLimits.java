package io.github.rangereducer.processor.period;

import io.github.rangereducer.processor.number.Constants;

/** The limits that bound the time and memory that any period can take. */
final class PeriodLimits {
    /** Characters, as typed and in the canonical spelling. */
    static final int LENGTH = 1000;

    /** Levels of brackets, functions, signs and powers. */
    static final int NESTING = 32;

    /** Bits in a numerator or denominator, and the largest binary exponent of any other value. */
    static final int SIZE_BITS = 4096;

    /** Evaluations of exp and ln, which cost far more than any other step. */
    static final int TRANSCENDENTALS = 8;

    /** The working precision at which a period is accepted or refused. */
    static final int PRECISION = Constants.USUAL_BITS;

    /** Bits of that precision that must survive cancellation. */
    static final int SURVIVING_BITS = 512;

    private PeriodLimits() {}
}
