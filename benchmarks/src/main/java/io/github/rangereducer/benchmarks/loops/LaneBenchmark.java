package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.Rounding;
import io.github.rangereducer.library.Periods;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of array methods with {@code vectorApi}. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
@Fork(
        value = 1,
        jvmArgsPrepend = {Workload.ADD_VECTOR_API, Workload.TAKE_VECTORS + true})
public class LaneBenchmark extends DoubleWorkload {
    @RangeReducer(vectorApi = true)
    interface Correct extends DoubleTrig, DoubleReducer {}

    @RangeReducer(vectorApi = true, n = 1, rounding = Rounding.FAITHFUL)
    interface NoTable extends DoubleTrig {}

    /** It is all but 2π, so the results are the peers'. */
    private final Periodic atRunTime = Periods.of(new BigDecimal("6.2831853071795864769252867665590057683943"));

    private final Periodic tuner = Periods.ofRatio(10_000_000, 1_234_567);
    private long[] anyLongs = {};
    private long sample = 1;

    @Setup
    @Override
    public void draw() {
        super.draw();
        anyLongs = new SplittableRandom(length).longs(length).toArray();
    }

    @Benchmark
    public void lanesSin() {
        LaneBenchmark_CorrectImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void lanesTan() {
        LaneBenchmark_CorrectImpl.INSTANCE.tan(x, first);
    }

    @Benchmark
    public void lanesSinCos() {
        LaneBenchmark_CorrectImpl.INSTANCE.sinCos(x, first, second);
    }

    @Benchmark
    public void lanesMod() {
        LaneBenchmark_CorrectImpl.INSTANCE.mod(x, first);
    }

    @Benchmark
    public void lanesNoTable() {
        LaneBenchmark_NoTableImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void lanesReadyMadeSin() {
        Periods.radians().sin(x, first);
    }

    @Benchmark
    public void lanesRunTimeSin() {
        atRunTime.sin(x, first);
    }

    @Benchmark
    public void lanesAnyLongSin() {
        Periods.radians().sin(anyLongs, first);
    }

    @Benchmark
    public void lanesFillSin() {
        tuner.fillSin(sample, first, 0, length);
        sample += length;
    }
}
