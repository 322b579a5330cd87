package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** A period as the code under test sees it, and as the oracle does. */
record TestPeriod(Modulus truth, ExactPeriod period, AccurateTrig trig) {
    static final String ASSORTED = "io.github.rangereducer.support.TestPeriod#assorted";
    static final String WIDE_RANGE = "io.github.rangereducer.support.TestPeriod#wideRange";
    static final TestPeriod RADIANS = new TestPeriod("2*pi", Series.PI.shift(1), ExactPeriod.radians());

    private static final BigFloat ROOT_TWO = Series.sqrt(BigFloat.of(2));
    private static final BigFloat ROOT_THREE = Series.sqrt(BigFloat.of(3));

    TestPeriod(String name, BigFloat value, ExactPeriod period) {
        this(new Modulus(name.substring(0, Math.min(name.length(), 60)), value), period, AccurateTrig.of(period));
    }

    /** Periods at which no input of {@link #inputs} is an exact case. */
    static List<TestPeriod> assorted() {
        BigInteger prime = BigInteger.valueOf(999_999_999_999_999_989L);
        return List.of(
                RADIANS,
                irrational("sqrt(2)", ROOT_TWO),
                irrational("sqrt(3)*1e-18", ROOT_THREE.over(BigFloat.of(1e18), Series.BITS)),
                irrational("sqrt(3)*1e25", ROOT_THREE.times(BigFloat.of(1e25))),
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
                irrational("sqrt(2)", ROOT_TWO),
                irrational("4*pi", Series.PI.shift(2)),
                irrational("sqrt(3)*1e-18", ROOT_THREE.over(BigFloat.of(1e18), Series.BITS)),
                angular(0.1),
                angular(Math.PI),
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
                rational("2.666666666666666666666666666666667", "1"),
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
                BigFloat.of(numerator).over(BigFloat.of(denominator), Series.BITS),
                ExactPeriod.ofRatio(numerator, denominator));
    }

    static TestPeriod irrational(String name, BigFloat period) {
        BigFloat frequency = BigFloat.ONE.over(period, Series.BITS);
        int scale = 3071 - frequency.exponent();
        return new TestPeriod(
                name,
                period,
                ExactPeriod.ofFrequency(frequency.shift(scale).floor().toString(16), -scale));
    }

    static TestPeriod angular(double omega) {
        return new TestPeriod(
                "2*pi/" + omega,
                Series.PI.shift(1).over(BigFloat.of(omega), Series.BITS),
                ExactPeriod.ofAngularFrequency(omega));
    }

    double length() {
        return truth.value().toDouble();
    }

    /** Positive inputs, four per count: of any size, subnormal, of a modest angle, and near an eighth turn. */
    double[] inputs(int count) {
        Random random = new Random(truth.text().hashCode());
        DoubleStream.Builder inputs =
                DoubleStream.builder().add(Double.MIN_VALUE).add(Double.MAX_VALUE);
        for (int i = 0; i < count; i++) {
            inputs.add(Math.scalb(1 + random.nextDouble(), random.nextInt(-1022, 1024)));
            inputs.add(Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, -1022)));
            inputs.add(Math.scalb(length() * random.nextDouble(), random.nextInt(-45, 8)));
            inputs.add(length() / 8 * random.nextInt(1, 1000));
        }
        return inputs.build().toArray();
    }

    TrueAngle angle(double x) {
        return TrueAngle.of(this, Argument.of(x), 0);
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
    void assertCorrectlyRounded(double input, ResultFormat format) {
        double magnitude = format == ResultFormat.BINARY64 ? input : (float) input;
        if (Double.isInfinite(magnitude)) {
            return;
        }
        for (double x : new double[] {magnitude, -magnitude}) {
            TrueAngle angle = angle(x);
            for (TrigFunction function : TrigFunction.values()) {
                assertEquals(angle.nearest(function, format), evaluate(function, x, format), describe(function, x));
            }
        }
    }

    String describe(TrigFunction function, double x) {
        return function + "(" + Double.toHexString(x) + ") with period " + this;
    }

    @Override
    public String toString() {
        return truth.text();
    }
}
