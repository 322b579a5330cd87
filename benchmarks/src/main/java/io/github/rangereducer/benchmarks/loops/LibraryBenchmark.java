package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Throughput of the library. The peers are {@link TrigBenchmark#mathSin} and {@link TrigBenchmark#sin}. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class LibraryBenchmark extends DoubleWorkload {
    /** No constant, so the JIT knows nothing of it. It is all but 2π, so the results are the peers'. */
    private final Periodic atRunTime = Periods.of(new BigDecimal("6.2831853071795864769252867665590057683943"));

    @Benchmark
    public void runTimeSin() {
        Periodic period = atRunTime;
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = period.sin(x[i]);
        }
    }

    @Benchmark
    public void runTimeSinArray() {
        atRunTime.sin(x, first);
    }

    @Benchmark
    public void runTimeRemainder() {
        Periodic period = atRunTime;
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = period.remainder(x[i]);
        }
    }

    @Benchmark
    public void readyMadeSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Periods.radians().sin(x[i]);
        }
    }

    /** Each input gets a new period: a ratio of two doubles with all their bits, which is slow to make. */
    @Benchmark
    public void newPeriodSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Periods.ofRatio(Math.PI + i, Math.E).sin(x[i]);
        }
    }
}
