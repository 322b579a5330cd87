package io.github.rangereducer.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;

/** Seeded longs and pairs that are hard for one period. */
final class WideInputs {
    record Pair(double hi, double lo) {
        BigDecimal sum() {
            return new BigDecimal(hi).add(new BigDecimal(lo));
        }
    }

    private WideInputs() {}

    static long[] longs(TestPeriod period) {
        Random random = new Random(period.name().hashCode());
        LongStream.Builder longs = LongStream.builder();
        LongStream.of(Long.MIN_VALUE, Long.MIN_VALUE + 1, Long.MAX_VALUE, 0, 1, -1, (1L << 53) + 1)
                .forEach(longs);
        for (int i = 0; i < 8; i++) {
            long any = random.nextLong() >> (i % 2 * random.nextInt(64));
            BigDecimal quarters = BigDecimal.valueOf(any)
                    .multiply(period.turnsPerUnit())
                    .multiply(BigDecimal.valueOf(4))
                    .setScale(0, RoundingMode.DOWN);
            longs.add(any);
            longs.add(atQuarters(period, quarters)
                    .setScale(0, RoundingMode.HALF_UP)
                    .longValueExact());
        }
        nearestToQuarters(period).forEach(x -> longs.add(x).add(-x));
        return longs.build().toArray();
    }

    static List<Pair> pairs(TestPeriod period) {
        Random random = new Random(period.name().hashCode());
        double length = 1 / period.turnsPerUnit().doubleValue();
        List<Pair> pairs = new ArrayList<>(List.of(
                new Pair(Double.MAX_VALUE, Double.MAX_VALUE),
                new Pair(-0x1p970, -Double.MAX_VALUE),
                new Pair(Double.MAX_VALUE, -Double.MIN_VALUE),
                new Pair(Double.MIN_VALUE, 0),
                new Pair(-0x1p-1022, Double.MIN_VALUE),
                new Pair(0x1p-500, 0x1p-553),
                new Pair(0x1p-1000, 1),
                new Pair(-3, -0x3p-1000),
                new Pair(0.5, 0x1p-1001),
                new Pair(length, 0),
                new Pair(-length / 2, 0),
                new Pair(length / 2, -0.0),
                new Pair(length * 0x1p63, -length),
                new Pair(-length * 0x1p63, 0)));
        for (int i = 0; i < 3; i++) {
            double any = Math.scalb(random.nextGaussian(), random.nextInt(-1000, 1020));
            double modest = Math.scalb(length * random.nextGaussian(), random.nextInt(-8, 64));
            pairs.add(new Pair(any, -Math.nextUp(any)));
            pairs.add(new Pair(any, any * random.nextGaussian() * 0x1p-54));
            pairs.add(new Pair(length * random.nextGaussian(), modest));
            pairs.add(new Pair(modest, Math.ulp(modest) / 2));
            pairs.add(new Pair(-length * Math.scalb(1.0, -57 - 2 * i), 0));
            pairs.add(new Pair(Math.scalb(random.nextGaussian(), -1000), Math.scalb(random.nextGaussian(), 1000)));

            // The low part cancels what the high part leaves over.
            double huge = Math.scalb(random.nextGaussian(), random.nextInt(90, 1020));
            BigDecimal whole =
                    new BigDecimal(huge).multiply(period.turnsPerUnit()).setScale(0, RoundingMode.HALF_UP);
            pairs.add(completing(huge, atQuarters(period, whole.multiply(BigDecimal.valueOf(4)))));
        }
        // The pairs nearest to zeros, poles and ends, which is within 2^-100 for the first few, and their neighbours.
        for (long quarters : new long[] {1, 2, 3, 4, -1, -2, -4, 6, -10, 12, random.nextInt(), random.nextLong()}) {
            BigDecimal target = atQuarters(period, BigDecimal.valueOf(quarters));
            Pair nearest = completing(rough(target), target);
            double nudge = Math.scalb(length, -random.nextInt(50, 130));
            pairs.add(nearest);
            pairs.add(new Pair(nearest.lo() + nudge, nearest.hi()));
            pairs.add(new Pair(nearest.hi(), Math.nextDown(nearest.lo())));
        }
        return pairs;
    }

    /** The last three longs among the denominators of the continued fraction of 4/period. */
    private static List<Long> nearestToQuarters(TestPeriod period) {
        int places = Math.max(period.length().scale(), period.cycles().scale());
        BigInteger dividend = period.length().movePointRight(places).toBigIntegerExact();
        BigInteger divisor = period.cycles()
                .movePointRight(places)
                .toBigIntegerExact()
                .shiftLeft(2)
                .mod(dividend);
        List<Long> found = new ArrayList<>();
        BigInteger previous = BigInteger.ZERO;
        BigInteger current = BigInteger.ONE;
        while (current.bitLength() < Long.SIZE) {
            found.add(0, current.longValueExact());
            if (divisor.signum() == 0) {
                break;
            }
            BigInteger[] step = dividend.divideAndRemainder(divisor);
            BigInteger next = step[0].multiply(current).add(previous);
            previous = current;
            current = next;
            dividend = divisor;
            divisor = step[1];
        }
        return found.subList(0, Math.min(3, found.size()));
    }

    private static BigDecimal atQuarters(TestPeriod period, BigDecimal quarters) {
        return quarters.multiply(period.length())
                .divide(period.cycles().multiply(BigDecimal.valueOf(4)), 1100, RoundingMode.HALF_UP);
    }

    private static Pair completing(double hi, BigDecimal target) {
        return new Pair(hi, rough(target.subtract(new BigDecimal(hi))));
    }

    private static double rough(BigDecimal value) {
        return value.round(MathContext.DECIMAL128).doubleValue();
    }
}
