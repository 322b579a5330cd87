package io.github.rangereducer.support;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactPeriodTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void bitsAreWithinTwoUnits(TestPeriod period) {
        for (int scale : new int[] {0, 1, 256, 443, 444, 2800}) {
            assertNear(period.period().scaledFrequency(scale), period.truth().inTurns(BigFloat.ONE), scale);
            assertNear(period.period().scaledPeriod(scale), period.truth().precise(), scale);
        }
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused("numerator", () -> ExactPeriod.ofRatio(ONE.negate(), ONE));
        assertRefused("denominator", () -> ExactPeriod.ofRatio(ONE, BigInteger.ZERO));
        assertRefused("outside", () -> ExactPeriod.ofRatio(ONE, ONE.shiftLeft(70)));
        for (double omega : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused("positive and finite", () -> ExactPeriod.ofAngularFrequency(omega));
        }
        assertRefused("outside", () -> ExactPeriod.ofAngularFrequency(Double.MIN_VALUE));
        assertRefused("outside", () -> ExactPeriod.ofAngularFrequency(0x1p67));
        assertRefused("scale", () -> ExactPeriod.radians().scaledFrequency(-1));
        assertRefused("scale", () -> ExactPeriod.radians().scaledPeriod(Integer.MAX_VALUE));
        ExactPeriod stored = ExactPeriod.ofFrequency("f".repeat(768), -3072);
        assertRefused("0 to 3072", () -> stored.scaledFrequency(3073));
        assertRefused("0 to 2900", () -> stored.scaledPeriod(2901));
    }

    private static void assertNear(BigInteger actual, BigFloat truth, int scale) {
        assertTrue(BigFloat.of(actual).minus(truth.shift(scale)).exponent() < 1, "scale " + scale);
    }

    private static void assertRefused(String cause, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
