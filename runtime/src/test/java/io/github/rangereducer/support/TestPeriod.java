package io.github.rangereducer.support;

import static io.github.rangereducer.support.Reference.TWO_PI;
import static io.github.rangereducer.support.Reference.WIDE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** A period as the code under test sees it, and as {@link Reference} does. */
record TestPeriod(String name, AccurateTrig trig, Frequency frequency, BigDecimal turnsPerUnit) {
    static final String ASSORTED = "io.github.rangereducer.support.TestPeriod#assorted";
    static final int DIGITS = 90;
    static final TestPeriod RADIANS =
            new TestPeriod("2*pi", AccurateTrig.radians(), Frequency.radians(), BigDecimal.ONE.divide(TWO_PI, WIDE));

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

    static TestPeriod rational(BigInteger numerator, BigInteger denominator) {
        return new TestPeriod(
                numerator + "/" + denominator,
                AccurateTrig.ofRationalPeriod(numerator.toString(16), denominator.toString(16)),
                Frequency.ofRationalPeriod(numerator, denominator),
                new BigDecimal(denominator).divide(new BigDecimal(numerator), WIDE));
    }

    static TestPeriod irrational(String name, BigDecimal period) {
        BigDecimal turnsPerUnit = BigDecimal.ONE.divide(period, WIDE);
        int scale = 3071 - Math.getExponent(turnsPerUnit.doubleValue());
        BigInteger significand = turnsPerUnit.multiply(Reference.TWO.pow(scale)).toBigInteger();
        return new TestPeriod(
                name,
                AccurateTrig.ofFrequency(significand.toString(16), -scale),
                Frequency.stored(significand, scale),
                turnsPerUnit);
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
        return function + "(" + Double.toHexString(x) + ") with period " + name;
    }

    @Override
    public String toString() {
        return name;
    }
}
