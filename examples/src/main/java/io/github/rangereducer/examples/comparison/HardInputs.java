package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.support.Reference;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Inputs that strain a reduction. All are 1 or more, because Commons Math's reducer takes no small or negative one. */
final class HardInputs {
    private static final long SEED = 0x4A2D;
    private static final int SMALL_COUNT = 1_000;
    private static final int SMALL_EXPONENTS = 7;

    private HardInputs() {}

    static double[] doubles() {
        return generate(53, Double.MAX_EXPONENT);
    }

    static double[] floats() {
        return generate(24, Float.MAX_EXPONENT);
    }

    /** For each exponent: a value that is very near a multiple of pi/2, and a random one. */
    private static double[] generate(int precision, int maxExponent) {
        SplittableRandom random = new SplittableRandom(SEED);
        DoubleStream.Builder inputs = DoubleStream.builder();
        for (int exponent = 0; exponent <= maxExponent; exponent++) {
            int ulpExponent = exponent - precision + 1;
            inputs.add(Math.scalb((double) nearestToMultiple(precision, ulpExponent), ulpExponent));
            inputs.add(Math.scalb((double) randomSignificand(random, precision), ulpExponent));
        }
        // Libraries treat small arguments apart, and few exponents are small.
        for (int i = 0; i < SMALL_COUNT; i++) {
            int ulpExponent = random.nextInt(SMALL_EXPONENTS) - precision + 1;
            inputs.add(Math.scalb((double) randomSignificand(random, precision), ulpExponent));
        }
        return inputs.build().filter(x -> x >= 1).distinct().toArray();
    }

    private static long randomSignificand(SplittableRandom random, int precision) {
        return random.nextLong(1L << (precision - 1), 1L << precision);
    }

    /**
     * Returns the q below 2^precision for which q * 2^ulpExponent is nearest to a multiple of pi/2. That is the last
     * such denominator in the continued fraction of 2^ulpExponent / (pi/2).
     */
    private static long nearestToMultiple(int precision, int ulpExponent) {
        BigInteger divisor = Reference.TWO_PI.unscaledValue();
        BigInteger rest = BigInteger.TEN
                .pow(Reference.TWO_PI.scale())
                .shiftLeft(ulpExponent + 2)
                .mod(divisor);
        BigInteger previous = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        while (true) {
            BigInteger[] division = divisor.divideAndRemainder(rest);
            BigInteger next = division[0].multiply(denominator).add(previous);
            if (next.bitLength() > precision) {
                return denominator.longValueExact();
            }
            previous = denominator;
            denominator = next;
            divisor = rest;
            rest = division[1];
        }
    }
}
