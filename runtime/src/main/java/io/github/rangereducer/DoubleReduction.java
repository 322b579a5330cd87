package io.github.rangereducer;

import java.io.Serializable;

/**
 * An argument split into a whole number of steps and a small rest, {@code hi + lo}.
 *
 * <p>The rest is under one step, and the generated class's Javadoc says how far it can pass half a step. The pair need
 * not be normalised: {@code lo} may exceed half an ulp of {@code hi}.
 *
 * @param k the number of steps, from 0 to 2<sup>n+1</sup> - 1
 * @param hi the leading part of the rest
 * @param lo the trailing part of the rest
 */
public record DoubleReduction(int k, double hi, double lo) implements Serializable {}
