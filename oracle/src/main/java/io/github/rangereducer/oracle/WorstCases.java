package io.github.rangereducer.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The inputs nearest to a multiple of the step, found by one continued fraction per exponent. */
public final class WorstCases {
    private WorstCases() {}

    /** The least non-zero distance of x / step from a non-zero integer, and an input that attains it. */
    public record Worst(double input, BigFloat distance) {}

    /** The denominators below the limit of the convergents of a fraction in [-1/2, 1/2], ascending. */
    static List<Long> denominators(BigFloat fraction, long limit) {
        int bits = 192;
        BigInteger dividend = BigInteger.ONE.shiftLeft(bits);
        BigInteger divisor = fraction.abs().shift(bits).nearestInteger();
        List<Long> found = new ArrayList<>(List.of(1L));
        long previous = 0;
        long current = 1;
        while (divisor.signum() != 0) {
            BigInteger[] division = dividend.divideAndRemainder(divisor);
            if (division[0].compareTo(BigInteger.valueOf((limit - 1 - previous) / current)) > 0) {
                break;
            }
            long next = division[0].longValue() * current + previous;
            found.add(next);
            previous = current;
            current = next;
            dividend = divisor;
            divisor = division[1];
        }
        return found;
    }

    /**
     * For each exponent: the last two convergents, their least and greatest multiples in the binade, and the last
     * semiconvergent. With a rational period the last convergent is an exact multiple and the one before is the worst.
     */
    public static double[] of(Modulus period, int n, Binary format) {
        int p = format.precision();
        long limit = 1L << p;
        DoubleStream.Builder inputs = DoubleStream.builder();
        int first = Math.max(period.value().exponent() - n - 2, format.minExponent());
        for (int exponent = first; exponent <= format.maxExponent(); exponent++) {
            int unit = exponent - p + 1;
            List<Long> denominators = denominators(period.turnsOfPowerOfTwo(unit + n + 1), limit);
            long last = denominators.get(denominators.size() - 1);
            long before = denominators.get(Math.max(denominators.size() - 2, 0));
            LongStream.of(
                            last,
                            before,
                            (limit / 2 + last - 1) / last * last,
                            (limit - 1) / last * last,
                            before + (limit - 1 - before) / last * last,
                            last + 1 < limit ? last + 1 : last,
                            Math.max(last - 1, 1))
                    .forEach(significand -> inputs.add(Math.scalb((double) significand, unit)));
        }
        return inputs.build().sorted().distinct().toArray();
    }

    /** The worst of {@link #of}, which is the worst of the whole format. */
    public static Worst worst(Modulus period, int n, double[] candidates) {
        double halfStep = period.value().shift(-n - 2).toDouble();
        Worst worst = new Worst(Double.NaN, BigFloat.ONE);
        for (double x : candidates) {
            BigFloat distance = distance(period, n, x);
            if (x > halfStep && distance.signum() != 0 && worst.distance().exceeds(distance)) {
                worst = new Worst(x, distance);
            }
        }
        return worst;
    }

    /** The distance of x / step from the nearest integer. */
    public static BigFloat distance(Modulus period, int n, double x) {
        return period.turns(x).shift(n + 1).centered(0).abs();
    }
}
