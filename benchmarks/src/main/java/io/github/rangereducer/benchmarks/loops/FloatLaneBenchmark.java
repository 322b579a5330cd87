package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.Format;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.Rounding;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;

/** Throughput of array methods of floats with {@code vectorApi}. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
@Fork(
        value = 1,
        jvmArgsPrepend = {Workload.ADD_VECTOR_API, Workload.TAKE_VECTORS + true})
public class FloatLaneBenchmark extends FloatWorkload {
    @RangeReducer(vectorApi = true, format = Format.BINARY32)
    interface Correct extends FloatTrig {}

    @RangeReducer(vectorApi = true, format = Format.BINARY32, n = 1, rounding = Rounding.FAITHFUL)
    interface NoTable extends FloatTrig {}

    @Benchmark
    public void lanesFloatSin() {
        FloatLaneBenchmark_CorrectImpl.INSTANCE.sin(x, first);
    }

    @Benchmark
    public void lanesFloatNoTable() {
        FloatLaneBenchmark_NoTableImpl.INSTANCE.sin(x, first);
    }
}
