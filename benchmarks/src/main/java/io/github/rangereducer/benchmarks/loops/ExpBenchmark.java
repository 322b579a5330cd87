package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.examples.Exponential;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of one exponential on two reductions. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class ExpBenchmark extends DoubleWorkload {
    private static final double STEPS_PER_UNIT = 0x1.71547652b82fep8;
    private static final double STEP_HI = 0x1.62e42fefa39efp-9;
    private static final double STEP_LO = 0x1.abc9e3b39803fp-64;
    private static final double SHIFT = 0x1.8p52;
    private static final long SHIFT_BITS = Double.doubleToRawLongBits(SHIFT);

    @Setup
    @Override
    public void draw() {
        super.draw();
        Arrays.setAll(x, i -> x[i] % 700);
    }

    @Benchmark
    public void expByDivide() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Exponential.of(x[i]);
        }
    }

    /** The usual step, with no check of its range and no proof. */
    @Benchmark
    public void expByHand() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            double shifted = Math.fma(x[i], STEPS_PER_UNIT, SHIFT);
            double steps = shifted - SHIFT;
            double rest = Math.fma(steps, -STEP_LO, Math.fma(steps, -STEP_HI, x[i]));
            out[i] = Exponential.of(Double.doubleToRawLongBits(shifted) - SHIFT_BITS, rest);
        }
    }
}
