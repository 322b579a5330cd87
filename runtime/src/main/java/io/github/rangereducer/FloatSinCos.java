package io.github.rangereducer;

import java.io.Serializable;

/**
 * The sine and cosine of one argument.
 *
 * @param sin the sine
 * @param cos the cosine
 */
public record FloatSinCos(float sin, float cos) implements Serializable {}
