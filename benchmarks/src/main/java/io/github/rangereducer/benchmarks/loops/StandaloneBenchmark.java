package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.RangeReducer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Throughput of a standalone class. Each loop is the twin of one on an ordinary class. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class StandaloneBenchmark extends DoubleWorkload {
    @RangeReducer(standalone = true)
    interface Radians {
        double sin(double x);

        void sin(double[] x, double[] out);

        double mod(double x);

        void reduce(double[] x, int[] k, double[] hi, double[] lo);
    }

    private static final Radians RADIANS = StandaloneBenchmark_RadiansImpl.INSTANCE;

    @Benchmark
    public void standaloneSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = RADIANS.sin(x[i]);
        }
    }

    @Benchmark
    public void standaloneSinArray() {
        RADIANS.sin(x, first);
    }

    @Benchmark
    public void standaloneMod() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = RADIANS.mod(x[i]);
        }
    }

    @Benchmark
    public void standaloneReduceArray() {
        RADIANS.reduce(x, k, first, second);
    }
}
