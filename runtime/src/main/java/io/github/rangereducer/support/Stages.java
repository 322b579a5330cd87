package io.github.rangereducer.support;

/**
 * The trigonometric stages that take any argument, cheapest first. The angle is (head + tail + last)/period + phase
 * turns, with finite {@link Triples} parts whose sum is not zero, and is a {@code long} if there is a phase. Each
 * stage returns the correctly rounded result, or NaN if it cannot be sure of it.
 *
 * <p>At a rational number of turns, the only rational results are 0, ±1/2 and ±1 (Niven's theorem). So no result is a
 * tie, and only a zero or a pole needs an exact test.
 */
final class Stages {
    private static final double TINY_PRODUCT = 0x1p-56;

    // Zero unless the period is known to be 2π over this double.
    private final double omega;
    private final FixedPointStage fixedPoint;
    private final BigIntegerStage bigInteger;

    Stages(ExactPeriod period) {
        this.omega = period.angularFrequency() instanceof Double
                ? period.angularFrequency().doubleValue()
                : 0;
        this.fixedPoint = new FixedPointStage(period);
        this.bigInteger = new BigIntegerStage(period);
    }

    /** Returns NaN only if the frequency is stored and its bits cannot decide. */
    double evaluate(TrigFunction function, double head, double tail, double last, double phase, ResultFormat format) {
        if (tail == 0 && last == 0 && phase == 0 && omega != 0 && Math.abs(omega * head) < TINY_PRODUCT) {
            return ofTinyProduct(function, head, format);
        }
        double result = fixedPoint.evaluate(function, head, tail, last, phase, format);
        return Double.isNaN(result) ? bigInteger.evaluate(function, head, tail, last, phase, format) : result;
    }

    /**
     * The angle omega·x has at most 106 bits, and is often a midpoint if omega is short. The cubic term is under
     * 2^-112 of it, so it decides only where the bits after the leading word are all zero: a sine is then just
     * below the word.
     */
    private double ofTinyProduct(TrigFunction function, double x, ResultFormat format) {
        if (function == TrigFunction.COS) {
            return 1;
        }
        long a = Doubles.significand(Math.abs(x)) << 8;
        long b = Doubles.significand(omega) << 8;
        long word = MultiplyHigh.of(a, b) - (function == TrigFunction.SIN && a * b == 0 ? 1 : 0);
        return Math.copySign(format.roundIfSure(word, word, Doubles.exponent(x) + Doubles.exponent(omega) + 48), x);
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
