package io.github.rangereducer.oracle;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Families of inputs on which range reduction goes wrong. All but {@link #random} give magnitudes. */
public final class HardInputs {
    private HardInputs() {}

    /** Zero, infinity, NaN, and each power of two from the least subnormal up, with its neighbours. */
    public static DoubleStream edges(Binary format) {
        DoubleStream powers = IntStream.rangeClosed(format.tinyExponent(), format.maxExponent() + 1)
                .mapToDouble(exponent -> format.narrow(Math.scalb(1.0, exponent)));
        return DoubleStream.concat(withNeighbours(format, powers), DoubleStream.of(Double.NaN));
    }

    /** The values around the first multiples of period / parts, and around a few later ones of every size. */
    public static DoubleStream multiples(Modulus period, long parts, Binary format) {
        BigFloat part = period.value().over(BigFloat.of((double) parts), 200);
        SplittableRandom random = new SplittableRandom(parts);
        DoubleStream counts = DoubleStream.concat(
                IntStream.rangeClosed(1, 50).asDoubleStream(),
                IntStream.range(12, 128).mapToDouble(i -> Math.rint(Math.scalb(1 + random.nextDouble(), i / 2))));
        return withNeighbours(format, counts.map(count -> format.round(part.times(BigFloat.of(count)))));
    }

    /**
     * Values from 2 ulps to 2^-8 away from a few multiples of period / parts, relatively, which lose any number of bits
     * to cancellation and so straddle a threshold on that loss.
     */
    public static DoubleStream cancelling(Modulus period, long parts, Binary format) {
        double part = period.value().toDouble() / (double) parts;
        SplittableRandom random = new SplittableRandom(parts);
        DoubleStream.Builder inputs = DoubleStream.builder();
        for (int size = 0; size < format.precision(); size += 2) {
            for (int lost = 8; lost < format.precision(); lost++) {
                double multiple = part * Math.rint(Math.scalb(1 + random.nextDouble(), size));
                double offset = Math.scalb(multiple * (1 + random.nextDouble()), -lost);
                inputs.add(format.narrow(random.nextBoolean() ? multiple + offset : multiple - offset));
            }
        }
        return inputs.build();
    }

    /**
     * The worst cases of a step times 2^power: for power -1 about half of them lie half-way between steps, and for
     * power n they lie at the middle or the end of a period.
     */
    public static DoubleStream scaled(double[] worstCases, int power, Binary format) {
        return Arrays.stream(worstCases).map(x -> format.narrow(Math.scalb(x, power)));
    }

    /** Seeded inputs of both signs, with exponents uniform in a range. */
    public static DoubleStream random(Binary format, long seed, int count, int least, int greatest) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count).mapToDouble(i -> format.random(random, least, greatest));
    }

    public static DoubleStream withNeighbours(Binary format, DoubleStream values) {
        return values.flatMap(x -> DoubleStream.of(format.nextDown(x), x, format.nextUp(x)));
    }

    /** The distinct magnitudes of some families, ascending. */
    public static double[] magnitudes(DoubleStream... families) {
        return Arrays.stream(families)
                .flatMapToDouble(family -> family)
                .map(Math::abs)
                .sorted()
                .distinct()
                .toArray();
    }

    public static double[] withBothSigns(double[] magnitudes) {
        return DoubleStream.concat(
                        Arrays.stream(magnitudes), Arrays.stream(magnitudes).map(x -> -x))
                .toArray();
    }
}
