package io.github.rangereducer.examples;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.RangeReducer;

/** Wraps an angle in degrees. */
@RangeReducer(period = "360")
public interface Degrees extends DoubleReducer {}
