package io.github.rangereducer.support;

import static io.github.rangereducer.support.ResultFormat.BINARY32;
import static io.github.rangereducer.support.ResultFormat.BINARY64;
import static io.github.rangereducer.support.TestPeriod.RADIANS;
import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.HardCase;
import io.github.rangereducer.oracle.Series;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AccurateTrigTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.ASSORTED)
    void roundsCorrectly(TestPeriod period) {
        for (double x : period.inputs(40)) {
            period.assertCorrectlyRounded(x, BINARY64);
            period.assertCorrectlyRounded(x, BINARY32);
        }
        for (int exponent = -149; exponent < 128; exponent += 3) {
            period.assertCorrectlyRounded(Math.scalb(1.2345678f, exponent), BINARY32);
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.ASSORTED)
    void specialValuesAreThoseOfMath(TestPeriod period) {
        for (double x : new double[] {0.0, -0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            for (ResultFormat format : ResultFormat.values()) {
                assertEquals(Math.sin(x), period.evaluate(TrigFunction.SIN, x, format));
                assertEquals(Math.cos(x), period.evaluate(TrigFunction.COS, x, format));
                assertEquals(Math.tan(x), period.evaluate(TrigFunction.TAN, x, format));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ResultFormat.class)
    void roundsWhereASeriesGainsOrLosesATerm(ResultFormat format) {
        for (double factor : new double[] {0.5, 0.9999999, 1, 1.0000002, 1.42, 1.9999999, 2, 2.9, 3.9999995}) {
            for (int exponent = -65; exponent < 0; exponent += 2) {
                RADIANS.assertCorrectlyRounded(Math.scalb(factor, exponent), format);
            }
        }
    }

    @Test
    void roundsTheWorstCaseOfReduction() {
        RADIANS.assertCorrectlyRounded(0x1.6ac5b262ca1ffp+849, BINARY64);
        RADIANS.assertCorrectlyRounded(0x1.f37c8ap+95, BINARY32);
    }

    @ParameterizedTest
    @EnumSource(TrigFunction.class)
    void matchesPublishedHardCases(TrigFunction function) {
        for (HardCase hard : HardCase.read(TrueAngle.inOracle(function))) {
            assertEquals(hard.nearest(), RADIANS.evaluate(function, hard.x(), BINARY64), hard::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "1, 3", "2, 3", "4, 5", "1, 2000000000000000000"})
    void theCubicTermDecidesWhereTheAngleIsAMidpoint(long numerator, long denominator) {
        TestPeriod period = TestPeriod.irrational(
                "2*pi*" + numerator + "/" + denominator,
                Series.PI.times(BigFloat.of(2 * numerator)).over(BigFloat.of(denominator), Series.BITS));
        period.assertCorrectlyRounded(2921 * Double.MIN_VALUE, BINARY64);
        for (int odd = 1; odd < 8; odd += 2) {
            period.assertCorrectlyRounded(odd * Double.MIN_VALUE, BINARY64);
            period.assertCorrectlyRounded(odd * Float.MIN_VALUE, BINARY32);
            for (int exponent : new int[] {-1022, -500, -100, -60, -30}) {
                period.assertCorrectlyRounded(Math.scalb(1 + odd * 0x1p-52, exponent), BINARY64);
            }
            period.assertCorrectlyRounded(Math.scalb(1 + odd * 0x1p-23, -100), BINARY32);
        }
    }

    @ParameterizedTest
    @CsvSource({"1", "3", "0.5", "1000", "0.1", "6e18", "7e-24"})
    void theCubicTermDecidesWhereAnAngularFrequencyGivesAMidpoint(double omega) {
        TestPeriod period = TestPeriod.angular(omega);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double x = Math.scalb(random.nextDouble() / omega, -random.nextInt(50, i % 2 == 0 ? 60 : 1100));
            period.assertCorrectlyRounded(x, BINARY64);
            period.assertCorrectlyRounded(x, BINARY32);
            period.assertCorrectlyRounded(i * Double.MIN_VALUE, BINARY64);
        }
    }

    /** With a period of π·1e-18 the angle is odd·5^18·2^(k+19), a midpoint if odd·5^18 has 54 bits. */
    @Test
    void sineAndTangentOfAMidpointAreItsTwoNeighbours() {
        AccurateTrig trig = TestPeriod.irrational("pi*1e-18", Series.PI.over(BigFloat.of(1e18), Series.BITS))
                .trig();
        for (long odd : new long[] {2363, 2921, 4721}) {
            long midpoint = odd * BigInteger.valueOf(5).pow(18).longValueExact();
            assertEquals(54, Long.SIZE - Long.numberOfLeadingZeros(midpoint));
            for (int k = -1074; k <= -100; k++) {
                double x = Math.scalb((double) odd, k);
                assertEquals(Math.scalb((double) (midpoint - 1), k + 19), trig.sin(x));
                assertEquals(Math.scalb((double) (midpoint + 1), k + 19), trig.tan(x));
            }
        }
    }

    /** At x = 1 the angle is about 2^-distance short of or past a right angle: results leave each format's range. */
    @ParameterizedTest
    @CsvSource({"70", "126", "127", "140", "149", "150", "1022", "1023", "1060", "1074", "1075", "1200"})
    void underflowsAndOverflowsNextToAnAxis(int distance) {
        for (int offset : new int[] {-2, 3}) {
            BigInteger numerator = ONE.shiftLeft(distance + 3).add(BigInteger.valueOf(offset));
            TestPeriod period = TestPeriod.rational(numerator, ONE.shiftLeft(distance + 1));
            period.assertCorrectlyRounded(1, distance < 200 ? BINARY32 : BINARY64);
            period.assertCorrectlyRounded(2, BINARY64);
        }
    }

    @Test
    void aRationalPeriodHasNoLimitOfPrecision() {
        BigInteger scale = ONE.shiftLeft(9000);
        AccurateTrig trig =
                TestPeriod.rational(scale.shiftLeft(2).add(ONE), scale).trig();
        assertEquals(0.0, trig.sin(2.0));
        assertEquals(-0.0, trig.sin(4.0));
        assertEquals(Double.POSITIVE_INFINITY, trig.tan(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.0, 1, 0.0",
        "45, , , 1",
        "90, 1, 0.0, Infinity",
        "180, 0.0, -1, -0.0",
        "270, -1, 0.0, -Infinity",
        "360, 0.0, 1, 0.0",
        "30, 0.5, , ",
        "120, , -0.5, ",
        "-90, -1, 0.0, -Infinity",
        "-180, -0.0, -1, 0.0",
        "-270, 1, 0.0, Infinity",
        "-360, -0.0, 1, -0.0",
        "0x1.68p1000, 0.0, 1, 0.0"
    })
    void exactDegreesFollowIeee754(double x, Double sin, Double cos, Double tan) {
        TestPeriod degrees = TestPeriod.rational(BigInteger.valueOf(360), ONE);
        for (TrigFunction function : TrigFunction.values()) {
            Double expected = switch (function) {
                case SIN -> sin;
                case COS -> cos;
                case TAN -> tan;
            };
            if (expected != null) {
                assertEquals(expected, degrees.evaluate(function, x, BINARY64));
                assertEquals(expected, degrees.evaluate(function, Math.min(x, 0x1.68p100), BINARY32));
            }
        }
    }

    @Test
    void refusesToGuessPastTheStoredBits() {
        AccurateTrig nearlyFour =
                AccurateTrig.of(ExactPeriod.ofFrequency(ONE.shiftLeft(3071).toString(16), -3073));
        assertEquals(-1.0, nearlyFour.cos(2.0));
        ArithmeticException refusal = assertThrows(ArithmeticException.class, () -> nearlyFour.sin(2.0));
        assertTrue(refusal.getMessage().startsWith("cannot round sin(0x1.0p1)"), refusal.getMessage());
        assertThrows(ArithmeticException.class, () -> nearlyFour.tan(1.0f));
    }

    @Test
    void namesWhatIsWrongWithAPeriod() {
        assertRefused("hexadecimal", () -> ExactPeriod.ofFrequency("0x10", 0));
        assertRefused("numerator", () -> ExactPeriod.ofRatio(ONE.negate(), ONE));
        assertRefused("denominator", () -> ExactPeriod.ofRatio(ONE, BigInteger.ZERO));
        assertRefused("outside", () -> ExactPeriod.ofRatio(ONE.shiftLeft(88), ONE));
        assertRefused("8 bits", () -> ExactPeriod.ofFrequency("ff", -8));
        assertRefused("outside", () -> ExactPeriod.ofFrequency("f".repeat(768), Integer.MAX_VALUE));
    }

    @Test
    void threadsMayShareAFreshInstance() {
        double[] inputs = new Random(1).doubles(5000, -1e6, 1e6).toArray();
        AccurateTrig shared = TestPeriod.rational("44100", "440").trig();
        AccurateTrig alone = TestPeriod.rational("44100", "440").trig();
        assertArrayEquals(
                Arrays.stream(inputs).map(alone::tan).toArray(),
                Arrays.stream(inputs).parallel().map(shared::tan).toArray());
    }

    private static void assertRefused(String cause, Executable construction) {
        String message =
                assertThrows(IllegalArgumentException.class, construction).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
