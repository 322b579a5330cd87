package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Periodic;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** What instances share, keep and load. */
class SharingTest {
    private static final int THREADS = 4;

    @Test
    void threadsThatShareAFreshInstanceGetTheBitsThatOneGets() throws InterruptedException, ExecutionException {
        race(round -> Periods.ofRatio(48_000, 440 + round), SharingTest::touchEverything);
        race(round -> Phase.of(48_000, -440 - round, round % 2), SharingTest::touchEverything);
    }

    private static <T> void race(IntFunction<T> maker, Function<T, double[]> use)
            throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 100; round++) {
                double[] alone = use.apply(maker.apply(round));
                T shared = maker.apply(round);
                CyclicBarrier start = new CyclicBarrier(THREADS);
                Callable<double[]> work = () -> {
                    start.await();
                    return use.apply(shared);
                };
                for (Future<double[]> found : pool.invokeAll(Collections.nCopies(THREADS, work))) {
                    assertArrayEquals(alone, found.get());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static double[] touchEverything(Phase phase) {
        double[] results = new double[1400];
        for (int i = 0; i < 16; i++) {
            results[i] = phase.sin(Math.scalb(Math.PI, 8 * i)) + phase.fraction(i, Math.scalb(Math.PI, -8 * i));
        }
        phase.fillSin(-100, results, 100, 300);
        phase.fillSin(1L << 50, results, 400, 1000);
        return results;
    }

    /** Needs all that an instance computes late: the bits of its frequency, both slow paths and the oscillator's tables. */
    private static double[] touchEverything(Periodic period) {
        double[] results = new double[1400];
        for (int i = 0; i < 64; i++) {
            results[i] = period.sin(Math.scalb(Math.PI, 16 * i));
        }
        results[64] = period.tan(1e-200);
        results[65] = period.fraction(1e-200);
        period.fillSin(1L << 50, 0.1, results, 100, 1300);
        return results;
    }

    @Test
    void aPeriodKeepsUnderFourKilobytesAfterOneSine() {
        for (double x : new double[] {50, 1e300, 0x1p-100}) {
            Periodic[] kept = new Periodic[2000];
            long before = heapInUse();
            Arrays.setAll(kept, i -> Periods.of(Math.PI + i));
            Arrays.stream(kept).forEach(period -> assertTrue(period.sin(x) <= 1));
            long each = (heapInUse() - before) / kept.length;
            // Using them only now keeps them alive while they are counted.
            assertTrue(Arrays.stream(kept).allMatch(period -> period.sin(0) == 0));
            assertTrue(each < 4096, each + " bytes at " + x);
        }
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void aReadyMadePeriodLoadsNoOther() throws IOException, ReflectiveOperationException {
        Set<String> loaded = new TreeSet<>();
        URL[] path = {location(Periods.class), location(Periodic.class)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.startsWith(Periods.class.getPackageName())) {
                    loaded.add(name.replaceAll(".*\\.|\\$.*", ""));
                }
                return super.findClass(name);
            }
        }) {
            Object degrees = loader.loadClass(Periods.class.getName())
                    .getMethod("degrees")
                    .invoke(null);
            Class<?> type = loader.loadClass(Periodic.class.getName());
            assertEquals(0.5, type.getMethod("sin", double.class).invoke(degrees, 30.0));
        }
        assertEquals(List.of("Periods", "ReadyMade", "ReadyMade_DegreesImpl", "RuntimeCheck"), List.copyOf(loaded));
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
