package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Blocks of one period's samples, with the oracle's answers. It judges every method of any number of classes. */
final class OscillatorJudge {
    /** The answers are for the block's last samples. */
    private record Block(long first, double phase, int count, List<TrueTrig> answers) {}

    private final Modulus period;
    private final List<Block> blocks = new ArrayList<>();

    OscillatorJudge(Modulus period) {
        this.period = period;
    }

    OscillatorJudge with(long first, double phase, int count) {
        List<TrueTrig> answers =
                IntStream.range(0, count).mapToObj(i -> truth(first + i, phase)).toList();
        blocks.add(new Block(first, phase, count, answers));
        return this;
    }

    /**
     * Adds blocks whose phase puts their last sample just to one side of a rounding boundary. The distances run from well
     * outside a kernel's margin to well inside it, so an error above the margin gives a wrong sample.
     */
    OscillatorJudge withHardSamples(int each) {
        SplittableRandom random = new SplittableRandom(each);
        for (int i = 0; i < 2 * each; i++) {
            Binary format = i < each ? Binary.DOUBLE : Binary.FLOAT;
            int closeness = format == Binary.DOUBLE ? random.nextInt(62, 84) : random.nextInt(28, 56);
            TrigFunction function = random.nextBoolean() ? TrigFunction.SIN : TrigFunction.COS;
            int count = random.nextInt(1, 600);
            long last = random.nextLong() >> random.nextInt(1, 64);
            double gap = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, -closeness);
            double phase = phaseNearBoundary(last, function, format, gap);
            blocks.add(new Block(last - (count - 1), phase, count, List.of(truth(last, phase))));
        }
        return this;
    }

    /** By Newton's method. At a peak it gives up, and any phase is still a fair test. */
    private double phaseNearBoundary(long index, TrigFunction function, Binary format, double gap) {
        double below = truth(index, 0).nearest(function, format);
        BigFloat boundary =
                BigFloat.of(below).plus(BigFloat.of(format.nextUp(below))).shift(-1);
        double phase = 0;
        for (int step = 0; step < 3; step++) {
            TrueTrig at = truth(index, phase);
            double slope = function == TrigFunction.SIN
                    ? at.value(TrigFunction.COS).toDouble()
                    : -at.value(TrigFunction.SIN).toDouble();
            if (Math.abs(slope) > 0x1p-8) {
                phase += (boundary.minus(at.value(function)).toDouble() + gap) / (2 * Math.PI * slope);
            }
        }
        return phase;
    }

    private TrueTrig truth(long index, double phase) {
        return TrueTrig.of(period, Argument.of(index), phase);
    }

    void check(Oscillator oscillator) {
        for (Block block : blocks) {
            for (Binary format : Binary.values()) {
                for (Fill fill : Fill.values()) {
                    check(
                            block,
                            format,
                            fill,
                            fill.values(oscillator, format, block.first(), block.phase(), block.count()));
                }
            }
        }
    }

    /** Cuts a stream around sample 0 into blocks of random sizes. */
    static void checkBlocksChangeNoBit(Oscillator oscillator, int count) {
        SplittableRandom random = new SplittableRandom(3);
        long first = -count / 2;
        for (Binary format : Binary.values()) {
            for (Fill fill : Fill.values()) {
                for (double phase : new double[] {0, -1.25, 0.3}) {
                    DoubleStream.Builder joined = DoubleStream.builder();
                    for (int done = 0, size; done < count; done += size) {
                        size = Math.min(count - done, random.nextInt(1 << random.nextInt(12)));
                        Arrays.stream(fill.values(oscillator, format, first + done, phase, size))
                                .forEach(joined);
                    }
                    double[] whole = fill.values(oscillator, format, first, phase, count);
                    assertArrayEquals(whole, joined.build().toArray(), fill + " in " + format);
                }
            }
        }
    }

    static void checkShortFormsHaveNoPhase(Oscillator oscillator) {
        double[] doubles = new double[9];
        float[] floats = new float[9];
        oscillator.fillSin(5, doubles, 1, 2);
        oscillator.fillCos(5, doubles, 3, 2);
        oscillator.fillCosSin(5, doubles, 5, 2);
        oscillator.fillSin(5, floats, 1, 2);
        oscillator.fillCos(5, floats, 3, 2);
        oscillator.fillCosSin(5, floats, 5, 2);

        assertArrayEquals(twoOfEach(oscillator, Binary.DOUBLE), doubles);
        assertArrayEquals((float[]) Binary.FLOAT.pack(twoOfEach(oscillator, Binary.FLOAT)), floats);
    }

    private static double[] twoOfEach(Oscillator oscillator, Binary format) {
        DoubleStream values = Stream.of(Fill.values())
                .flatMapToDouble(fill -> Arrays.stream(fill.values(oscillator, format, 5, 0, 2)));
        return DoubleStream.concat(DoubleStream.of(0), values).toArray();
    }

    private void check(Block block, Binary format, Fill fill, double[] values) {
        List<TrigFunction> functions = fill.functions();
        int unjudged = block.count() - block.answers().size();
        for (int i = unjudged * functions.size(); i < values.length; i++) {
            TrueTrig answer = block.answers().get(i / functions.size() - unjudged);
            double nearest = answer.nearest(functions.get(i % functions.size()), format);
            if (Double.compare(nearest, values[i]) != 0) {
                throw new AssertionError("period " + period + ": " + fill + " in " + format + " from " + block.first()
                        + " at phase " + Double.toHexString(block.phase()) + " has " + Double.toHexString(values[i])
                        + " at " + i + ", not " + Double.toHexString(nearest));
            }
        }
    }
}
