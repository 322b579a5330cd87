package io.github.rangereducer.processor.spec;

/** Methods that a design is proved for only if they are asked for. */
public enum Feature {
    /** sin, cos and tan. */
    TRIG,
    /** The same of a long or a pair. It needs {@link #TRIG}. */
    WIDE_TRIG,
    /** reduce and reduceInSteps of a long or a pair. */
    WIDE_REDUCE,
    /** remainder and mod of a long or a pair, and centeredMod, fraction and quotient. */
    WIDE_WRAPS,
    /** fillSin, fillCos and fillCosSin. */
    OSCILLATOR
}
