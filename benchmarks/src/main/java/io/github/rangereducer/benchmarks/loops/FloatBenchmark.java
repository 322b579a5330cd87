package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.FloatReduction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;

/** Throughput in binary32. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class FloatBenchmark extends FloatWorkload {
    @Benchmark
    public void floatReduce() {
        float[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            FloatReduction r = Reducers_Binary32Impl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void floatReduceArray() {
        Reducers_Binary32Impl.INSTANCE.reduce(x, k, first, second);
    }

    @Benchmark
    public void twoLimbs() {
        float[] x = this.x, hi = first, lo = second;
        int[] k = this.k;
        for (int i = 0; i < x.length; i++) {
            FloatReduction r = Reducers_TwoLimbsImpl.INSTANCE.reduce(x[i]);
            k[i] = r.k();
            hi[i] = r.hi();
            lo[i] = r.lo();
        }
    }

    @Benchmark
    public void floatSin() {
        float[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_Binary32Impl.INSTANCE.sin(x[i]);
        }
    }

    @Benchmark
    public void floatSinArray() {
        Reducers_Binary32Impl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void mathFloatSin() {
        float[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = (float) Math.sin(x[i]);
        }
    }

    @Benchmark
    public void floatCos() {
        float[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_Binary32Impl.INSTANCE.cos(x[i]);
        }
    }

    @Benchmark
    public void mathFloatCos() {
        float[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = (float) Math.cos(x[i]);
        }
    }

    @Benchmark
    public void floatNoTableArray() {
        Reducers_NoTableBinary32Impl.INSTANCE.sin(x, first);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.ADD_VECTOR_API)
    public void vectorFloatSin() {
        VectorApi.sin(x, first);
    }
}
