package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of the wraps of each kind of argument, by a period that is a double and by one that is not. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class WrapBenchmark extends DoubleWorkload {
    private static final long NOW = 1_798_156_800_123_456_789L;

    private final Periodic rate = Periods.of(44_100);
    private final Periodic nanosecondsInADay = Periods.of(86_400_000_000_000L);
    private long[] times = {};
    private double[] fractions = {};

    @Setup
    @Override
    public void draw() {
        super.draw();
        SplittableRandom random = new SplittableRandom(length);
        times = random.longs(length, NOW, 2 * NOW).toArray();
        fractions = random.doubles(length).toArray();
    }

    @Benchmark
    public void mod360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_DegreesImpl.INSTANCE.mod(x[i]);
        }
    }

    @Benchmark
    public void mod360Array() {
        Reducers_DegreesImpl.INSTANCE.mod(x, first);
    }

    @Benchmark
    public void floor360() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] - 360 * Math.floor(x[i] / 360);
        }
    }

    @Benchmark
    public void centeredMod() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_WrapsImpl.INSTANCE.centeredMod(x[i]);
        }
    }

    @Benchmark
    public void fraction() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_WrapsImpl.INSTANCE.fraction(x[i]);
        }
    }

    @Benchmark
    public void quotient() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = (double) Reducers_WrapsImpl.INSTANCE.quotient(x[i]);
        }
    }

    @Benchmark
    public void pairMod() {
        double[] x = this.x, lo = fractions, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_WrapsImpl.INSTANCE.mod(x[i], lo[i]);
        }
    }

    @Benchmark
    public void longMod() {
        long[] x = times;
        double[] out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_WrapsImpl.INSTANCE.mod(x[i]);
        }
    }

    @Benchmark
    public void runTimeMod() {
        Periodic period = rate;
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = period.mod(x[i]);
        }
    }

    @Benchmark
    public void timeOfDay() {
        Periodic period = nanosecondsInADay;
        long[] x = times;
        double[] out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = period.mod(x[i]);
        }
    }
}
