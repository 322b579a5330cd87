package io.github.rangereducer.examples;

import io.github.rangereducer.Divider;
import io.github.rangereducer.RangeReducer;

/** Takes whole steps of ln(2)/256 out of an exponent. */
@RangeReducer(period = "ln(2)", n = 7)
public interface Ln2 extends Divider {}
