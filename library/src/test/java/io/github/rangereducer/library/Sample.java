package io.github.rangereducer.library;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.support.ExactPeriod;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** A period as the oracle knows it, as a user gets it, and as the library holds it. */
record Sample(Modulus truth, Periodic made, ExactPeriod exact) {
    /** Both ends of the range, some awkward periods, and then so many of each seeded kind. */
    static List<Sample> seeded(int count) {
        List<Sample> samples = new ArrayList<>(List.of(
                of(1e-18),
                of(1e24),
                of(new BigDecimal("1e-18")),
                of(new BigDecimal("1e24")),
                ofAngularFrequency(0x1.5cc96efd11924p62),
                ofAngularFrequency(6.283185307179588e-24),
                of(1 + 0x1p-52),
                of(1 - 0x1p-53),
                of(0x1p64),
                of(2 * Math.PI),
                of(Long.MAX_VALUE),
                of(1L),
                of(2L),
                of(3L),
                of(4L),
                of(48L),
                of(new BigDecimal("0.1")),
                ofRatio(44_100L, 440L),
                ofRatio(-3L, -7L),
                ofRatio(Long.MIN_VALUE, -3L),
                ofRatio(Double.MAX_VALUE, 1e300),
                ofRatio(3 * Double.MIN_VALUE, 7 * Double.MIN_VALUE),
                ofAngularFrequency(1),
                ofAngularFrequency(0.5)));
        SplittableRandom random = new SplittableRandom(14);
        for (int i = 0; i < count; i++) {
            samples.add(of(whole(random, 63)));
            samples.add(ofRatio(whole(random, 63), whole(random, 58)));
            samples.add(of(positive(random, -59, 78)));
            samples.add(ofRatio(positive(random, -20, 39), positive(random, -38, 38)));
            samples.add(of(decimal(random, -17, 23)));
            samples.add(ofRatio(decimal(random, -8, 12), decimal(random, -8, 8)));
            samples.add(ofAngularFrequency(positive(random, -76, 61)));
        }
        return samples;
    }

    /** What a user gets here, and the other variant of the kernels. */
    List<Periodic> variants() {
        boolean hasFma = made instanceof AnyPeriod.WithFma;
        return List.of(made, hasFma ? RunTimePeriod.withoutFma(exact) : RunTimePeriod.withFma(exact));
    }

    @Override
    public String toString() {
        return truth.text();
    }

    private static long whole(SplittableRandom random, int maxBits) {
        return (random.nextLong() >>> (Long.SIZE - random.nextInt(1, maxBits + 1))) | 1;
    }

    private static double positive(SplittableRandom random, int least, int greatest) {
        return Math.abs(Binary.DOUBLE.random(random, least, greatest));
    }

    /** With up to 600 digits, and its leading one at a power of ten in this range. */
    private static BigDecimal decimal(SplittableRandom random, int least, int greatest) {
        BigInteger bits = new BigInteger(random.nextInt(60, 2000), new Random(random.nextLong()));
        BigDecimal digits = new BigDecimal(bits.add(BigInteger.ONE));
        return digits.scaleByPowerOfTen(random.nextInt(least, greatest + 1) + 1 - digits.precision());
    }

    static Sample of(double period) {
        return new Sample(Modulus.of("" + period, period), Periods.of(period), CheckedPeriods.of(period));
    }

    static Sample of(long period) {
        return new Sample(new Modulus(period + "L", exact(period)), Periods.of(period), CheckedPeriods.of(period));
    }

    private static Sample of(BigDecimal period) {
        return new Sample(new Modulus("" + period, value(period)), Periods.of(period), CheckedPeriods.of(period));
    }

    static Sample ofRatio(long a, long b) {
        return new Sample(
                ratio(a + "L / " + b + "L", exact(a), exact(b)), Periods.ofRatio(a, b), CheckedPeriods.ofRatio(a, b));
    }

    private static Sample ofRatio(double a, double b) {
        Modulus truth = ratio(a + " / " + b, BigFloat.of(a), BigFloat.of(b));
        return new Sample(truth, Periods.ofRatio(a, b), CheckedPeriods.ofRatio(a, b));
    }

    private static Sample ofRatio(BigDecimal a, BigDecimal b) {
        return new Sample(
                ratio(a + " / " + b, value(a), value(b)), Periods.ofRatio(a, b), CheckedPeriods.ofRatio(a, b));
    }

    static Sample ofAngularFrequency(double omega) {
        Modulus truth = ratio("2*pi / " + omega, Series.PI.shift(1), BigFloat.of(omega));
        return new Sample(truth, Periods.ofAngularFrequency(omega), CheckedPeriods.ofAngularFrequency(omega));
    }

    private static Modulus ratio(String text, BigFloat a, BigFloat b) {
        return new Modulus(text, a.over(b, Series.BITS));
    }

    private static BigFloat exact(long value) {
        return new BigFloat(BigInteger.valueOf(value), 0);
    }

    private static BigFloat value(BigDecimal decimal) {
        BigFloat digits = new BigFloat(decimal.unscaledValue(), 0);
        BigFloat power = new BigFloat(BigInteger.TEN.pow(Math.abs(decimal.scale())), 0);
        return decimal.scale() <= 0 ? digits.times(power) : digits.over(power, Series.BITS);
    }
}
