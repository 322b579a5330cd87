package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The common slow cases must stop short of {@link BigInteger}. */
class AllocationTest {
    private static final int CALLS = 2000;

    @ParameterizedTest
    @ValueSource(strings = {"360", "48", "0.1", "86400e9"})
    void multiplesTiesAndTinyArgumentsAllocateNothing(String length) {
        TestPeriod period = TestPeriod.rational(length, "1");
        AccurateTrig trig = period.trig();
        ExactWraps wraps = ExactWraps.of(period.period());
        // Half the period, or a whole number of periods where that is no integer.
        long half = Math.max(1, new BigDecimal(length).longValue() / 2);
        assertBytesPerCallBelow(1, i -> {
            long x = half * (i * 97 - 10_000);
            double tiny = (i - 1000) * 1e-200;
            return wraps.remainder(x)
                    + wraps.centeredMod(x)
                    + wraps.mod(x)
                    + wraps.fraction(x)
                    + (double) wraps.quotient(x)
                    + wraps.mod(tiny)
                    + wraps.remainder(tiny)
                    + (double) wraps.quotient(tiny)
                    + wraps.fraction(-Math.abs(tiny))
                    + wraps.mod(half * 0x1p900, (double) x)
                    + trig.sin(x)
                    + trig.tanToFloat(x)
                    + trig.sampleCos(x, 0.25)
                    + trig.sin(x + 1)
                    + trig.cos((double) x, 0.3)
                    + trig.sampleSin(x, 0.3);
        });
    }

    @Test
    void inversesAllocateNothing() {
        AccurateInverses inverses = AccurateInverses.of(ExactPeriod.radians());
        assertBytesPerCallBelow(1, i -> {
            double x = (i - 1000) / 1000.0;
            return inverses.asin(x) + inverses.acos((float) x) + inverses.atan2(x, 0.5) + inverses.atan2(x, -1e300);
        });
    }

    @Test
    void anglesBesideAZeroAndRoundingTiesAllocateNothing() {
        for (TestPeriod period : List.of(
                TestPeriod.rational("2.666666666666666666666666666666667", "1"),
                TestPeriod.rational("360", "1"),
                TestPeriod.angular(Math.PI))) {
            AccurateTrig trig = period.trig();
            ExactWraps wraps = ExactWraps.of(period.period());
            assertBytesPerCallBelow(
                    1,
                    i -> trig.sin(8 * i)
                            + trig.tan(2.0 * i + 1e-3)
                            + trig.sin(8 * i, 1e-200)
                            + trig.sampleCos(8 * i, 0.25)
                            + wraps.remainder(8.0 * i)
                            + wraps.mod(8 * i, 1e-200)
                            + wraps.mod(-0.037 * i)
                            + wraps.centeredMod(4 * i)
                            + (double) wraps.quotient(8.0 * i, -1e-200));
        }
    }

    @Test
    void aNewPeriodComputesNothing() {
        BigInteger numerator = BigInteger.TEN.pow(1000);
        BigInteger denominator = numerator.add(BigInteger.ONE);
        assertBytesPerCallBelow(256, i -> {
            ExactPeriod period = ExactPeriod.ofRatio(numerator, denominator);
            return AccurateTrig.of(period).sin(0L) + ExactWraps.of(period).mod(0L);
        });
    }

    private static void assertBytesPerCallBelow(int limit, LongToDoubleFunction call) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double sum = 0;
        long least = Long.MAX_VALUE;
        // The first round also loads classes and computes constants.
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (long i = 0; i < CALLS; i++) {
                sum += call.applyAsDouble(i);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertTrue(least < (long) limit * CALLS && !Double.isNaN(sum), least + " bytes");
    }
}
