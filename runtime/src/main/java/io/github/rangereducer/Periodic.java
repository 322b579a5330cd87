package io.github.rangereducer;

/**
 * All that can be asked of one period: the wraps, sin, cos and tan, their inverses, and oscillators.
 * {@code Periods}, in the library, gives instances with no processor. {@link RangeReducer} generates implementations
 * too, for {@link Format#BINARY64}.
 */
public interface Periodic extends Wrapping, WideTrig, Oscillator, DoubleInverseTrig {}
