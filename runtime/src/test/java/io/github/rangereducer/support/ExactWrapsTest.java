package io.github.rangereducer.support;

import static io.github.rangereducer.oracle.Binary.DOUBLE;
import static io.github.rangereducer.oracle.Binary.FLOAT;
import static io.github.rangereducer.oracle.WrapFunction.CENTERED_MOD;
import static io.github.rangereducer.oracle.WrapFunction.FRACTION;
import static io.github.rangereducer.oracle.WrapFunction.MOD;
import static io.github.rangereducer.oracle.WrapFunction.REMAINDER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TieInputs;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExactWrapsTest {
    private static final ExactWraps DEGREES = wraps("360", "1");

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsLongs(TestPeriod period) {
        ExactWraps wraps = ExactWraps.of(period.period());
        Modulus modulus = period.truth();
        Stream.of(WideInputs.longs(modulus, 8), TieInputs.longs(modulus, DOUBLE), TieInputs.longs(modulus, FLOAT))
                .flatMapToLong(Arrays::stream)
                .forEach(x -> {
                    TrueWraps truth = new TrueWraps(modulus, Argument.of(x));
                    double[] actual = {wraps.remainder(x), wraps.centeredMod(x), wraps.mod(x), wraps.fraction(x)};
                    assertWraps(truth, actual, () -> wraps.quotient(x), x);
                    assertFloatWraps(truth, wraps.remainderToFloat(x), wraps.modToFloat(x), x);
                });
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsDoublesAndFloats(TestPeriod period) {
        ExactWraps wraps = ExactWraps.of(period.period());
        values(period, DOUBLE).forEach(x -> {
            double[] actual = {wraps.remainder(x), wraps.centeredMod(x), wraps.mod(x), wraps.fraction(x)};
            assertWraps(new TrueWraps(period.truth(), Argument.of(x)), actual, () -> wraps.quotient(x), x);
        });
        values(period, FLOAT)
                .forEach(x -> assertFloatWraps(
                        new TrueWraps(period.truth(), Argument.of(x)),
                        wraps.remainder((float) x),
                        wraps.mod((float) x),
                        x));
        assertEquals(Float.NaN, wraps.mod(Float.NEGATIVE_INFINITY));
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsPairs(TestPeriod period) {
        ExactWraps wraps = ExactWraps.of(period.period());
        Stream.concat(WideInputs.pairs(period.truth(), 5).stream(), TieInputs.pairs(period.truth(), 12).stream())
                .forEach(x -> assertWraps(
                        new TrueWraps(period.truth(), Argument.of(x.hi(), x.lo())),
                        all(wraps, x.hi(), x.lo()),
                        () -> wraps.quotient(x.hi(), x.lo()),
                        x));
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsALongPlusADouble(TestPeriod period) {
        ExactWraps wraps = ExactWraps.of(period.period());
        Stream.concat(WideInputs.sums(period.truth(), 12).stream(), TieInputs.sums(period.truth(), 12).stream())
                .forEach(x -> {
                    long a = x.whole();
                    double b = x.rest();
                    double[] actual = {
                        wraps.remainder(a, b), wraps.centeredMod(a, b), wraps.mod(a, b), wraps.fraction(a, b)
                    };
                    assertWraps(
                            new TrueWraps(period.truth(), Argument.of(a, b)), actual, () -> wraps.quotient(a, b), x);
                });
        assertEquals(Double.NaN, wraps.mod(1L, Double.NaN));
        assertRefused("of Infinity", () -> wraps.quotient(1L, Double.POSITIVE_INFINITY));
    }

    @ParameterizedTest
    @CsvSource({
        "180, 0, 180, -180, 180, 0.5",
        "-180, 0, -180, -180, 180, 0.5",
        "-720, 0, -0.0, -0.0, 0, 0",
        "-0.0, -0.0, -0.0, -0.0, 0, 0",
        "-1e308, 1e308, 0, 0, 0, 0",
        "-1e-20, 0, -1e-20, -1e-20, 359.99999999999994, 0.9999999999999999",
        "180, -1e-300, 180, 179.99999999999997, 180, 0.5",
        "NaN, 0, NaN, NaN, NaN, NaN",
        "1, -Infinity, NaN, NaN, NaN, NaN"
    })
    void endsAndSpecialValues(double hi, double lo, double remainder, double centered, double mod, double fraction) {
        assertArrayEquals(new double[] {remainder, centered, mod, fraction}, all(DEGREES, hi, lo));
    }

    @Test
    void aRoundingTieGoesToEven() {
        assertEquals(1, DEGREES.mod(361, 0x1p-53));
        assertEquals(1 + 0x1p-51, DEGREES.mod(361, 0x3p-53));
        assertEquals(0, wraps("2", "1").fraction(Double.MIN_VALUE));
        assertEquals(2 * Double.MIN_VALUE, wraps("2", "1").fraction(3 * Double.MIN_VALUE));
    }

    @Test
    void matchesKnownValues() {
        assertEquals(0.4000000000000057, DEGREES.remainder(-179.9, -179.7));
        assertEquals(123456789, wraps("86400e9", "1").mod(1798156800123456789L));
        assertEquals(20812, wraps("86400e9", "1").quotient(1798156800123456789L));
        assertEquals(10, wraps("0.1", "1").quotient(1.0));
        assertEquals(2, wraps("0.1", "1").quotient(0.3));
        ExactWraps rotation = wraps("1", "1.00273781191135448");
        assertEquals(0.9807398753053271, rotation.fraction(2457506, 0.78937967712));
        assertEquals(2464234, rotation.quotient(2457506, 0.78937967712));
    }

    @Test
    void aQuotientThatDoesNotExistIsRefused() {
        ExactWraps units = wraps("1", "1");
        assertEquals(Long.MAX_VALUE, units.quotient(0x1p63, -1e-300));
        assertRefused("does not fit a long", () -> units.quotient(-0x1p63, -1e-300));
        assertRefused("not finite", () -> units.quotient(Double.NaN));
        assertRefused("not finite", () -> units.quotient(1, Double.POSITIVE_INFINITY));
    }

    @Test
    void refusesToGuessPastTheStoredBits() {
        ExactWraps nearlyFour = ExactWraps.of(
                ExactPeriod.ofFrequency(BigInteger.ONE.shiftLeft(3071).toString(16), -3073));
        assertEquals(1, nearlyFour.mod(0x1p1000, 1));
        assertRefused("cannot wrap 0x1.0p3", () -> nearlyFour.quotient(8.0));
        assertThrows(ArithmeticException.class, () -> nearlyFour.remainder(2.0));
    }

    private static ExactWraps wraps(String numerator, String denominator) {
        return ExactWraps.of(TestPeriod.rational(numerator, denominator).period());
    }

    private static double[] all(ExactWraps wraps, double hi, double lo) {
        return new double[] {
            wraps.remainder(hi, lo), wraps.centeredMod(hi, lo), wraps.mod(hi, lo), wraps.fraction(hi, lo)
        };
    }

    private static void assertRefused(String cause, LongSupplier quotient) {
        String message =
                assertThrows(ArithmeticException.class, quotient::getAsLong).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static DoubleStream values(TestPeriod period, Binary format) {
        int scale = period.truth().value().exponent();
        double[] magnitudes = HardInputs.magnitudes(
                DoubleStream.of(0, Math.scalb(1.0, format.tinyExponent())),
                HardInputs.multiples(period.truth(), 2, format).limit(30),
                HardInputs.random(format, 1, 20, format.minExponent(), format.maxExponent()),
                HardInputs.random(format, 2, 40, scale - 62, scale + 30),
                Arrays.stream(TieInputs.values(period.truth(), format)));
        return Arrays.stream(HardInputs.withBothSigns(magnitudes));
    }

    private static void assertWraps(TrueWraps truth, double[] actual, LongSupplier quotient, Object input) {
        double[] expected = Stream.of(REMAINDER, CENTERED_MOD, MOD, FRACTION)
                .mapToDouble(function -> truth.nearest(function, DOUBLE))
                .toArray();
        assertArrayEquals(expected, actual, input::toString);
        if (truth.quotient().bitLength() < Long.SIZE) {
            assertEquals(truth.quotient().longValue(), quotient.getAsLong(), input::toString);
        } else {
            assertRefused("does not fit", quotient);
        }
    }

    private static void assertFloatWraps(TrueWraps truth, float remainder, float mod, Object input) {
        assertEquals(truth.nearest(REMAINDER, FLOAT), remainder, input::toString);
        assertEquals(truth.nearest(MOD, FLOAT), mod, input::toString);
    }
}
