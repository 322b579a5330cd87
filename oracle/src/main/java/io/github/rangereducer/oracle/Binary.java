package io.github.rangereducer.oracle;

import java.util.SplittableRandom;

/** A floating-point format. Tests carry values of both formats in doubles, so that one judge serves both. */
public enum Binary {
    DOUBLE(53, Double.MAX_EXPONENT),
    FLOAT(24, Float.MAX_EXPONENT);

    private final int precision;
    private final int maxExponent;

    Binary(int precision, int maxExponent) {
        this.precision = precision;
        this.maxExponent = maxExponent;
    }

    public int precision() {
        return precision;
    }

    public int maxExponent() {
        return maxExponent;
    }

    public int minExponent() {
        return 1 - maxExponent;
    }

    /** log2 of the least positive value. */
    public int tinyExponent() {
        return minExponent() - precision + 1;
    }

    /** log2 of the spacing of this format around a real number. */
    public int ulpExponent(BigFloat value) {
        return Math.max(value.exponent(), minExponent()) - precision + 1;
    }

    public BigFloat ulp(BigFloat value) {
        return BigFloat.ONE.shift(ulpExponent(value));
    }

    /** The nearest value; one that underflows keeps its sign. */
    public double round(BigFloat value) {
        return narrow(Math.copySign(value.roundToMultiple(ulpExponent(value)).toDouble(), value.signum()));
    }

    public double narrow(double value) {
        return this == DOUBLE ? value : (float) value;
    }

    public double nextUp(double value) {
        return this == DOUBLE ? Math.nextUp(value) : Math.nextUp((float) value);
    }

    public double nextDown(double value) {
        return -nextUp(-value);
    }

    /** A value of either sign whose exponent is uniform from {@code least} to {@code greatest}. */
    public double random(SplittableRandom random, int least, int greatest) {
        double significand = (double) random.nextLong(1L << (precision - 1), 1L << precision);
        double magnitude = narrow(Math.scalb(significand, random.nextInt(least, greatest + 1) - precision + 1));
        return random.nextBoolean() ? magnitude : -magnitude;
    }

    /** A {@code double[]} or {@code float[]} copy. */
    public Object pack(double[] values) {
        if (this == DOUBLE) {
            return values.clone();
        }
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
