package io.github.rangereducer.oracle;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Doubles whose sine, cosine or tangent lies very near the midpoint of two doubles. */
public final class HardToRound {
    private static final int RUN = 1 << 15;
    private static final int RUNS = 8;

    private HardToRound() {}

    /**
     * For each exponent, the hardest input of each of a few runs, typically 2^-16 ulp from a midpoint.
     *
     * <p>The inputs are a convergent's denominator apart, so their angles are close together however large they are,
     * and along a run the function is a cubic that finite differences evaluate modulo one ulp.
     */
    public static DoubleStream searched(Modulus period, TrigFunction function, IntStream exponents) {
        return exponents.boxed().flatMapToDouble(exponent -> searched(period, function, exponent));
    }

    /**
     * Small angles at which the second term of a series is an odd number of half ulps, which puts the value up to
     * 2^-50 ulp from a midpoint if the angle is a double; and the same offsets from later axes.
     */
    public static DoubleStream constructed(Modulus period) {
        double perRadian = period.value().over(Series.PI.shift(1), 64).toDouble();
        double quarter = period.value().shift(-2).toDouble();
        DoubleStream.Builder inputs = DoubleStream.builder();
        for (int exponent = -26; exponent <= -14; exponent++) {
            for (double start = 1; start < 2; start += 0.125) {
                double angle = Math.scalb(start, exponent);
                double cube = angle * angle * angle;
                inputs.add(perRadian * Math.cbrt(6 * nearestMidpoint(cube / 6, Math.ulp(angle))));
                inputs.add(perRadian * Math.cbrt(3 * nearestMidpoint(cube / 3, Math.ulp(angle))));
                double offset = perRadian * Math.sqrt(2 * nearestMidpoint(angle * angle / 2, 0x1p-53));
                inputs.add(offset).add(quarter - offset).add(2 * quarter + offset);
            }
        }
        return inputs.build();
    }

    private static double nearestMidpoint(double value, double ulp) {
        return (Math.floor(value / ulp) + 0.5) * ulp;
    }

    private static DoubleStream searched(Modulus period, TrigFunction function, int exponent) {
        int unit = exponent - 52;
        List<Long> denominators = WorstCases.denominators(period.turnsOfPowerOfTwo(unit), 1L << 36);
        long stride = denominators.get(denominators.size() - 1);
        return new SplittableRandom(exponent)
                .longs(RUNS, 1L << 52, 3L << 51)
                .map(start -> start + stride * hardestOfRun(differences(period, function, start, stride, unit)))
                .mapToDouble(significand -> Math.scalb((double) significand, unit));
    }

    private static int hardestOfRun(long[] differences) {
        long offset = differences[0] + Long.MIN_VALUE;
        long slope = differences[1];
        long curvature = differences[2];
        int hardest = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < RUN; i++) {
            long distance = offset ^ (offset >> 63);
            if (distance < least) {
                least = distance;
                hardest = i;
            }
            offset += slope;
            slope += curvature;
            curvature += differences[3];
        }
        return hardest;
    }

    /** The forward differences of orders 0 to 3, in units of 2^-64 ulp, modulo one ulp. */
    private static long[] differences(Modulus period, TrigFunction function, long start, long stride, int unit) {
        BigFloat[] values = new BigFloat[4];
        for (int i = 0; i < values.length; i++) {
            values[i] = new TrueTrig(period, Math.scalb((double) (start + i * stride), unit)).value(function);
        }
        int shift = 64 - Binary.DOUBLE.ulpExponent(values[0]);
        long[] differences = new long[values.length];
        for (int order = 0; order < values.length; order++) {
            differences[order] = values[0].shift(shift).nearestInteger().longValue();
            for (int i = 0; i + order + 1 < values.length; i++) {
                values[i] = values[i + 1].minus(values[i]);
            }
        }
        return differences;
    }
}
