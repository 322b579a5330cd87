package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The build runs these in a heap of 64 MB. */
class RefusalTest {
    private static final String RANGE = "the period must be from 1e-18 to 1e24, but is ";
    private static final BigDecimal HUGE = new BigDecimal("1e999999999");

    @Test
    void aPeriodMustBePositive() {
        String cause = "the period must be positive, but is ";
        assertRefused(cause + "0.0", () -> Periods.of(0.0));
        assertRefused(cause + "-0.0", () -> Periods.of(-0.0));
        assertRefused(cause + "-2.5", () -> Periods.of(-2.5));
        assertRefused(cause + "0", () -> Periods.of(0));
        assertRefused(cause + "-9223372036854775808", () -> Periods.of(Long.MIN_VALUE));
        assertRefused(cause + "0E+999999999", () -> Periods.of(new BigDecimal("0e999999999")));
        assertRefused(cause + "-1E+999999999", () -> Periods.of(HUGE.negate()));
        assertRefused(cause + "48000 / -440", () -> Periods.ofRatio(48_000, -440));
        assertRefused(cause + "0.0 / 1.0", () -> Periods.ofRatio(0.0, 1.0));
        assertRefused("the angular frequency must be positive, but is 0.0", () -> Periods.ofAngularFrequency(0.0));
        assertRefused("the angular frequency must be positive, but is -1.0", () -> Periods.ofAngularFrequency(-1.0));
    }

    @Test
    void aPeriodMustBeFinite() {
        String cause = "the period must be finite, but is ";
        assertRefused(cause + "NaN", () -> Periods.of(Double.NaN));
        assertRefused(cause + "Infinity", () -> Periods.of(Double.POSITIVE_INFINITY));
        assertRefused(cause + "1.0 / NaN", () -> Periods.ofRatio(1.0, Double.NaN));
        assertRefused(cause + "1.0 / 0.0", () -> Periods.ofRatio(1.0, 0.0));
        assertRefused(cause + "0 / 0", () -> Periods.ofRatio(0, 0));
        assertRefused(cause + "1 / 0", () -> Periods.ofRatio(BigDecimal.ONE, BigDecimal.ZERO));
        assertRefused("the angular frequency must be finite, but is NaN", () -> Periods.ofAngularFrequency(Double.NaN));
    }

    @Test
    void aPeriodMustBeInRange() {
        for (double period :
                new double[] {Math.nextUp(1e24), Math.nextDown(1e-18), Double.MAX_VALUE, Double.MIN_VALUE}) {
            assertRefused(RANGE + period, () -> Periods.of(period));
        }
        for (double omega : new double[] {0x1.5cc96efd11926p62, 6.283185307179585e-24, 1e300, Double.MIN_VALUE}) {
            assertRefused(RANGE + "2*pi / " + omega, () -> Periods.ofAngularFrequency(omega));
        }
        assertRefused(RANGE + "1 / 1000000000000000001", () -> Periods.ofRatio(1, 1_000_000_000_000_000_001L));
        assertRefused(RANGE + "1.0E300 / 1.0E-300", () -> Periods.ofRatio(1e300, 1e-300));
        assertRefused(
                RANGE + "1000000000000000000000001", () -> Periods.of(new BigDecimal("1000000000000000000000001")));
    }

    @Test
    void absurdDecimalsAreRefusedAtOnce() {
        assertRefused(RANGE + "1E+999999999", () -> Periods.of(HUGE));
        assertRefused(RANGE + "1E-999999999", () -> Periods.of(new BigDecimal("1e-999999999")));
        BigDecimal most = new BigDecimal(BigInteger.ONE, Integer.MIN_VALUE);
        BigDecimal least = new BigDecimal(BigInteger.ONE, Integer.MAX_VALUE);
        assertRefused(RANGE + most + " / " + least, () -> Periods.ofRatio(most, least));

        BigDecimal million = new BigDecimal(BigInteger.ONE.shiftLeft(3_321_927), 999_999);
        String cause = " must have at most 10000 digits, but has ";
        assertRefused("the period" + cause + "about 1000000", () -> Periods.of(million));
        assertRefused("the denominator" + cause + "about 1000000", () -> Periods.ofRatio(BigDecimal.ONE, million));
        assertRefused("the period" + cause + "10001", () -> Periods.of(new BigDecimal("1." + "3".repeat(10_000))));
        assertRefused(
                RANGE + "7".repeat(24) + "..." + "7".repeat(24), () -> Periods.of(new BigDecimal("7".repeat(10_000))));
    }

    @Test
    void theLargestDecimalsThatAreAllowedWork() {
        assertEquals(
                1.0, Periods.ofRatio(HUGE.multiply(BigDecimal.valueOf(4)), HUGE).sin(1));
        // The period falls short of 4/3 by 1e-9999 / 3, so the angle is just past three turns.
        assertEquals(1.0, Periods.of(new BigDecimal("1." + "3".repeat(9_999))).cos(4));
        assertEquals(3, Periods.of(new BigDecimal("1." + "3".repeat(9_999))).quotient(4));
        assertEquals(
                2, Periods.of(new BigDecimal("1." + "3".repeat(9_998) + "4")).quotient(4));
    }

    @Test
    void nullIsNamed() {
        Executable call = () -> Periods.ofRatio(BigDecimal.ONE, null);
        assertEquals(
                "denominator", assertThrows(NullPointerException.class, call).getMessage());
    }

    private static void assertRefused(String message, Executable call) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
        assertTrue(threads.getCurrentThreadCpuTime() - start < 1_000_000_000L, message);
    }
}
