package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TruePhase;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Holds every method of one phase to the oracle, bit for bit. */
final class PhaseJudge {
    private final Number rate;
    private final List<Number> terms;
    private final TruePhase truth;
    private final Phase phase;

    PhaseJudge(Number rate, Number... terms) {
        this.rate = rate;
        this.terms = List.of(terms);
        truth = new TruePhase(rate, this.terms);
        phase = fresh();
    }

    Phase fresh() {
        return Phase.of(rate, terms.get(0), terms.stream().skip(1).toArray(Number[]::new));
    }

    TruePhase truth() {
        return truth;
    }

    /** The fractions, the sines and the cosines that a form of time should give. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared as a whole.
    private record Expected(double[] fraction, double[] sin, double[] cos) {}

    private interface TwoOutputs {
        void write(double[] sin, double[] cos);
    }

    void checkLongs(long... t) {
        Expected expected = expect(t.length, i -> Argument.of(t[i]));
        for (int i = 0; i < t.length; i++) {
            check(expected, i, t[i], phase.fraction(t[i]), phase.sin(t[i]), phase.cos(t[i]), phase.sinCos(t[i]));
        }
        check(
                expected,
                out -> phase.fraction(t, out),
                out -> phase.sin(t, out),
                out -> phase.cos(t, out),
                (sin, cos) -> phase.sinCos(t, sin, cos));
    }

    void checkDoubles(double... t) {
        Expected expected = expect(t.length, i -> Argument.of(t[i]));
        for (int i = 0; i < t.length; i++) {
            check(expected, i, t[i], phase.fraction(t[i]), phase.sin(t[i]), phase.cos(t[i]), phase.sinCos(t[i]));
        }
        check(
                expected,
                out -> phase.fraction(t, out),
                out -> phase.sin(t, out),
                out -> phase.cos(t, out),
                (sin, cos) -> phase.sinCos(t, sin, cos));
    }

    void checkPairs(double[] hi, double[] lo) {
        Expected expected = expect(hi.length, i -> Argument.of(hi[i], lo[i]));
        for (int i = 0; i < hi.length; i++) {
            double a = hi[i];
            double b = lo[i];
            check(
                    expected,
                    i,
                    a + " + " + b,
                    phase.fraction(a, b),
                    phase.sin(a, b),
                    phase.cos(b, a),
                    phase.sinCos(a, b));
        }
        check(
                expected,
                out -> phase.fraction(hi, lo, out),
                out -> phase.sin(hi, lo, out),
                out -> phase.cos(hi, lo, out),
                (sin, cos) -> phase.sinCos(hi, lo, sin, cos));
    }

    void checkSum(long a, double b) {
        Expected expected = expect(1, i -> Argument.of(a, b));
        check(expected, 0, a + " + " + b, phase.fraction(a, b), phase.sin(a, b), phase.cos(a, b), phase.sinCos(a, b));
        check(expected, 0, b + " + " + a, phase.fraction(b, a), phase.sin(b, a), phase.cos(b, a), phase.sinCos(b, a));
    }

    void checkSum(long a, long b) {
        Expected expected = expect(1, i -> Argument.of(a, b));
        check(expected, 0, a + " + " + b, phase.fraction(a, b), phase.sin(a, b), phase.cos(a, b), phase.sinCos(a, b));
    }

    /** Judges the samples from the one numbered {@code judgedFrom} on, in a phase that is in use and in a new one. */
    void checkFills(long first, double offset, int count, int judgedFrom) {
        for (Phase subject : List.of(phase, fresh())) {
            double[][] doubles = {new double[count + 1], new double[count + 1], new double[2 * count + 1]};
            float[][] floats = {new float[count + 1], new float[count + 1], new float[2 * count + 1]};
            subject.fillSin(first, offset, doubles[0], 1, count);
            subject.fillCos(first, offset, doubles[1], 1, count);
            subject.fillCosSin(first, offset, doubles[2], 1, count);
            subject.fillSin(first, offset, floats[0], 1, count);
            subject.fillCos(first, offset, floats[1], 1, count);
            subject.fillCosSin(first, offset, floats[2], 1, count);
            for (int i = judgedFrom; i < count; i++) {
                long index = first + i;
                TruePhase.Values values = truth.at(Argument.of(index), offset);
                double[] found = {
                    doubles[0][1 + i], doubles[1][1 + i], doubles[2][2 + 2 * i], doubles[2][1 + 2 * i],
                    floats[0][1 + i], floats[1][1 + i], floats[2][2 + 2 * i], floats[2][1 + 2 * i]
                };
                for (int k = 0; k < found.length; k++) {
                    TrigFunction function = k % 2 == 0 ? TrigFunction.SIN : TrigFunction.COS;
                    Binary format = k < 4 ? Binary.DOUBLE : Binary.FLOAT;
                    assertEquals(
                            values.trig().nearest(function, format),
                            found[k],
                            () -> function + " in " + format + " of " + phase + " at " + index + " plus " + offset);
                }
            }
        }
    }

    private Expected expect(int count, IntFunction<Argument> time) {
        Expected expected = new Expected(new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            TruePhase.Values values = truth.at(time.apply(i), 0);
            expected.fraction[i] = values.fraction();
            expected.sin[i] = values.trig().nearest(TrigFunction.SIN, Binary.DOUBLE);
            expected.cos[i] = values.trig().nearest(TrigFunction.COS, Binary.DOUBLE);
        }
        return expected;
    }

    private void check(
            Expected expected, int i, Object time, double fraction, double sin, double cos, DoubleSinCos both) {
        assertArrayEquals(
                new double[] {expected.fraction[i], expected.sin[i], expected.cos[i], expected.sin[i], expected.cos[i]},
                new double[] {fraction, sin, cos, both.sin(), both.cos()},
                () -> phase + " at " + time);
    }

    private void check(
            Expected expected,
            Consumer<double[]> fraction,
            Consumer<double[]> sin,
            Consumer<double[]> cos,
            TwoOutputs both) {
        double[][] found = new double[5][expected.sin.length];
        fraction.accept(found[0]);
        sin.accept(found[1]);
        cos.accept(found[2]);
        both.write(found[3], found[4]);
        double[][] wanted = {expected.fraction, expected.sin, expected.cos, expected.sin, expected.cos};
        assertArrayEquals(wanted, found, phase::toString);
    }
}
