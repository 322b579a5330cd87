package io.github.rangereducer.examples.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The ranges that timed inputs are drawn from. */
public enum Inputs {
    PI("±π"),
    HUNDRED("±100"),
    TRILLION("near 1e12"),
    HUGE("huge"),
    /** Each input comes from one of the other ranges, chosen at random. */
    MIXED("mixed");

    private static final long SEED = 0x5EED;
    private static final Inputs[] UNMIXED = {PI, HUNDRED, TRILLION, HUGE};

    private final String label;

    Inputs(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** A branch predictor can learn a sequence of 2,048 choices by heart, so the mix is longer. */
    public int usualLength() {
        return this == MIXED ? 65_536 : 2_048;
    }

    /** Returns the same inputs on every call. Huge ones have exponents uniform in the given closed range. */
    double[] draw(int length, int minHugeExponent, int maxHugeExponent) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] inputs = new double[length];
        Arrays.setAll(inputs, i -> next(random, minHugeExponent, maxHugeExponent));
        return inputs;
    }

    private double next(SplittableRandom random, int minHugeExponent, int maxHugeExponent) {
        return switch (this) {
            case PI -> random.nextDouble(-Math.PI, Math.PI);
            case HUNDRED -> random.nextDouble(-100, 100);
            case TRILLION -> random.nextDouble(1e12, 2e12);
            case HUGE -> Math.scalb(random.nextDouble(1, 2), random.nextInt(minHugeExponent, maxHugeExponent + 1));
            case MIXED -> UNMIXED[random.nextInt(UNMIXED.length)].next(random, minHugeExponent, maxHugeExponent);
        };
    }
}
