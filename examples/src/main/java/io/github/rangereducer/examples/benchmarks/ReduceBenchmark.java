package io.github.rangereducer.examples.benchmarks;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.examples.PiOver128Impl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;

/** Throughput of reductions to a quotient and two doubles. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class ReduceBenchmark extends DoubleWorkload {
    @Benchmark
    public void reduce() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = PiOver128Impl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void reduceArray() {
        PiOver128Impl.INSTANCE.reduce(x, k, first, second);
    }

    @Benchmark
    public void steps() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = PiOver128Impl.INSTANCE.reduceInSteps(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void stepsArray() {
        PiOver128Impl.INSTANCE.reduceInSteps(x, k, first, second);
    }

    @Benchmark
    public void dekker() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_DekkerImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void dekkerArray() {
        Reducers_DekkerImpl.INSTANCE.reduce(x, k, first, second);
    }

    @Benchmark
    public void fallback() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_FallbackImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void threeLimbs() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_ThreeLimbsImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void smallTable() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_SmallTableImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void commonsReduce() throws Throwable {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double[] r = new double[3];
        for (int i = 0; i < x.length; i++) {
            PrivateReducers.CommonsMath.REDUCE_PAYNE_HANEK.invokeExact(x[i], r);
            k[i] = (int) r[0];
            hi[i] = r[1];
            lo[i] = r[2];
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.OPEN_JAVA_LANG)
    public void fdlibmReduce() throws Throwable {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        double[] r = new double[2];
        for (int i = 0; i < x.length; i++) {
            k[i] = (int) PrivateReducers.Fdlibm.REM_PIO2.invokeExact(x[i], r);
            hi[i] = r[0];
            lo[i] = r[1];
        }
    }
}
