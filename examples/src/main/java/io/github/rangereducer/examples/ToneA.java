package io.github.rangereducer.examples;

import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.WideTrig;

/** One cycle of a 440 Hz tone, in samples at 44.1 kHz. */
@RangeReducer(period = "44100/440")
public interface ToneA extends WideTrig {}
