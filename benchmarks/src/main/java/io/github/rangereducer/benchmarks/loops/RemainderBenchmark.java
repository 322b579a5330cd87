package io.github.rangereducer.benchmarks.loops;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;

/** Throughput of reductions to one double. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class RemainderBenchmark extends DoubleWorkload {
    private static final double TURN = 2 * Math.PI;

    @Benchmark
    public void remainder360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_DegreesImpl.INSTANCE.remainder(x[i]);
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
    public void remainder() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_RadiansImpl.INSTANCE.remainder(x[i]);
        }
    }

    @Benchmark
    public void remainderArray() {
        Reducers_RadiansImpl.INSTANCE.remainder(x, first);
    }

    @Benchmark
    public void mod() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_RadiansImpl.INSTANCE.mod(x[i]);
        }
    }

    @Benchmark
    public void modArray() {
        Reducers_RadiansImpl.INSTANCE.mod(x, first);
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
            out[i] = x[i] % TURN;
        }
    }

    @Benchmark
    public void floorMod() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] - TURN * Math.floor(x[i] / TURN);
        }
    }
}
