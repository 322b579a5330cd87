package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.DoubleReduction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Latency: each input depends on the last result, so that calls cannot overlap. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class LatencyBenchmark extends DoubleWorkload {
    @Benchmark
    public void reduceLatency() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_RadiansImpl.INSTANCE.reduce(after(last, x[i]));
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
            last = r.hi() + r.lo();
        }
    }

    @Benchmark
    public void commonsReduceLatency() throws Throwable {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double[] r = new double[3];
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            CommonsMath.REDUCE_PAYNE_HANEK.invokeExact(after(last, x[i]), r);
            k[i] = (int) r[0];
            hi[i] = r[1];
            lo[i] = r[2];
            last = r[1] + r[2];
        }
    }

    @Benchmark
    public void sinLatency() {
        double[] x = this.x, out = first;
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            last = Reducers_CorrectImpl.INSTANCE.sin(after(last, x[i]));
            out[i] = last;
        }
    }

    @Benchmark
    public void mathSinLatency() {
        double[] x = this.x, out = first;
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            last = Math.sin(after(last, x[i]));
            out[i] = last;
        }
    }

    /** Returns x once last is known. The JIT must keep the product, which is NaN if last is. */
    private static double after(double last, double x) {
        return x + last * 0.0;
    }
}
