package io.github.rangereducer.support;

/**
 * The trigonometric stages that take any argument, cheapest first. The angle is (head + tail + last)/period + phase turns, with finite
 * {@link Triples} parts whose sum is not zero, and is a {@code long} if there is a phase. Each stage returns the correctly
 * rounded result, or NaN if it cannot be sure of it.
 *
 * <p>At a rational number of turns, the only rational results are 0, ±1/2 and ±1 (Niven's theorem). So no result is a
 * tie, and only a zero or a pole needs an exact test.
 */
final class Stages {
    private final FixedPointStage fixedPoint;
    private final BigIntegerStage bigInteger;

    Stages(ExactPeriod period) {
        this.fixedPoint = new FixedPointStage(period);
        this.bigInteger = new BigIntegerStage(period);
    }

    /** Returns NaN only if the frequency is stored and its bits cannot decide. */
    double evaluate(TrigFunction function, double head, double tail, double last, double phase, ResultFormat format) {
        double result = fixedPoint.evaluate(function, head, tail, last, phase, format);
        return Double.isNaN(result) ? bigInteger.evaluate(function, head, tail, last, phase, format) : result;
    }

    /** Writes the sine or cosine as two doubles, to within 2^-105. */
    void approximate(TrigFunction function, double head, double tail, double phase, double[] out, int offset) {
        PairRounder rounder = new PairRounder();
        double leading = fixedPoint.evaluate(function, head, tail, 0, phase, rounder);
        if (Double.isNaN(leading)) {
            leading = bigInteger.approximate(function, head, tail, phase, rounder);
        }
        out[offset] = leading;
        out[offset + 1] = rounder.trailing(leading);
    }
}
