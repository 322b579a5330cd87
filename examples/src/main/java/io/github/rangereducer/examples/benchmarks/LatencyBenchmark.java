package io.github.rangereducer.examples.benchmarks;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.examples.PiOver128Impl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;

/** Latency: each input depends on the last result, so that calls cannot overlap. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class LatencyBenchmark extends DoubleWorkload {
    @Benchmark
    public void reduceLatency() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = PiOver128Impl.INSTANCE.reduce(after(last, x[i]));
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
            PrivateReducers.CommonsMath.REDUCE_PAYNE_HANEK.invokeExact(after(last, x[i]), r);
            k[i] = (int) r[0];
            hi[i] = r[1];
            lo[i] = r[2];
            last = r[1] + r[2];
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.OPEN_JAVA_LANG)
    public void fdlibmReduceLatency() throws Throwable {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double[] r = new double[2];
        double last = 0;
        for (int i = 0; i < x.length; i++) {
            k[i] = (int) PrivateReducers.Fdlibm.REM_PIO2.invokeExact(after(last, x[i]), r);
            hi[i] = r[0];
            lo[i] = r[1];
            last = r[0] + r[1];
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
}
