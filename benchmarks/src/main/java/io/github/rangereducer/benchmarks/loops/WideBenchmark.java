package io.github.rangereducer.benchmarks.loops;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of the sine of a long or a two-part number. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class WideBenchmark extends DoubleWorkload {
    private static final double JULIAN_DAY = 2_457_506;

    private long[] anyLongs = {};
    private long[] wholes = {};
    private double[] days = {};
    private double[] fractions = {};

    @Setup
    @Override
    public void draw() {
        super.draw();
        SplittableRandom random = new SplittableRandom(length);
        anyLongs = random.longs(length).toArray();
        wholes = Arrays.stream(x).mapToLong(value -> (long) value).toArray();
        days = Arrays.stream(x).map(value -> JULIAN_DAY + Math.floor(value)).toArray();
        fractions = random.doubles(length).toArray();
    }

    /** The inputs are uniform over all longs, whatever the pattern. */
    @Benchmark
    public void anyLongSin() {
        long[] x = anyLongs;
        double[] out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_AnyLongImpl.INSTANCE.sin(x[i]);
        }
    }

    @Benchmark
    public void longSin() {
        long[] x = wholes;
        double[] out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Reducers_WideImpl.INSTANCE.sin(x[i]);
        }
    }

    /** Each input moves a Julian day, and the second part is a fraction of a day. */
    @Benchmark
    public void pairSin() {
        double[] hi = days, lo = fractions, out = first;
        for (int i = 0; i < hi.length; i++) {
            out[i] = Reducers_WideImpl.INSTANCE.sin(hi[i], lo[i]);
        }
    }

    /** The peer of {@link #anyLongSin}. It takes other inputs, since it would round a long. */
    @Benchmark
    public void jdkSin() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }
}
