package io.github.rangereducer;

/** The trigonometry of {@code float} values for one period, in both directions. */
public interface FloatPeriodic extends WideFloatTrig, FloatInverseTrig {}
