package io.github.rangereducer.benchmarks.loops;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import io.github.rangereducer.library.Phase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Setup;

/** Throughput of phases, of retuning, and of fills beside zeros. Only the peers read the pattern of inputs. */
@CompilerControl(CompilerControl.Mode.DONT_INLINE)
public class PhaseBenchmark extends DoubleWorkload {
    private static final double RATE = 10e6;
    private static final double FREQUENCY = 1_234_567.891;
    private static final int BLOCK = 256;

    private final Periodic period = Periods.ofRatio(RATE, FREQUENCY);
    private final Phase positive = Phase.of(RATE, FREQUENCY);
    private final Phase negative = Phase.of(RATE, -FREQUENCY);
    private final Phase chirp = Phase.of(44_100, 20, 1_998);
    private final Phase pulsar = Phase.of(1e9, new BigDecimal("11.1946499395"), new BigDecimal("-1.5666e-11"));
    private final Phase cubic = Phase.of(1e9, 11.1946499395, -1.5666e-11, 1.028e-21);

    private final Periodic nearlyEight = Periods.ofAngularFrequency(2 * Math.PI * 1000 / 8000);
    private final Periodic nearlyTwo = Periods.ofAngularFrequency(Math.PI);
    private final Periodic longDecimal =
            Periods.of(BigDecimal.valueOf(48_000).divide(BigDecimal.valueOf(18_000), MathContext.DECIMAL128));
    private final Periodic slow = Periods.of(1e12);

    private long[] times = {};
    private float[] iq = {};
    private long next;

    @Setup
    @Override
    public void draw() {
        super.draw();
        times = new SplittableRandom(1).longs(length).toArray();
        iq = new float[2 * length];
        next = 170_000_001;
    }

    /** One array is still zero. */
    @Override
    public double result(int index) {
        return first[index] + iq[2 * index];
    }

    private void fillOn(Oscillator oscillator) {
        oscillator.fillSin(next, first, 0, length);
        next += length;
    }

    @Benchmark
    public void periodFill() {
        fillOn(period);
    }

    @Benchmark
    public void positivePhaseFill() {
        fillOn(positive);
    }

    @Benchmark
    public void negativePhaseFill() {
        fillOn(negative);
    }

    @Benchmark
    public void chirpFill() {
        fillOn(chirp);
    }

    @Benchmark
    public void retunedPhase() {
        for (int at = 0; at < length; at += BLOCK, next += BLOCK) {
            Phase.of(RATE, -FREQUENCY - at).fillCosSin(next, iq, 2 * at, Math.min(BLOCK, length - at));
        }
    }

    @Benchmark
    public void retunedPeriod() {
        for (int at = 0; at < length; at += BLOCK, next += BLOCK) {
            Periods.ofRatio(RATE, FREQUENCY + at).fillCosSin(next, iq, 2 * at, Math.min(BLOCK, length - at));
        }
    }

    @Benchmark
    public void pulsarFractions() {
        pulsar.fraction(times, first);
    }

    @Benchmark
    public void cubicFractions() {
        cubic.fraction(times, first);
    }

    @Benchmark
    public void chirpSines() {
        chirp.sin(times, first);
    }

    @Benchmark
    public void nearlyEightFill() {
        nearlyEight.fillSin(170_000_001, first, 0, length);
    }

    @Benchmark
    public void nearlyTwoFill() {
        nearlyTwo.fillSin(1, first, 0, length);
    }

    @Benchmark
    public void longDecimalFill() {
        longDecimal.fillSin(1, first, 0, length);
    }

    @Benchmark
    public void slowFill() {
        slow.fillSin(1, first, 0, length);
    }

    @Benchmark
    public void plainSines() {
        double[] x = this.x, out = first;
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }

    @Benchmark
    public void plainPairs() {
        double[] x = this.x;
        float[] out = iq;
        for (int i = 0; i < x.length; i++) {
            out[2 * i] = (float) Math.cos(x[i]);
            out[2 * i + 1] = (float) Math.sin(x[i]);
        }
    }
}
