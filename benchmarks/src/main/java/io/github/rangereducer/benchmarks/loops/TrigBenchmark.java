package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.DoubleSinCos;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;

/** Throughput of sin, cos and tan. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class TrigBenchmark extends DoubleWorkload {
    @Benchmark
    public void sin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_CorrectImpl.INSTANCE.sin(x[i]);
        }
    }

    @Benchmark
    public void sinArray() {
        Reducers_CorrectImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void mathSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }

    @Benchmark
    public void cos() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_CorrectImpl.INSTANCE.cos(x[i]);
        }
    }

    @Benchmark
    public void cosArray() {
        Reducers_CorrectImpl.INSTANCE.cos(x, first);
    }

    @Benchmark
    public void mathCos() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.cos(x[i]);
        }
    }

    @Benchmark
    public void tan() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_CorrectImpl.INSTANCE.tan(x[i]);
        }
    }

    @Benchmark
    public void tanArray() {
        Reducers_CorrectImpl.INSTANCE.tan(x, first);
    }

    @Benchmark
    public void mathTan() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.tan(x[i]);
        }
    }

    @Benchmark
    public void sinCos() {
        double[] x = this.x, sin = first, cos = second;
        for (int i = 0; i < x.length; i++) {
            DoubleSinCos r = Reducers_CorrectImpl.INSTANCE.sinCos(x[i]);
            sin[i] = r.sin();
            cos[i] = r.cos();
        }
    }

    @Benchmark
    public void sinCosArray() {
        Reducers_CorrectImpl.INSTANCE.sinCos(x, first, second);
    }

    @Benchmark
    public void mathSinCos() {
        double[] x = this.x, sin = first, cos = second;
        for (int i = 0; i < x.length; i++) {
            sin[i] = Math.sin(x[i]);
            cos[i] = Math.cos(x[i]);
        }
    }

    @Benchmark
    public void faithful() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_FaithfulImpl.INSTANCE.sin(x[i]);
        }
    }

    @Benchmark
    public void faithfulArray() {
        Reducers_FaithfulImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void noTable() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_NoTableImpl.INSTANCE.sin(x[i]);
        }
    }

    @Benchmark
    public void noTableArray() {
        Reducers_NoTableImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void strictSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = StrictMath.sin(x[i]);
        }
    }

    @Benchmark
    public void jafamaSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = net.jafama.FastMath.sin(x[i]);
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.ADD_VECTOR_API)
    public void vectorSin() {
        VectorApi.sin(x, first);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsPrepend = Workload.ADD_VECTOR_API)
    public void vectorSinCos() {
        VectorApi.sinCos(x, first, second);
    }

    @Benchmark
    public void degreesSinArray() {
        Reducers_DegreesImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void samplesSinArray() {
        Reducers_SamplesImpl.INSTANCE.sin(x, first);
    }
}
