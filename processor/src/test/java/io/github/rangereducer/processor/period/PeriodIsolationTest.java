package io.github.rangereducer.processor.period;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;

/** The processor shares its JVM with other compilations, and outlives them. */
class PeriodIsolationTest {
    private static final String PERIOD = "ln(7)+exp(1/3)*sqrt(pi)";

    @Test
    void givesTheSameBitsWhateverRanBeforeOrRunsBeside() throws Exception {
        Dyadic expected = Period.parse(PERIOD).approximate(300);
        List<Callable<Dyadic>> tasks = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            // Spaces get past the cache, and each period is shared by two tasks.
            String text = PERIOD + " ".repeat(1 + i / 2);
            int earlierBits = 400 * (i + 1);
            tasks.add(() -> {
                Period period = Period.parse(text);
                period.approximate(earlierBits);
                return period.approximate(300);
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Dyadic> result : threads.invokeAll(tasks)) {
                assertEquals(expected, result.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void turnsOffApfloatsHookThreadsAndFiles() throws PeriodException {
        Period.parse(PERIOD);
        ApfloatContext context = ApfloatContext.getContext();
        assertFalse(context.getCleanupAtExit());
        assertEquals(1, context.getNumberOfProcessors());
        assertEquals(Long.MAX_VALUE, context.getMemoryThreshold());
    }
}
