package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.support.WideInputs.Pair;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.LongSupplier;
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
        for (long x : WideInputs.longs(period)) {
            double[] actual = {wraps.remainder(x), wraps.centeredMod(x), wraps.mod(x), wraps.fraction(x)};
            assertWraps(period, BigDecimal.valueOf(x), actual, () -> wraps.quotient(x), x);
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsPairsAndDoubles(TestPeriod period) {
        ExactWraps wraps = ExactWraps.of(period.period());
        for (Pair x : WideInputs.pairs(period)) {
            assertWraps(period, x.sum(), all(wraps, x.hi(), x.lo()), () -> wraps.quotient(x.hi(), x.lo()), x);
            assertArrayEquals(all(wraps, x.hi(), x.lo()), all(wraps, x.lo(), x.hi()));
            assertEquals(-wraps.remainder(x.hi(), x.lo()), wraps.remainder(-x.hi(), -x.lo()));

            double hi = x.hi();
            double[] actual = {wraps.remainder(hi), wraps.centeredMod(hi), wraps.mod(hi), wraps.fraction(hi)};
            assertWraps(period, new BigDecimal(hi), actual, () -> wraps.quotient(hi), hi);
        }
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

    /** Works in lengths times the count of cycles, where all is exact. */
    private static void assertWraps(
            TestPeriod period, BigDecimal x, double[] actual, LongSupplier quotient, Object input) {
        BigDecimal length = period.length();
        BigDecimal scaled = x.multiply(period.cycles());
        BigDecimal whole = scaled.divide(length, 0, RoundingMode.FLOOR);
        BigDecimal rest = scaled.subtract(whole.multiply(length));
        int side = rest.add(rest).compareTo(length);

        double rounded = nearest(length, period.cycles());
        double up = nearest(rest, period.cycles());
        double down = side < 0 ? Double.NaN : nearest(rest.subtract(length), period.cycles());
        double signedUp = rest.signum() == 0 && x.signum() < 0 ? -0.0 : up;
        double[] expected = {
            inside(period, side > 0 || (side == 0 && x.signum() < 0) ? down : signedUp, true),
            inside(period, side >= 0 ? down : signedUp, side >= 0),
            Math.min(up, Math.nextDown(rounded)),
            Math.min(nearest(rest, length), Math.nextDown(1.0))
        };
        assertArrayEquals(expected, actual, input.toString());
        if (whole.toBigInteger().bitLength() < Long.SIZE) {
            assertEquals(whole.longValueExact(), quotient.getAsLong(), input.toString());
        } else {
            assertRefused("does not fit", quotient);
        }
    }

    /** Steps towards zero if the value is past half the period, or on an end that is left out. */
    private static double inside(TestPeriod period, double value, boolean closed) {
        int side = new BigDecimal(2 * Math.abs(value)).multiply(period.cycles()).compareTo(period.length());
        return side < 0 || (side == 0 && closed) ? value : Math.nextAfter(value, 0);
    }

    /** Tries few digits first, for speed. */
    private static double nearest(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal rough = dividend.round(MathContext.DECIMAL128)
                .divide(divisor.round(MathContext.DECIMAL128), MathContext.DECIMAL128);
        BigDecimal slack = rough.movePointLeft(30);
        double below = Double.parseDouble(rough.subtract(slack).toString());
        return below == Double.parseDouble(rough.add(slack).toString())
                ? below
                : Double.parseDouble(
                        dividend.divide(divisor, 1500, RoundingMode.HALF_UP).toString());
    }
}
