package io.github.rangereducer.accuracy;

import static io.github.rangereducer.oracle.WrapFunction.MOD;
import static io.github.rangereducer.oracle.WrapFunction.REMAINDER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.Wrapping;
import io.github.rangereducer.accuracy.WrappingJudge.Wraps;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TieInputs;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.oracle.WideInputs.Parts;
import io.github.rangereducer.oracle.WideInputs.Sum;
import io.github.rangereducer.oracle.WrapFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Demands the nearest value of every wrap of one period, for every kind of argument, from scalar and array methods. Its
 * inputs are those that a merely faithful wrap gets wrong. The library's tests use it too.
 */
public final class NearestWrapsJudge {
    private static final int COUNT = 8;

    private final Modulus period;
    private final Binary format;
    private final double[] values;
    private final long[] longs;
    private final WrappingJudge scalars;
    private int ties;
    private int nearTies;

    public NearestWrapsJudge(Modulus period, Binary format) {
        this.period = period;
        this.format = format;
        scalars = new WrappingJudge(false);
        int scale = period.value().exponent();
        values = HardInputs.withBothSigns(HardInputs.magnitudes(
                Arrays.stream(TieInputs.values(period, format)),
                DoubleStream.of(0, Math.scalb(1.0, format.tinyExponent())),
                HardInputs.multiples(period, 2, format).limit(24),
                HardInputs.random(format, scale, 24, scale - format.precision() - 8, scale + 3),
                HardInputs.random(format, scale, 40, scale, scale + format.precision() + 8),
                HardInputs.random(format, scale, 12, format.minExponent(), format.maxExponent())));
        longs = LongStream.concat(
                        Arrays.stream(TieInputs.longs(period, format)), Arrays.stream(WideInputs.longs(period, COUNT)))
                .toArray();
    }

    /** How many of the results so far were exactly half-way between two values. */
    public int ties() {
        return ties;
    }

    /** How many others were within 2^-100 of that, relatively. */
    public int nearTies() {
        return nearTies;
    }

    public void check(List<? extends Wrapping> subjects) {
        List<TrueWraps> ofValues = truths(Arrays.stream(values).mapToObj(Argument::of));
        List<TrueWraps> ofLongs = truths(Arrays.stream(longs).mapToObj(Argument::of));
        List<Parts> pairs = Stream.concat(TieInputs.pairs(period, COUNT).stream(), WideInputs.pairs(period, 2).stream())
                .toList();
        List<TrueWraps> ofPairs = truths(pairs.stream().map(x -> Argument.of(x.hi(), x.lo())));
        double[] hi = pairs.stream().mapToDouble(Parts::hi).toArray();
        double[] lo = pairs.stream().mapToDouble(Parts::lo).toArray();
        for (Wrapping subject : subjects) {
            checkForms(
                    ofValues,
                    i -> Double.toHexString(values[i]),
                    i -> Wraps.of(subject, values[i]),
                    (function, out) -> {
                        switch (function) {
                            case REMAINDER -> subject.remainder(values, out);
                            case CENTERED_MOD -> subject.centeredMod(values, out);
                            case MOD -> subject.mod(values, out);
                            case FRACTION -> subject.fraction(values, out);
                        }
                    });
            checkForms(ofLongs, i -> longs[i] + "L", i -> Wraps.of(subject, longs[i]), (function, out) -> {
                switch (function) {
                    case REMAINDER -> subject.remainder(longs, out);
                    case CENTERED_MOD -> subject.centeredMod(longs, out);
                    case MOD -> subject.mod(longs, out);
                    case FRACTION -> subject.fraction(longs, out);
                }
            });
            checkForms(ofPairs, i -> pairs.get(i).toString(), i -> Wraps.of(subject, hi[i], lo[i]), (function, out) -> {
                switch (function) {
                    case REMAINDER -> subject.remainder(hi, lo, out);
                    case CENTERED_MOD -> subject.centeredMod(hi, lo, out);
                    case MOD -> subject.mod(hi, lo, out);
                    case FRACTION -> subject.fraction(hi, lo, out);
                }
            });
        }
        checkMixedPairs(subjects);
    }

    private void checkMixedPairs(List<? extends Wrapping> subjects) {
        for (Sum x : Stream.concat(TieInputs.sums(period, COUNT).stream(), WideInputs.sums(period, COUNT).stream())
                .toList()) {
            long a = x.whole();
            double b = x.rest();
            TrueWraps truth = counted(Argument.of(a, b));
            for (Wrapping subject : subjects) {
                Wraps wraps = Wraps.of(subject, a, b);
                scalars.check(" of " + period + " at " + x, truth, wraps, () -> subject.quotient(a, b));
                assertEquals(
                        wraps,
                        new Wraps(
                                subject.remainder(b, a),
                                subject.centeredMod(b, a),
                                subject.mod(b, a),
                                subject.fraction(b, a)));
            }
        }
        // Many of these sums overflow a long, and many cancel.
        for (int i = 0; i < longs.length; i += 3) {
            long a = longs[i];
            long b = i % 2 == 0 ? Long.MAX_VALUE : i % 4 == 1 ? Long.MIN_VALUE : i - a;
            TrueWraps truth = counted(Argument.of(a, b));
            for (Wrapping subject : subjects) {
                Wraps wraps = new Wraps(
                        subject.remainder(a, b), subject.centeredMod(a, b), subject.mod(a, b), subject.fraction(a, b));
                scalars.check(
                        " of " + period + " at " + a + "L, " + b + "L", truth, wraps, () -> subject.quotient(a, b));
            }
        }
    }

    public void checkFloats(List<FloatReducer> subjects) {
        float[] floats = (float[]) format.pack(values);
        List<TrueWraps> ofValues = truths(Arrays.stream(values).mapToObj(Argument::of));
        List<TrueWraps> ofLongs = truths(Arrays.stream(longs).mapToObj(Argument::of));
        for (FloatReducer subject : subjects) {
            float[] remainders = new float[floats.length];
            float[] mods = new float[floats.length];
            subject.remainder(floats, remainders);
            subject.mod(floats, mods);
            for (int i = 0; i < floats.length; i++) {
                checkFloats(ofValues.get(i), subject.remainder(floats[i]), subject.mod(floats[i]), floats[i] + "f");
                checkFloats(ofValues.get(i), remainders[i], mods[i], floats[i] + "f in an array");
            }
            for (int i = 0; i < longs.length; i++) {
                checkFloats(ofLongs.get(i), subject.remainder(longs[i]), subject.mod(longs[i]), longs[i] + "L");
            }
        }
    }

    private void checkFloats(TrueWraps truth, float remainder, float mod, String input) {
        assertEquals(truth.nearest(REMAINDER, format), remainder, () -> "remainder of " + period + " at " + input);
        assertEquals(truth.nearest(MOD, format), mod, () -> "mod of " + period + " at " + input);
    }

    private void checkForms(
            List<TrueWraps> truths,
            IntFunction<String> input,
            IntFunction<Wraps> scalar,
            BiConsumer<WrapFunction, double[]> array) {
        for (WrapFunction function : WrapFunction.values()) {
            double[] out = new double[truths.size()];
            array.accept(function, out);
            for (int i = 0; i < out.length; i++) {
                double nearest = truths.get(i).nearest(function, format);
                String at = function + " of " + period + " at " + input.apply(i);
                assertEquals(nearest, scalar.apply(i).get(function), at);
                assertEquals(nearest, out[i], () -> at + " in an array");
            }
        }
    }

    private List<TrueWraps> truths(Stream<Argument> arguments) {
        return arguments.map(this::counted).toList();
    }

    private TrueWraps counted(Argument argument) {
        TrueWraps truth = new TrueWraps(period, argument);
        for (WrapFunction function :
                format == Binary.DOUBLE ? WrapFunction.values() : new WrapFunction[] {REMAINDER, MOD}) {
            double distance = truth.distanceFromTie(function, format);
            ties += distance == 0 ? 1 : 0;
            nearTies += distance > 0 && distance < 0x1p-100 ? 1 : 0;
        }
        return truth;
    }
}
