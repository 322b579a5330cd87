package io.github.rangereducer.support;

/**
 * The stages for one period, cheapest first. Each takes a positive finite x as m·2^e with 2^52 <= m < 2^53, and
 * returns the correctly rounded result, or NaN if it cannot be sure of it.
 */
final class Stages {
    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

    private final TinyAngles tiny;
    private final ExactAngles exact;
    private final FixedPointStage fixedPoint;
    private final BigIntegerStage bigInteger;

    Stages(Frequency frequency, ExactAngles exact) {
        this.tiny = new TinyAngles(frequency);
        this.exact = exact;
        this.fixedPoint = new FixedPointStage(frequency);
        this.bigInteger = new BigIntegerStage(frequency);
    }

    /** Returns NaN only if the frequency is stored and its bits cannot decide. */
    double evaluate(TrigFunction function, double x, ResultFormat format) {
        long m = significand(x);
        int e = exponent(x);
        double result = tiny.evaluate(function, m, e, format);
        if (Double.isNaN(result)) {
            result = exact.evaluate(function, m, e);
        }
        if (Double.isNaN(result)) {
            result = fixedPoint.evaluate(function, m, e, format);
        }
        return Double.isNaN(result) ? bigInteger.evaluate(function, m, e, format) : result;
    }

    static long significand(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return bits < HIDDEN_BIT ? bits << subnormalShift(bits) : (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    }

    static int exponent(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return (bits < HIDDEN_BIT ? Double.MIN_EXPONENT - subnormalShift(bits) : Math.getExponent(x)) - FRACTION_BITS;
    }

    private static int subnormalShift(long bits) {
        return Long.numberOfLeadingZeros(bits) - Long.numberOfLeadingZeros(HIDDEN_BIT);
    }
}
