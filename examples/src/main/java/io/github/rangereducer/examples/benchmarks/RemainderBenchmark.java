package io.github.rangereducer.examples.benchmarks;

import io.github.rangereducer.examples.DegreesImpl;
import io.github.rangereducer.examples.PiOver128Impl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Throughput of reductions to one double. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class RemainderBenchmark extends DoubleWorkload {
    @Benchmark
    public void remainder360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = DegreesImpl.INSTANCE.remainder(x[i]);
        }
    }

    @Benchmark
    public void ieee360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.IEEEremainder(x[i], 360);
        }
    }

    @Benchmark
    public void percent360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] % 360;
        }
    }

    @Benchmark
    public void remainder() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = PiOver128Impl.INSTANCE.remainder(x[i]);
        }
    }

    @Benchmark
    public void remainderArray() {
        PiOver128Impl.INSTANCE.remainder(x, first);
    }

    @Benchmark
    public void mod() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = PiOver128Impl.INSTANCE.mod(x[i]);
        }
    }

    @Benchmark
    public void modArray() {
        PiOver128Impl.INSTANCE.mod(x, first);
    }

    @Benchmark
    public void jafamaNormalize() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = net.jafama.FastMath.normalizeMinusPiPi(x[i]);
        }
    }

    @Benchmark
    public void percent() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] % (2 * Math.PI);
        }
    }
}
