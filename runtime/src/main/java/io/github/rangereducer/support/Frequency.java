package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.function.IntFunction;

/** f = 1/period, between 2^-86 and 2^66, to as many bits as can be had. */
final class Frequency {
    private static final int ROUGH_SCALE = 128;

    private final IntFunction<BigInteger> scaled;
    private final int maxScale;

    private Frequency(IntFunction<BigInteger> scaled, int maxScale) {
        this.scaled = scaled;
        this.maxScale = maxScale;
    }

    static Frequency radians() {
        // The error of π moves the quotient by about 2/(2π²), and the floor by less than 1.
        return computed(scale -> BigInteger.ONE.shiftLeft(2 * scale - 1).divide(Pi.scaled(scale)));
    }

    static Frequency ofRationalPeriod(BigInteger numerator, BigInteger denominator) {
        return computed(scale -> denominator.shiftLeft(scale).divide(numerator));
    }

    /** The significand is less than 2 from f·2^maxScale, and shifting it right keeps that so. */
    static Frequency stored(BigInteger significand, int maxScale) {
        return new Frequency(scale -> significand.shiftRight(maxScale - scale), maxScale);
    }

    private static Frequency computed(IntFunction<BigInteger> compute) {
        return new Frequency(new CachedConstant(compute)::scaled, Integer.MAX_VALUE);
    }

    /** Returns an integer less than 2 from f·2^scale, for a scale from 0 to {@link #maxScale}. */
    BigInteger scaled(int scale) {
        return scaled.apply(scale);
    }

    int maxScale() {
        return maxScale;
    }

    /** Returns b such that x = m·2^e, with 2^52 <= m < 2^53, is between 2^(e+b-3) and 2^(e+b) quarter turns. */
    int quarterTurnExponent() {
        int frequencyExponent = scaled(ROUGH_SCALE).add(BigInteger.valueOf(2)).bitLength() - ROUGH_SCALE;
        return frequencyExponent + 53 + 2;
    }
}
