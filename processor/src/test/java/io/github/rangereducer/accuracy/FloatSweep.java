package io.github.rangereducer.accuracy;

import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.FloatReduction;
import io.github.rangereducer.oracle.FloatTurns;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sweeps over the floats. Double arithmetic with a known error passes the results that are plainly right, and the
 * exact judges decide the rest.
 */
final class FloatSweep {
    private static final int BLOCK = 1 << 12;
    private static final int PROGRESS_LINES = 16;

    /** Covers the error of an offset, and the few roundings that scale it and subtract it. */
    private static final double SLACK = 2 * FloatTurns.RELATIVE_ERROR;

    private final Subject subject;
    private final Setting setting;
    private final FloatTurns turns;
    private final int stride;

    private FloatSweep(Subject subject, int stride) {
        this.subject = subject;
        this.setting = subject.setting();
        this.turns = new FloatTurns(setting.period());
        this.stride = stride;
    }

    /** All 2^32 bit patterns, with progress shown. */
    static FloatSweep exhaustive(Subject subject) {
        return new FloatSweep(subject, 1);
    }

    static FloatSweep strided(Subject subject, int stride) {
        return new FloatSweep(subject, stride);
    }

    /** Every input that might set a new record goes to the judge, so its largest errors are those of the sweep. */
    ReductionJudge reductions() {
        ReductionJudge judge = ReductionJudge.confirm(subject, 10_000);
        FloatReducer reducer = subject.generated().as(FloatReducer.class);
        double period = setting.period().value().toDouble();
        double steps = 2 << setting.n();
        forEachBlock("reduce", block -> {
            for (float x : block) {
                if (!Float.isFinite(x)
                        || !setsNoRecord(judge, judge.absolute, x, reducer.reduce(x), period)
                        || !setsNoRecord(judge, judge.inSteps, x, reducer.reduceInSteps(x), steps)) {
                    judge.check(x);
                }
            }
        });
        return judge;
    }

    void remainderAndMod() {
        WrapJudge judge = new WrapJudge(subject);
        FloatReducer reducer = subject.generated().as(FloatReducer.class);
        double period = setting.period().value().toDouble();
        forEachBlock("remainder and mod", block -> {
            for (float x : block) {
                double rest = Float.isFinite(x) ? turns.offset(x, 0, 1) * period : Double.NaN;
                float remainder = reducer.remainder(x);
                float mod = reducer.mod(x);
                boolean remainderIsRight = Math.abs(x) <= judge.greatestRemainder
                        ? remainder == x
                        : Math.abs(remainder) < judge.greatestRemainder && isRounded(remainder, rest);
                boolean modIsRight = mod == judge.greatestMod
                        ? rest < 0 && rest + period > mod * (1 + SLACK)
                        : mod < judge.greatestMod && isRounded(mod, rest < 0 ? rest + period : rest);
                if (x == 0 || !remainderIsRight || !modIsRight) {
                    judge.check(x);
                }
            }
        });
    }

    /**
     * Checks the scalar and the array form, and returns how many results were left to the exact judge.
     *
     * @param others more classes with the same period, which share the oracle's estimates
     */
    long trig(TrigFunction function, Subject... others) {
        List<BiConsumer<float[], double[]>> checks = new ArrayList<>();
        LongAdder doubtful = new LongAdder();
        Stream.concat(Stream.of(subject), Stream.of(others))
                .forEach(each -> checks.add(trigCheck(each, function, doubtful)));
        forEachBlock(function.methodName(), block -> {
            double[] estimates = new double[block.length];
            for (int i = 0; i < block.length; i++) {
                estimates[i] = Float.isFinite(block[i]) ? turns.estimate(function, block[i]) : Double.NaN;
            }
            checks.forEach(check -> check.accept(block, estimates));
        });
        return doubtful.sum();
    }

    private static BiConsumer<float[], double[]> trigCheck(Subject subject, TrigFunction function, LongAdder doubtful) {
        TrigJudge judge = new TrigJudge(subject);
        Calls calls = subject.calls();
        Operation operation = Operation.valueOf(function.name());
        boolean isFaithful = subject.setting().isFaithful();
        return (block, estimates) -> {
            float[] results = new float[block.length];
            operation.call(calls, block, new Object[] {results});
            for (int i = 0; i < block.length; i++) {
                float x = block[i];
                double result = calls.apply(function, x);
                if (Double.compare(result, results[i]) != 0) {
                    throw subject.fault(function.methodName(), x, result, "the array form gives " + results[i]);
                }
                boolean isRight =
                        Float.isFinite(x) ? isRounded((float) result, estimates[i], isFaithful) : Double.isNaN(result);
                if (x == 0 || !isRight) {
                    doubtful.increment();
                    judge.check(new TrigJudge.Answer(subject.setting(), x));
                }
            }
        };
    }

    /** False for NaN, as every filter here must be. */
    private boolean setsNoRecord(ReductionJudge judge, Largest largest, float x, FloatReduction result, double unit) {
        int log2Steps = setting.n() + 1;
        double offset = turns.offset(x, result.k(), log2Steps);
        double truth = offset * unit;
        double error = (Math.abs(result.hi() - truth + result.lo()) + Math.abs(truth) * SLACK) * (1 + SLACK)
                + Math.abs(result.lo()) * SLACK;
        return result.k() >>> log2Steps == 0
                && Math.abs(offset) * (1 << log2Steps) < 0.5
                && error < largest.error()
                && (!judge.hasRelativeBound(x) || error < judge.relative.error() * Math.abs(truth))
                && x != 0;
    }

    private static boolean isRounded(float result, double estimate, boolean isFaithful) {
        float low = (float) (estimate * (1 - FloatTurns.ESTIMATE_ERROR));
        float high = (float) (estimate * (1 + FloatTurns.ESTIMATE_ERROR));
        boolean isNearest = !Double.isNaN(estimate) && low == high && Float.compare(result, low) == 0;
        return isNearest || (isFaithful && isWithin(1, result, estimate));
    }

    private boolean isRounded(float result, double estimate) {
        return isWithin(setting.isFaithful() ? 1 : 0.5, result, estimate);
    }

    private static boolean isWithin(double ulps, float result, double estimate) {
        double margin = Math.abs(estimate) * FloatTurns.ESTIMATE_ERROR;
        int exponent = Math.max(Math.getExponent(Math.abs(estimate) - margin), Float.MIN_EXPONENT);
        double ulp = Double.longBitsToDouble((long) (exponent - 23 + Double.MAX_EXPONENT) << 52);
        return Math.abs(result - estimate) + margin < ulps * ulp && Math.copySign(1, result) * estimate > 0;
    }

    private void forEachBlock(String name, Consumer<float[]> check) {
        long span = (long) BLOCK * stride;
        int blocks = (int) (((1L << 32) + span - 1) / span);
        AtomicInteger finished = new AtomicInteger();
        IntStream.range(0, blocks).parallel().forEach(index -> {
            float[] block = new float[BLOCK];
            for (int i = 0; i < BLOCK; i++) {
                block[i] = Float.intBitsToFloat((int) (index * span + (long) i * stride));
            }
            check.accept(block);
            int done = finished.incrementAndGet();
            if (stride == 1 && done % (blocks / PROGRESS_LINES) == 0) {
                System.out.println(subject + " " + name + ": " + 100L * done / blocks + "% of all floats");
            }
        });
    }
}
