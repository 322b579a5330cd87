package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.github.rangereducer.Oscillator;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Allocation shows, with no clock, that a table was built or that a value fell to the slowest path. */
class FillAllocationTest {
    private static final int CALLS = 20;
    private static final int BLOCK = 256;

    /** The JIT may allocate a little on this thread. One value on the slowest path takes over 1,000 bytes. */
    private static final int NOISE = 30;

    @Test
    void fillsOnAndBesideZerosAllocateNothing() {
        BigDecimal eight = BigDecimal.valueOf(8);
        BigDecimal three = BigDecimal.valueOf(3);
        List<Oscillator> oscillators = List.of(
                Periods.of(48),
                Periods.of(1e12),
                Periods.ofAngularFrequency(Math.PI),
                Periods.of(eight.divide(three, MathContext.DECIMAL128)),
                Periods.of(eight.divide(three, new MathContext(100))),
                Phase.of(48_000, 0),
                Phase.of(48_000, -1_000),
                Phase.of(1, -Math.nextUp(0.25)),
                Phase.of(44_100, 20, 1_998),
                Phase.of(4, 0, -4),
                Phase.of(2, 1, -1, 0, 0, 30));
        double[] doubles = new double[2 * BLOCK];
        float[] floats = new float[2 * BLOCK];
        for (Oscillator oscillator : oscillators) {
            assertBytesPerCallBelow(NOISE, oscillator, call -> {
                oscillator.fillSin(BLOCK * call - 999, doubles, 0, BLOCK);
                oscillator.fillCosSin(BLOCK * call - 999, -0.25, floats, 0, BLOCK);
            });
        }
    }

    @Test
    void zerosAndTiesOfAFractionAllocateNothing() {
        long[] times = LongStream.range(-BLOCK, BLOCK).toArray();
        double[] out = new double[times.length];
        for (Phase phase :
                List.of(Phase.of(3, 1), Phase.of(1, 0.1), Phase.of(3, 0.1, -0.7), Phase.of(2, 1, -1, 0, 0, 30))) {
            assertBytesPerCallBelow(NOISE, phase, call -> phase.fraction(times, out));
        }
    }

    @Test
    void tinyAnglesAllocateNothing() {
        double[] times =
                LongStream.range(-BLOCK, BLOCK).mapToDouble(i -> i * 1e-40).toArray();
        double[] out = new double[times.length];
        for (Phase phase : List.of(Phase.of(48_000, -440), Phase.of(1024, 0, -1024), Phase.of(1, 1e-200, 1, 2, 3))) {
            assertBytesPerCallBelow(NOISE, phase, call -> {
                phase.sin(times, out);
                phase.fraction(times, out);
            });
        }
    }

    /** The smallest table has over 10,000 bytes. */
    @Test
    void aFirstShortFillBuildsNoTable() {
        float[] iq = new float[2 * BLOCK];
        assertBytesPerCallBelow(
                4000, "a phase", call -> Phase.of(10e6, -1000.1 * call).fillCosSin(1L << 40, iq, 0, BLOCK));
        assertBytesPerCallBelow(
                5000, "a period", call -> Periods.ofRatio(10e6, 1000.1 + call).fillCosSin(1L << 40, iq, 0, BLOCK));
    }

    private static void assertBytesPerCallBelow(int limit, Object subject, IntConsumer work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first round also loads classes and builds what is kept.
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < CALLS; call++) {
                work.accept(call);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertTrue(least < (long) limit * CALLS, least / CALLS + " bytes a call for " + subject);
    }
}
