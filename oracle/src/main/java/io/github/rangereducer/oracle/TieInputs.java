package io.github.rangereducer.oracle;

import io.github.rangereducer.oracle.WideInputs.Parts;
import io.github.rangereducer.oracle.WideInputs.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Seeded arguments whose wraps are on a midpoint of the format, or as near to one as the period allows. */
public final class TieInputs {
    private static final int BINADES = 3;

    private TieInputs() {}

    /** Values of the format, with both signs. */
    public static double[] values(Modulus period, Binary format) {
        DoubleStream.Builder inputs = DoubleStream.builder();
        for (BigFloat target : targets(period, format, format.precision())) {
            inputs.add(format.round(target));
        }
        // Adding a short period to these drops one bit, or a few.
        SplittableRandom random = new SplittableRandom(3);
        int scale = period.value().exponent();
        for (int i = 0; i < 12; i++) {
            inputs.add(format.random(random, scale - 3, scale - 1));
        }
        // A period that is near a short fraction has its ties at round numbers.
        for (int odd = 1; odd < 8; odd += 2) {
            inputs.add(Math.scalb((double) odd, scale - format.precision()));
        }
        return HardInputs.withBothSigns(HardInputs.magnitudes(inputs.build().filter(Double::isFinite)));
    }

    /** Longs for results in the format, with both signs. */
    public static long[] longs(Modulus period, Binary format) {
        LongStream.Builder inputs = LongStream.builder();
        for (BigFloat target : targets(
                period, format, Long.SIZE - 2 - Math.max(0, period.value().exponent()))) {
            inputs.add(target.nearestInteger().longValue());
        }
        int last = Math.max(0, period.value().exponent() - 1 - format.precision());
        for (int bit = last; bit < Math.min(last + BINADES, Long.SIZE - 3); bit++) {
            inputs.add(1L << bit).add(3L << bit);
        }
        return inputs.build().flatMap(x -> LongStream.of(x, -x)).distinct().toArray();
    }

    /** The pairs nearest to so many ties of each wrap, and their neighbours. */
    public static List<Parts> pairs(Modulus period, int count) {
        SplittableRandom random = new SplittableRandom(4);
        List<Parts> pairs = new ArrayList<>();
        for (BigFloat tie : ties(period, count)) {
            double hi = tie.toDouble();
            double lo = tie.minus(BigFloat.of(hi)).toDouble();
            pairs.add(new Parts(hi, lo));
            pairs.add(new Parts(Math.nextUp(lo), hi));
            pairs.add(new Parts(hi, lo - Math.scalb(Math.ulp(lo), random.nextInt(40))));
        }
        // Adding the period rounds the sum of these, and their own sum may round too.
        int scale = period.value().exponent();
        for (int i = 0; i < 4 * count; i++) {
            double negative = -Math.abs(Binary.DOUBLE.random(random, scale - 4, scale - 1));
            pairs.add(new Parts(negative, Binary.DOUBLE.random(random, scale - (i % 2 == 0 ? 6 : 110), scale - 4)));
        }
        return pairs;
    }

    /** The same for a long plus a double. */
    public static List<Sum> sums(Modulus period, int count) {
        List<Sum> sums = new ArrayList<>();
        for (BigFloat tie : ties(period, count)) {
            BigInteger whole = tie.nearestInteger();
            if (whole.bitLength() < Long.SIZE) {
                double rest = tie.minus(BigFloat.of(whole)).toDouble();
                sums.add(new Sum(whole.longValue(), rest));
                sums.add(new Sum(whole.longValue(), Math.nextUp(rest)));
                sums.add(new Sum(whole.longValue(), Math.nextDown(rest)));
            }
        }
        return sums;
    }

    /** Real numbers at which a length or a fraction is a midpoint of two doubles. */
    private static List<BigFloat> ties(Modulus period, int count) {
        SplittableRandom random = new SplittableRandom(5);
        List<BigFloat> ties = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            BigFloat periods = BigFloat.of(i < 4 ? i - 2 : random.nextLong() >> random.nextInt(20, Long.SIZE));
            double share = Math.scalb(random.nextDouble(0.5, 1), -(i % 3) * random.nextInt(12));
            BigFloat length = midpointAbove(share * period.value().toDouble());
            ties.add(periods.times(period.value()).plus(length));
            ties.add(periods.times(period.value()).minus(length));
            ties.add(periods.plus(midpointAbove(share)).times(period.value()));
        }
        return ties;
    }

    private static BigFloat midpointAbove(double x) {
        return BigFloat.of(x).plus(BigFloat.of(Math.ulp(x)).shift(-1));
    }

    /**
     * Points that round to hard arguments. Taking k periods from a coarse x leaves the low bits of k periods, so the hard
     * k are those of the continued fraction of the period in half ulps. A fraction's are those of its inverse.
     */
    private static List<BigFloat> targets(Modulus period, Binary format, int bits) {
        List<BigFloat> targets = new ArrayList<>();
        int scale = period.value().exponent();
        for (int binade = 0; binade < BINADES && bits > 4; binade++) {
            BigFloat halfUlps = period.value().shift(format.precision() + binade - scale);
            for (long k : lastFew(WorstCases.denominators(halfUlps.centered(0), 1L << (bits - 4)))) {
                for (int eighths = 1; eighths < 8; eighths += 2) {
                    BigFloat rest = BigFloat.of(eighths).shift(scale - 2 - binade);
                    targets.add(period.value().times(BigFloat.of(k)).plus(rest));
                }
            }
        }
        for (int unit : new int[] {0, scale - format.precision(), scale - 30, scale - 8, scale + 20}) {
            for (int binade = 1; binade < BINADES; binade++) {
                BigFloat halfUlps = period.turnsOfPowerOfTwo(unit + format.precision() + binade);
                for (long m : lastFew(WorstCases.denominators(halfUlps, 1L << format.precision()))) {
                    targets.add(BigFloat.of(m).shift(unit));
                }
            }
        }
        return targets;
    }

    private static List<Long> lastFew(List<Long> all) {
        return all.subList(Math.max(0, all.size() - 2), all.size());
    }
}
