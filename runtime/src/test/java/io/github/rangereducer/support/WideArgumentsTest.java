package io.github.rangereducer.support;

import static io.github.rangereducer.support.ResultFormat.BINARY32;
import static io.github.rangereducer.support.ResultFormat.BINARY64;
import static io.github.rangereducer.support.TrigFunction.COS;
import static io.github.rangereducer.support.TrigFunction.SIN;
import static io.github.rangereducer.support.TrigFunction.TAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.oracle.WideInputs.Parts;
import io.github.rangereducer.oracle.WideInputs.Sum;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link AccurateTrig} of longs and pairs. */
class WideArgumentsTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void roundsLongsCorrectly(TestPeriod period) {
        AccurateTrig trig = period.trig();
        for (long x : WideInputs.longs(period.truth(), 8)) {
            TrueAngle angle = TrueAngle.of(period, Argument.of(x), 0);
            angle.assertRounded(SIN, trig.sin(x), BINARY64, x);
            angle.assertRounded(COS, trig.cos(x), BINARY64, x);
            angle.assertRounded(TAN, trig.tan(x), BINARY64, x);
            angle.assertRounded(SIN, trig.sinToFloat(x), BINARY32, x);
            angle.assertRounded(COS, trig.cosToFloat(x), BINARY32, x);
            angle.assertRounded(TAN, trig.tanToFloat(x), BINARY32, x);
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void roundsPairsCorrectly(TestPeriod period) {
        AccurateTrig trig = period.trig();
        for (Parts x : WideInputs.pairs(period.truth(), 5)) {
            TrueAngle angle = TrueAngle.of(period, Argument.of(x.hi(), x.lo()), 0);
            angle.assertRounded(SIN, trig.sin(x.hi(), x.lo()), BINARY64, x);
            angle.assertRounded(COS, trig.cos(x.hi(), x.lo()), BINARY64, x);
            angle.assertRounded(TAN, trig.tan(x.hi(), x.lo()), BINARY64, x);
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void roundsALongPlusADoubleCorrectly(TestPeriod period) {
        AccurateTrig trig = period.trig();
        for (Sum x : WideInputs.sums(period.truth(), 12)) {
            TrueAngle angle = TrueAngle.of(period, Argument.of(x.whole(), x.rest()), 0);
            angle.assertRounded(SIN, trig.sin(x.whole(), x.rest()), BINARY64, x);
            angle.assertRounded(COS, trig.cos(x.whole(), x.rest()), BINARY64, x);
            angle.assertRounded(TAN, trig.tan(x.whole(), x.rest()), BINARY64, x);
        }
        assertEquals(Double.NaN, trig.sin(1L, Double.NEGATIVE_INFINITY));
    }

    @ParameterizedTest
    @CsvSource({"0, -0.0", "-0.0, -0.0", "-1e308, 1e308", "NaN, 1", "1, Infinity", "Infinity, -Infinity"})
    void aZeroSumOrAPartThatIsNotFiniteGivesWhatMathGives(double hi, double lo) {
        assertEquals(Math.sin(hi + lo), TestPeriod.RADIANS.trig().sin(hi, lo));
        assertEquals(Math.cos(hi + lo), TestPeriod.RADIANS.trig().cos(hi, lo));
        assertEquals(Math.tan(hi + lo), TestPeriod.RADIANS.trig().tan(hi, lo));
    }

    @Test
    void matchesKnownValues() {
        assertEquals(-0.4463151633593201, TestPeriod.RADIANS.trig().sin(3141592653589793238L));
        assertEquals(0.5303352662202238, TestPeriod.RADIANS.trig().sin(Long.MAX_VALUE));
        assertEquals(0.057564028f, TestPeriod.rational("48000", "440").trig().sinToFloat(2400000001L));
        assertEquals(
                6.283185307179582e-8,
                TestPeriod.rational("100000000", "1").trig().sin(360000000001L));
        assertEquals(
                0.0009973308358038992, TestPeriod.rational("44100", "1").trig().sin(7L));
        assertEquals(-0.2611791812036953, TestPeriod.angular(0.1).trig().sin(1000003L));
    }

    @Test
    void refusesToGuessPastTheStoredBits() {
        AccurateTrig nearlyFour = AccurateTrig.of(
                ExactPeriod.ofFrequency(BigInteger.ONE.shiftLeft(3071).toString(16), -3073));
        assertEquals(-Math.PI * 0x1p-1001, nearlyFour.sin(0x1p1001, -0x1p-1000));
        String message = assertThrows(ArithmeticException.class, () -> nearlyFour.sin(2.0, 0x1p100))
                .getMessage();
        assertTrue(message.startsWith("cannot round sin(0x1.0p100 + 0x1.0p1)"), message);
    }
}
