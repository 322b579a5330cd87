package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.RangeReducer;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of oscillators. Each pass goes on where the last one stopped, and the pattern of inputs is ignored. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class OscillatorBenchmark extends Workload {
    /** A tuner at 1,234,567 Hz and 10 MS/s. */
    @RangeReducer(period = "10000000/1234567")
    interface Tuner extends Oscillator {}

    @RangeReducer(period = "10000000/1234567", fma = false)
    interface TunerWithoutFma extends Oscillator {}

    @RangeReducer(period = "4")
    interface Four extends Oscillator {}

    @RangeReducer(period = "48")
    interface FortyEight extends Oscillator {}

    private static final double TURNS_PER_SAMPLE = 0.1234567;
    private static final int BLOCK = 64;

    private static final int TABLE_BITS = 11;
    private static final int FRACTION_BITS = Integer.SIZE - TABLE_BITS;
    private static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
    private static final int PHASE_STEP = (int) (TURNS_PER_SAMPLE * 0x1p32);

    private final double[] table = new double[(1 << TABLE_BITS) + 1];
    private final float[] floatTable = new float[table.length];
    private double[] doubles = {};
    private float[] floats = {};
    private long next;

    @Setup
    @Override
    public void draw() {
        Arrays.setAll(table, i -> Math.sin(2 * Math.PI * i / (1 << TABLE_BITS)));
        for (int i = 0; i < table.length; i++) {
            floatTable[i] = (float) table[i];
        }
        doubles = new double[length];
        floats = new float[length];
        next = 1;
    }

    /** One array is still zero. A zero beside a sample that is not one was stored too, and so must not read as zero. */
    @Override
    public double result(int index) {
        double value = doubles[index] + floats[index];
        return value == 0 && doubles[Math.abs(index - 1)] != 0 ? Double.MIN_NORMAL : value;
    }

    private long advance(int samples) {
        next += samples;
        return next - samples;
    }

    @Benchmark
    public void fillSin() {
        OscillatorBenchmark_TunerImpl.INSTANCE.fillSin(advance(length), doubles, 0, length);
    }

    @Benchmark
    public void fillFloatSin() {
        OscillatorBenchmark_TunerImpl.INSTANCE.fillSin(advance(length), floats, 0, length);
    }

    @Benchmark
    public void fillSinWithoutFma() {
        OscillatorBenchmark_TunerWithoutFmaImpl.INSTANCE.fillSin(advance(length), doubles, 0, length);
    }

    @Benchmark
    public void fillFloatSinWithoutFma() {
        OscillatorBenchmark_TunerWithoutFmaImpl.INSTANCE.fillSin(advance(length), floats, 0, length);
    }

    @Benchmark
    public void fillSinPeriod4() {
        OscillatorBenchmark_FourImpl.INSTANCE.fillSin(advance(length), doubles, 0, length);
    }

    @Benchmark
    public void fillSinPeriod48() {
        OscillatorBenchmark_FortyEightImpl.INSTANCE.fillSin(advance(length), doubles, 0, length);
    }

    @Benchmark
    public void fillSinInBlocks() {
        for (int at = 0; at < length; at += BLOCK) {
            int count = Math.min(BLOCK, length - at);
            OscillatorBenchmark_TunerImpl.INSTANCE.fillSin(advance(count), doubles, at, count);
        }
    }

    @Benchmark
    public void fillFloatSinInBlocks() {
        for (int at = 0; at < length; at += BLOCK) {
            int count = Math.min(BLOCK, length - at);
            OscillatorBenchmark_TunerImpl.INSTANCE.fillSin(advance(count), floats, at, count);
        }
    }

    /** The usual oscillator: a 32-bit phase, and linear interpolation in 2,048 sines. It is off by about 1e-6. */
    @Benchmark
    public void interpolatedTable() {
        double[] sines = table, out = doubles;
        int phase = (int) advance(length) * PHASE_STEP;
        for (int i = 0; i < out.length; i++, phase += PHASE_STEP) {
            int entry = phase >>> FRACTION_BITS;
            double fraction = (phase & FRACTION_MASK) * (1.0 / (1 << FRACTION_BITS));
            out[i] = sines[entry] + fraction * (sines[entry + 1] - sines[entry]);
        }
    }

    @Benchmark
    public void interpolatedFloatTable() {
        float[] sines = floatTable, out = floats;
        int phase = (int) advance(length) * PHASE_STEP;
        for (int i = 0; i < out.length; i++, phase += PHASE_STEP) {
            int entry = phase >>> FRACTION_BITS;
            float fraction = (phase & FRACTION_MASK) * (1f / (1 << FRACTION_BITS));
            out[i] = sines[entry] + fraction * (sines[entry + 1] - sines[entry]);
        }
    }

    /** The angles stay small, where {@code Math.sin} is fastest. */
    @Benchmark
    public void sinOfIndex() {
        double[] out = doubles;
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.sin(2 * Math.PI * TURNS_PER_SAMPLE * (i + 1));
        }
    }
}
