package io.github.rangereducer.examples;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.RangeReducer;

/** One turn of the Earth, in seconds of UT1, at the rate that defines the Earth rotation angle. */
@RangeReducer(period = "86400/1.00273781191135448")
public interface StellarDay extends DoubleReducer {}
