package io.github.rangereducer.support;

import static io.github.rangereducer.support.ResultFormat.BINARY32;
import static io.github.rangereducer.support.ResultFormat.BINARY64;
import static io.github.rangereducer.support.TrigFunction.COS;
import static io.github.rangereducer.support.TrigFunction.SIN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.WideInputs;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link AccurateTrig} of an index and a phase. */
class SamplesTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void roundsCorrectly(TestPeriod period) {
        Random random = new Random(1);
        for (long index : WideInputs.longs(period.truth(), 8)) {
            BigFloat turns = period.truth().inTurns(BigFloat.of(index));
            double[] phases = {
                random.nextGaussian(),
                random.nextInt(-8, 8) / 8.0,
                Math.scalb(random.nextGaussian(), random.nextInt(-1074, 1020)),
                -turns.toDouble()
            };
            assertSample(period, index, phases[random.nextInt(phases.length)]);
            assertSample(period, index, -turns.centered(0).toDouble());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3", "4", "48"})
    void multiplesOfATwentyFourthOfATurnAreExact(String length) {
        TestPeriod period = TestPeriod.rational(length, "1");
        for (long index = -26; index <= 26; index += length.equals("48") ? 2 : 5) {
            for (double phase : new double[] {0, -0.0, 0.125, 0.25, -0.5, 3, -0x1p80}) {
                assertSample(period, index, phase);
            }
        }
    }

    @Test
    void aZeroSineHasTheSignOfTheWholeAngle() {
        TestPeriod period = TestPeriod.rational("2", "1");
        for (int bits : new int[] {3, 45, 46, 47, 54, 61}) {
            for (long offset = -2; offset <= 2; offset++) {
                assertSample(period, (2L << bits) + offset, -Math.scalb(1.0, bits));
                assertSample(period, -(2L << bits) + offset, Math.scalb(1.0, bits));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0, 0.25, -0.5, 0.125, 1e300, 4.9e-324, -1e-310, 1e-40, -1e-46})
    void atIndexZeroThePeriodDoesNotMatter(double phase) {
        assertSample(TestPeriod.RADIANS, 0, phase);
    }

    /** Index 1 is 1 + 2^-bits turns, or a third of a step more, and the phase takes nearly all of the excess away. */
    @ParameterizedTest
    @ValueSource(ints = {60, 119, 120, 121, 122, 140, 1000, 1070})
    void aPhaseCanCancelALongRatio(int bits) {
        BigInteger scale = BigInteger.valueOf(3).shiftLeft(bits);
        for (int excess : new int[] {3, 4}) {
            TestPeriod period = TestPeriod.rational(scale, scale.add(BigInteger.valueOf(excess)));
            assertSample(period, 1, -Math.scalb(1.0, -bits));
            assertSample(period, -1, Math.scalb(1.0, -bits));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aPhaseThatIsNotFiniteGivesNaN(double phase) {
        double[] pairs = new double[4];
        TestPeriod.RADIANS.trig().sampleSinCosPairs(1, phase, pairs, 0);
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN}, pairs);
        assertEquals(Double.NaN, TestPeriod.RADIANS.trig().sampleSin(0, phase));
        assertEquals(Float.NaN, TestPeriod.RADIANS.trig().sampleCosToFloat(1, phase));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2, Integer.MAX_VALUE})
    void pairsThatDoNotFitAreNotWritten(int offset) {
        double[] pairs = new double[5];
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> TestPeriod.RADIANS.trig().sampleSinCosPairs(1, 0, pairs, offset));
        assertArrayEquals(new double[5], pairs);
    }

    private static void assertSample(TestPeriod period, long index, double phase) {
        AccurateTrig trig = period.trig();
        TrueAngle angle = TrueAngle.of(period, Argument.of(index), phase);
        String input = "index " + index + " and phase " + phase;
        angle.assertRounded(SIN, trig.sampleSin(index, phase), BINARY64, input);
        angle.assertRounded(COS, trig.sampleCos(index, phase), BINARY64, input);
        angle.assertRounded(SIN, trig.sampleSinToFloat(index, phase), BINARY32, input);
        angle.assertRounded(COS, trig.sampleCosToFloat(index, phase), BINARY32, input);

        double[] pairs = {7, 7, 7, 7, 7};
        trig.sampleSinCosPairs(index, phase, pairs, 1);
        boolean onAxis = angle.truth().onAxis();
        assertPair(angle.value(SIN), pairs[1], pairs[2], onAxis, input);
        assertPair(angle.value(COS), pairs[3], pairs[4], onAxis, input);
    }

    private static void assertPair(BigFloat exact, double hi, double lo, boolean onAxis, String input) {
        BigFloat error = Argument.of(hi, lo).exact().minus(exact);
        assertTrue(onAxis ? error.signum() == 0 : error.exponent() < -105, input);
        assertEquals(hi, hi + lo, 0, input);
    }
}
