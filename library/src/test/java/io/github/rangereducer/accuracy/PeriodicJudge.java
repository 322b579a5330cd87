package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.accuracy.WrappingJudge.Wraps;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs;
import java.util.List;
import java.util.function.LongSupplier;

/** Holds every scalar method and oscillator of some instances of one period to the oracle. */
public final class PeriodicJudge {
    private final Modulus period;
    private final List<Periodic> subjects;
    private final WrappingJudge wrapping;

    private record Trig(double sin, double cos, double tan, DoubleSinCos both) {
        static Trig nearestTo(Modulus period, Argument value) {
            TrueTrig truth = TrueTrig.of(period, value, 0);
            double sin = truth.nearest(TrigFunction.SIN, Binary.DOUBLE);
            double cos = truth.nearest(TrigFunction.COS, Binary.DOUBLE);
            return new Trig(sin, cos, truth.nearest(TrigFunction.TAN, Binary.DOUBLE), new DoubleSinCos(sin, cos));
        }
    }

    public PeriodicJudge(Modulus period, List<Periodic> subjects) {
        this.period = period;
        this.subjects = subjects;
        wrapping = new WrappingJudge(false);
    }

    /** Each must be finite. */
    public void checkDoubles(double[] inputs) {
        for (double x : inputs) {
            Argument value = Argument.of(x);
            Trig nearest = Trig.nearestTo(period, value);
            String at = " of " + period + " at " + Double.toHexString(x);
            for (Periodic subject : subjects) {
                assertEquals(nearest, new Trig(subject.sin(x), subject.cos(x), subject.tan(x), subject.sinCos(x)), at);
                checkWraps(at, value, Wraps.of(subject, x), () -> subject.quotient(x));
            }
        }
    }

    /** The count scales how many inputs of each kind there are. */
    public void checkLongs(int count) {
        for (long x : WideInputs.longs(period, count)) {
            Argument value = Argument.of(x);
            Trig nearest = Trig.nearestTo(period, value);
            String at = " of " + period + " at " + x + "L";
            for (Periodic subject : subjects) {
                assertEquals(nearest, new Trig(subject.sin(x), subject.cos(x), subject.tan(x), subject.sinCos(x)), at);
                Wraps wraps = Wraps.of(subject, x);
                checkWraps(at, value, wraps, () -> subject.quotient(x));
                assertEquals(Wraps.of(subject, (double) (x >> 20) * 0x1p20, (double) (x & 0xfffff)), wraps, at);
            }
        }
    }

    public void checkPairs(int count) {
        for (WideInputs.Parts parts : WideInputs.pairs(period, count)) {
            double hi = parts.hi();
            double lo = parts.lo();
            Argument value = Argument.of(hi, lo);
            Trig nearest = Trig.nearestTo(period, value);
            String at = " of " + period + " at " + Double.toHexString(hi) + ", " + Double.toHexString(lo);
            for (Periodic subject : subjects) {
                Trig found =
                        new Trig(subject.sin(hi, lo), subject.cos(hi, lo), subject.tan(hi, lo), subject.sinCos(hi, lo));
                assertEquals(nearest, found, at);
                Wraps wraps = Wraps.of(subject, hi, lo);
                checkWraps(at, value, wraps, () -> subject.quotient(hi, lo));
                if (value.isDouble()) {
                    assertEquals(Wraps.of(subject, hi + lo), wraps, at);
                }
            }
        }
    }

    /** A long plus a double. */
    public void checkSums(int count) {
        for (WideInputs.Sum sum : WideInputs.sums(period, count)) {
            long a = sum.whole();
            double b = sum.rest();
            Argument value = Argument.of(a, b);
            Trig nearest = Trig.nearestTo(period, value);
            String at = " of " + period + " at " + sum;
            for (Periodic subject : subjects) {
                assertEquals(
                        nearest,
                        new Trig(subject.sin(a, b), subject.cos(b, a), subject.tan(a, b), subject.sinCos(a, b)),
                        at);
                checkWraps(at, value, Wraps.of(subject, a, b), () -> subject.quotient(b, a));
            }
        }
    }

    private void checkWraps(String at, Argument value, Wraps wraps, LongSupplier quotient) {
        wrapping.check(at, new TrueWraps(period, value), wraps, quotient);
    }

    public void checkSamples(long first, double phase, int count) {
        subjects.forEach(new OscillatorJudge(period).with(first, phase, count)::check);
    }

    /** So many samples of each format are put beside a rounding boundary. */
    public void checkHardSamples(int each) {
        subjects.forEach(new OscillatorJudge(period).withHardSamples(each)::check);
    }
}
