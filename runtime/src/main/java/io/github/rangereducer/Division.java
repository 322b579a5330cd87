package io.github.rangereducer;

import java.io.Serializable;

/**
 * The result of {@link Divider#divide(double)}: x = steps·step + hi + lo.
 *
 * @param steps the nearest whole number of steps, which may be negative
 * @param hi the leading part of the rest, in the units of x
 * @param lo the trailing part of the rest
 */
public record Division(long steps, double hi, double lo) implements Serializable {}
