package io.github.rangereducer.support;

import static io.github.rangereducer.support.Reference.TWO_PI;
import static io.github.rangereducer.support.Reference.WIDE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** A period as the code under test sees it, and as {@link Reference} does: so many cycles in a length. */
record TestPeriod(
        String name,
        AccurateTrig trig,
        ExactPeriod period,
        BigDecimal length,
        BigDecimal cycles,
        BigDecimal turnsPerUnit) {
    static final String ASSORTED = "io.github.rangereducer.support.TestPeriod#assorted";
    static final String WIDE_RANGE = "io.github.rangereducer.support.TestPeriod#wideRange";
    static final int DIGITS = 90;
    static final TestPeriod RADIANS = new TestPeriod(
            "2*pi", AccurateTrig.of(ExactPeriod.radians()), ExactPeriod.radians(), TWO_PI, BigDecimal.ONE);

    TestPeriod(String name, AccurateTrig trig, ExactPeriod period, BigDecimal length, BigDecimal cycles) {
        this(name, trig, period, length, cycles, cycles.divide(length, WIDE));
    }

    /** Periods at which no input of {@link #inputs} is an exact case. */
    static List<TestPeriod> assorted() {
        BigInteger prime = BigInteger.valueOf(999_999_999_999_999_989L);
        return List.of(
                RADIANS,
                irrational("sqrt(2)", Reference.TWO.sqrt(WIDE)),
                irrational("sqrt(3)*1e-18", new BigDecimal("3e-36").sqrt(WIDE)),
                irrational("sqrt(3)*1e25", new BigDecimal("3e50").sqrt(WIDE)),
                rational(prime, BigInteger.ONE),
                rational(prime.multiply(BigInteger.TEN.pow(6)), BigInteger.ONE),
                rational(prime, BigInteger.TEN.pow(35)));
    }

    /** Periods of every kind, at both ends of the range, with many exact cases and with none. */
    static List<TestPeriod> wideRange() {
        BigInteger huge = BigInteger.ONE.shiftLeft(1000);
        Random random = new Random(1);
        return List.of(
                RADIANS,
                irrational("sqrt(2)", Reference.TWO.sqrt(WIDE)),
                irrational("4*pi", TWO_PI.multiply(Reference.TWO)),
                irrational("sqrt(3)*1e-18", new BigDecimal("3e-36").sqrt(WIDE)),
                angular(0.1),
                angular(6e18),
                angular(7e-24),
                rational("360", "1"),
                rational("1", "1"),
                rational("3", "1"),
                rational("48", "1"),
                rational("0.1", "1"),
                rational("86400e9", "1"),
                rational("48000", "440"),
                rational("1", "1.00273781191135448"),
                rational("1e-18", "1"),
                rational("1e24", "1"),
                rational("4503599627370497", "4503599627370496"),
                rational("9007199254740995", "1024"),
                rational(huge.add(BigInteger.ONE), huge),
                rational(huge, huge.add(BigInteger.ONE)),
                rational(new BigInteger(2500, random), new BigInteger(2490, random)));
    }

    static TestPeriod rational(String numerator, String denominator) {
        BigDecimal length = new BigDecimal(numerator);
        BigDecimal cycles = new BigDecimal(denominator);
        int places = Math.max(length.scale(), cycles.scale());
        return rational(
                length.movePointRight(places).toBigIntegerExact(),
                cycles.movePointRight(places).toBigIntegerExact());
    }

    static TestPeriod rational(BigInteger numerator, BigInteger denominator) {
        return new TestPeriod(
                numerator + "/" + denominator,
                AccurateTrig.of(ExactPeriod.ofRatio(numerator, denominator)),
                ExactPeriod.ofRatio(numerator, denominator),
                new BigDecimal(numerator),
                new BigDecimal(denominator));
    }

    static TestPeriod irrational(String name, BigDecimal period) {
        BigDecimal turnsPerUnit = BigDecimal.ONE.divide(period, WIDE);
        int scale = 3071 - Math.getExponent(turnsPerUnit.doubleValue());
        BigInteger significand = turnsPerUnit.multiply(Reference.TWO.pow(scale)).toBigInteger();
        return new TestPeriod(
                name,
                AccurateTrig.of(ExactPeriod.ofFrequency(significand.toString(16), -scale)),
                ExactPeriod.ofFrequency(significand.toString(16), -scale),
                period,
                BigDecimal.ONE);
    }

    static TestPeriod angular(double omega) {
        ExactPeriod period = ExactPeriod.ofAngularFrequency(omega);
        return new TestPeriod("2*pi/" + omega, AccurateTrig.of(period), period, TWO_PI, new BigDecimal(omega));
    }

    /** Positive inputs, four per count: of any size, subnormal, of a modest angle, and near an eighth turn. */
    double[] inputs(int count) {
        Random random = new Random(name.hashCode());
        double period = 1 / turnsPerUnit.doubleValue();
        DoubleStream.Builder inputs =
                DoubleStream.builder().add(Double.MIN_VALUE).add(Double.MAX_VALUE);
        for (int i = 0; i < count; i++) {
            inputs.add(Math.scalb(1 + random.nextDouble(), random.nextInt(-1022, 1024)));
            inputs.add(Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, -1022)));
            inputs.add(Math.scalb(period * random.nextDouble(), random.nextInt(-45, 8)));
            inputs.add(period / 8 * random.nextInt(1, 1000));
        }
        return inputs.build().toArray();
    }

    BigDecimal exact(TrigFunction function, double x, int digits) {
        return Reference.evaluate(function, new BigDecimal(x).multiply(turnsPerUnit), digits);
    }

    double evaluate(TrigFunction function, double x, ResultFormat format) {
        boolean wide = format == ResultFormat.BINARY64;
        return switch (function) {
            case SIN -> wide ? trig.sin(x) : trig.sin((float) x);
            case COS -> wide ? trig.cos(x) : trig.cos((float) x);
            case TAN -> wide ? trig.tan(x) : trig.tan((float) x);
        };
    }

    /** Checks all three functions at x and -x, after rounding x to the format. */
    void assertCorrectlyRounded(double input, ResultFormat format, int digits) {
        double x = format == ResultFormat.BINARY64 ? input : (float) input;
        if (x == 0 || Double.isInfinite(x)) {
            return;
        }
        for (TrigFunction function : TrigFunction.values()) {
            BigDecimal exact = exact(function, x, digits);
            BigDecimal mirrored = function == TrigFunction.COS ? exact : exact.negate();
            assertTrue(Reference.isNearest(evaluate(function, x, format), exact, format), describe(function, x));
            assertTrue(Reference.isNearest(evaluate(function, -x, format), mirrored, format), describe(function, -x));
        }
    }

    String describe(TrigFunction function, double x) {
        return function + "(" + Double.toHexString(x) + ") with period " + this;
    }

    @Override
    public String toString() {
        return name.substring(0, Math.min(name.length(), 60));
    }
}
