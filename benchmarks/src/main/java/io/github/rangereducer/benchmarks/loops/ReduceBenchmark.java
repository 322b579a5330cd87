package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.DoubleReduction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Throughput of reductions to a quotient and two doubles. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class ReduceBenchmark extends DoubleWorkload {
    @Benchmark
    public void reduce() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_RadiansImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void reduceArray() {
        Reducers_RadiansImpl.INSTANCE.reduce(x, k, first, second);
    }

    @Benchmark
    public void steps() {
        double[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            DoubleReduction r = Reducers_RadiansImpl.INSTANCE.reduceInSteps(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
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
            CommonsMath.REDUCE_PAYNE_HANEK.invokeExact(x[i], r);
            k[i] = (int) r[0];
            hi[i] = r[1];
            lo[i] = r[2];
        }
    }
}
