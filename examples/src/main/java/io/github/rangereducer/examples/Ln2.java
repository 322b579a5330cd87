package io.github.rangereducer.examples;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.RangeReducer;

/** Takes whole multiples of ln 2 out of an exponent. */
@RangeReducer(period = "ln(2)")
public interface Ln2 extends DoubleReducer {}
