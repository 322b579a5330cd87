package io.github.rangereducer.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Seeded longs and pairs that are hard for a period. */
public final class WideInputs {
    private WideInputs() {}

    /** The parts of an argument. */
    public record Parts(double hi, double lo) {}

    /** A long plus a double. */
    public record Sum(long whole, double rest) {}

    public static long[] longs(Modulus period, int count) {
        SplittableRandom random = new SplittableRandom(1);
        LongStream.Builder longs = LongStream.builder();
        for (int bit = 0; bit < Long.SIZE; bit++) {
            longs.add((1L << bit) - 1).add(1L << bit).add((1L << bit) + 1);
        }
        BigFloat quarter = period.value().shift(-2);
        nearestToMultiples(quarter).forEach(longs::add);
        for (int i = 0; i < count; i++) {
            long any = random.nextLong() >> (i % 2 == 0 ? 0 : random.nextInt(Long.SIZE));
            BigInteger quarters = BigFloat.of(any).over(quarter, 200).nearestInteger();
            longs.add(any)
                    .add(BigFloat.of(quarters).times(quarter).nearestInteger().longValue());
        }
        return longs.build().flatMap(x -> LongStream.of(x, -x)).distinct().toArray();
    }

    /** The numerators of a continued fraction's convergents: no smaller long is nearer to a multiple of the value. */
    private static List<Long> nearestToMultiples(BigFloat value) {
        List<Long> found = new ArrayList<>();
        BigInteger a = value.shift(400).nearestInteger();
        BigInteger b = BigInteger.ONE.shiftLeft(400);
        BigInteger before = BigInteger.ZERO;
        BigInteger last = BigInteger.ONE;
        while (b.signum() != 0 && last.bitLength() < Long.SIZE) {
            found.add(last.longValue());
            BigInteger[] division = a.divideAndRemainder(b);
            BigInteger next = division[0].multiply(last).add(before);
            before = last;
            last = next;
            a = b;
            b = division[1];
        }
        return found;
    }

    /** Each comes in both orders, and with both signs. */
    public static List<Parts> pairs(Modulus period, int count) {
        SplittableRandom random = new SplittableRandom(2);
        double max = Double.MAX_VALUE;
        List<Parts> pairs = new ArrayList<>(List.of(
                new Parts(0.0, 0.0),
                new Parts(0.0, -0.0),
                new Parts(Double.MIN_VALUE, 0),
                new Parts(max, max),
                new Parts(max, -max),
                new Parts(max, 0x1p970),
                new Parts(max, Double.MIN_VALUE),
                // The sum is finite, but a step of TwoSum overflows.
                new Parts(max, -0x1.8p971)));
        int scale = period.value().exponent();
        double length = period.value().toDouble();
        // The ends of a quotient's range, and sums that are a tie or nearly one.
        pairs.add(new Parts(length * 0x1p63, -length));
        pairs.add(new Parts(length * 0x1p63, 0));
        pairs.add(new Parts(0x1p-500, 0x1p-553));
        pairs.add(new Parts(length / 2, 0x1p-1001));
        for (int i = 0; i < count; i++) {
            double any = any(random, -1022, 1023);
            double moderate = any(random, scale - 12, scale + 55);
            pairs.add(new Parts(any, any(random, -1022, 1023)));
            pairs.add(new Parts(any, 0));
            pairs.add(new Parts(moderate, 0));
            pairs.add(new Parts(moderate, any(random, scale - 70, scale + 40)));
            pairs.add(new Parts(any(random, scale - 12, scale + 25), any(random, scale - 12, scale)));
            pairs.add(new Parts(any, -any));
            pairs.add(new Parts(any, -Math.nextDown(any)));
            pairs.add(new Parts(moderate, any(random, scale - 5, scale + 5) - moderate));
            pairs.add(new Parts(any(random, 980, 1023), any(random, -1022, -1020)));
            pairs.add(new Parts(Math.abs(any(random, 1023, 1023)), Math.abs(any(random, 1023, 1023))));
            pairs.add(new Parts(Math.scalb(length, -57 - i % 8), 0));
            // The low part cancels what the high part leaves over.
            double huge = any(random, 90, 1020);
            pairs.add(new Parts(huge, -period.length(period.turns(huge)).toDouble()));
            long quarters = i < 8 ? i + 1 : random.nextLong() >>> random.nextInt(1, Long.SIZE);
            addAround(pairs, BigFloat.of(quarters).times(period.value().shift(-2)), random);
        }
        List<Parts> all = new ArrayList<>();
        for (Parts pair : pairs) {
            all.addAll(List.of(
                    pair, new Parts(pair.lo, pair.hi), new Parts(-pair.hi, -pair.lo), new Parts(-pair.lo, -pair.hi)));
        }
        return all;
    }

    /** Sums that cancel, that need three doubles, and that are at or beside a multiple of a quarter period. */
    public static List<Sum> sums(Modulus period, int count) {
        SplittableRandom random = new SplittableRandom(3);
        List<Sum> sums = new ArrayList<>();
        for (long whole : new long[] {0, Long.MAX_VALUE, Long.MIN_VALUE, (1L << 53) + 1, -(1L << 54) - 6}) {
            for (double rest :
                    new double[] {-0.0, 0.5, Double.MIN_VALUE, -0x1p-200, Double.MAX_VALUE, -(double) whole}) {
                sums.add(new Sum(whole, rest));
            }
        }
        int scale = period.value().exponent();
        for (int i = 0; i < count; i++) {
            long whole = random.nextLong() >> (i % 2 == 0 ? 0 : random.nextInt(Long.SIZE));
            sums.add(new Sum(whole, any(random, -1022, 1023)));
            sums.add(new Sum(whole, any(random, -4, 0)));
            sums.add(new Sum(whole, any(random, 50, 66)));
            sums.add(new Sum(whole, any(random, scale - 70, scale + 10)));
            sums.add(new Sum(whole, -Math.nextUp((double) whole)));
            for (int parts : new int[] {0, 2}) {
                BigFloat turns = period.inTurns(BigFloat.of(whole)).centered(-parts);
                double rest = -period.length(turns).toDouble();
                sums.add(new Sum(whole, rest));
                sums.add(new Sum(whole, Math.nextUp(rest)));
                sums.add(new Sum(whole, rest + any(random, scale - 130, scale - 40)));
            }
        }
        return sums;
    }

    /** Sums at, or ever nearer to, a zero, a pole or an end of an interval. */
    private static void addAround(List<Parts> pairs, BigFloat point, SplittableRandom random) {
        double hi = point.toDouble();
        double lo = point.minus(BigFloat.of(hi)).toDouble();
        int exponent = Math.getExponent(hi);
        for (double near : new double[] {
            lo,
            Math.nextUp(lo),
            Math.nextDown(lo),
            lo + any(random, exponent - 104, exponent - 100),
            lo + any(random, exponent - 75, exponent - 40),
            0
        }) {
            pairs.add(new Parts(hi, near));
        }
        double share = hi * random.nextDouble(0.5, 1);
        pairs.add(new Parts(share, point.minus(BigFloat.of(share)).toDouble()));
    }

    private static double any(SplittableRandom random, int least, int greatest) {
        return Binary.DOUBLE.random(random, least, greatest);
    }
}
