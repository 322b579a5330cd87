package io.github.rangereducer.examples;

import static io.github.rangereducer.Format.BINARY64;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.RangeReducer;

/** Reduces a double modulo 2 pi, in steps of pi/128. */
@RangeReducer(format = BINARY64, n = 7, m = 16, limbs = 4, fma = true)
public interface PiOver128 extends DoubleReducer {}
