package io.github.rangereducer.support;

import java.math.BigInteger;

/** The turns in one sample of a steady tone, which may have any sign. */
abstract class Frequency {
    /** Returns an integer less than 2 from the frequency times 2^scale. */
    abstract BigInteger scaled(int scale);

    /** Returns a positive count of samples that make whole turns, or zero if there is none. */
    abstract BigInteger cycle();

    /** The accurate path for the angle index·frequency + phase. The phase is finite. */
    abstract double sample(TrigFunction function, long index, double phase, ResultFormat format);
}
