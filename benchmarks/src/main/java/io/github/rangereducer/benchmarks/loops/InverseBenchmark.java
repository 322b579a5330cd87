package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.DoubleInverseTrig;
import io.github.rangereducer.RangeReducer;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of the inverse functions. Two inputs in a row make a point. Every period has the same steps. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class InverseBenchmark extends DoubleWorkload {
    @RangeReducer
    interface Plain extends DoubleInverseTrig {}

    @RangeReducer(vectorApi = true)
    interface OnVectors extends DoubleInverseTrig {}

    private static final DoubleInverseTrig OURS = InverseBenchmark_PlainImpl.INSTANCE;

    private double[] y = {};

    @Setup
    @Override
    public void draw() {
        super.draw();
        double[] coordinates = inputs.draw(2 * length, 500, 1000);
        y = new double[length];
        Arrays.setAll(x, i -> coordinates[2 * i]);
        Arrays.setAll(y, i -> coordinates[2 * i + 1]);
    }

    @Benchmark
    public void atan2() {
        double[] y = this.y, x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = OURS.atan2(y[i], x[i]);
        }
    }

    @Benchmark
    public void mathAtan2() {
        double[] y = this.y, x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.atan2(y[i], x[i]);
        }
    }

    @Benchmark
    public void atan2Array() {
        OURS.atan2(y, x, first);
    }

    @Benchmark
    public void asin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = OURS.asin(x[i]);
        }
    }

    @Benchmark
    public void mathAsin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.asin(x[i]);
        }
    }

    @Benchmark
    public void asinArray() {
        OURS.asin(x, first);
    }

    @Benchmark
    public void acos() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = OURS.acos(x[i]);
        }
    }

    @Benchmark
    public void mathAcos() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.acos(x[i]);
        }
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsPrepend = {Workload.ADD_VECTOR_API, Workload.TAKE_VECTORS + true})
    public void lanesAtan2() {
        InverseBenchmark_OnVectorsImpl.INSTANCE.atan2(y, x, first);
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgsPrepend = {Workload.ADD_VECTOR_API, Workload.TAKE_VECTORS + true})
    public void lanesAsin() {
        InverseBenchmark_OnVectorsImpl.INSTANCE.asin(x, first);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.ADD_VECTOR_API)
    public void vectorAtan2() {
        VectorApi.atan2(y, x, first);
    }
}
