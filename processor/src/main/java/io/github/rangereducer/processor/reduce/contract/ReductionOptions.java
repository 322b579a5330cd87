package io.github.rangereducer.processor.reduce.contract;

import java.util.OptionalInt;

/**
 * The choices that the proof makes.
 *
 * @param guarded whether the rounding error of v is kept
 * @param flushPower if present, u is rounded to the grid of x_r * 2^flushPower, so that a residue becomes zero
 * @param rough whether to stop at the third limb and leave u as it falls, for a caller that tests its result
 */
public record ReductionOptions(boolean guarded, OptionalInt flushPower, boolean rough) {}
