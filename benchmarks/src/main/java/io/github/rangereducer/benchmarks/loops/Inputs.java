package io.github.rangereducer.benchmarks.loops;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The patterns that timed inputs follow. */
public enum Inputs {
    PI("±π"),
    HUNDRED("±100"),
    TRILLION("near 1e12"),
    HUGE("huge"),
    /** Each input comes from one of the ranges above, chosen at random. */
    MIXED("mixed"),
    ZEROS("zeros"),
    NAN("NaN"),
    TINY("±1e-9"),
    PI_MULTIPLES("`i * Math.PI`"),
    HALF_PI_MULTIPLES("`i * Math.PI / 2`"),
    RIGHT_ANGLES("`i * 90`"),
    FULL_ANGLES("`i * 360`"),
    TINY_NEGATIVES("`-i * 1e-20`"),
    WHOLE_DEGREES("`i % 360`"),
    INDEXES("`i`"),
    RAMP("`i * 0.01`"),
    OUTLIERS("±100, with 1% near 1e12"),
    // In the rest, two inputs in a row make a point.
    SQUARE("±1"),
    AXES("on an axis"),
    DIAGONALS("on a diagonal"),
    SMALL_WHOLE("whole, up to 8");

    private static final long SEED = 0x5EED;
    private static final Inputs[] UNMIXED = {PI, HUNDRED, TRILLION, HUGE};

    private final String label;

    Inputs(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A branch predictor can learn a sequence of 2,048 choices by heart, so the mix and the points are longer. */
    public int usualLength() {
        return switch (this) {
            case MIXED -> 65_536;
            case SQUARE, AXES, DIAGONALS, SMALL_WHOLE -> 16_384;
            default -> 2_048;
        };
    }

    /** Returns the same inputs on every call. Huge ones have exponents uniform in the given closed range. */
    double[] draw(int length, int minHugeExponent, int maxHugeExponent) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] inputs = new double[length];
        Arrays.setAll(inputs, i -> next(i, random, minHugeExponent, maxHugeExponent));
        return inputs;
    }

    private double next(int i, SplittableRandom random, int minHugeExponent, int maxHugeExponent) {
        return switch (this) {
            case PI -> random.nextDouble(-Math.PI, Math.PI);
            case HUNDRED -> random.nextDouble(-100, 100);
            case TRILLION -> random.nextDouble(1e12, 2e12);
            case HUGE -> Math.scalb(random.nextDouble(1, 2), random.nextInt(minHugeExponent, maxHugeExponent + 1));
            case MIXED -> UNMIXED[random.nextInt(UNMIXED.length)].next(i, random, minHugeExponent, maxHugeExponent);
            case ZEROS -> 0;
            case NAN -> Double.NaN;
            case TINY -> random.nextDouble(-1e-9, 1e-9);
            case PI_MULTIPLES -> i * Math.PI;
            case HALF_PI_MULTIPLES -> i * Math.PI / 2;
            case RIGHT_ANGLES -> i * 90.0;
            case FULL_ANGLES -> i * 360.0;
            case TINY_NEGATIVES -> -i * 1e-20;
            case WHOLE_DEGREES -> i % 360;
            case INDEXES -> i;
            case RAMP -> i * 0.01;
            case SQUARE -> random.nextDouble(-1, 1);
            case AXES -> new SplittableRandom(i / 2).nextInt(2) == i % 2 ? 0 : random.nextDouble(-1, 1);
            case DIAGONALS -> new SplittableRandom(i / 2).nextDouble() * (random.nextBoolean() ? 1 : -1);
            case SMALL_WHOLE -> random.nextInt(-8, 9);
            case OUTLIERS ->
                (random.nextInt(100) == 0 ? TRILLION : HUNDRED).next(i, random, minHugeExponent, maxHugeExponent);
        };
    }
}
