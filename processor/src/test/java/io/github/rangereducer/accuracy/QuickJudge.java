package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.HardInputs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Every judge, on an even sample of the hard inputs. The classes of one setting share the oracle's answers. */
final class QuickJudge {
    private static final int SAMPLE = 400;

    private final double[] inputs;
    private final List<TrigJudge.Answer> answers;

    QuickJudge(Setting setting) {
        double[] common = HardInputs.magnitudes(
                sample(Inputs.worstCases(setting, setting.n())),
                sample(Inputs.worstCases(setting, 1)),
                sample(HardInputs.multiples(setting.period(), 4L << setting.n(), setting.format())
                        .toArray()),
                sample(HardInputs.multiples(setting.period(), 4, setting.format())
                        .toArray()),
                sample(HardInputs.cancelling(setting.period(), 2, setting.format())
                        .toArray()),
                sample(HardInputs.edges(setting.format()).toArray()),
                DoubleStream.of(0, Double.NaN, Double.POSITIVE_INFINITY),
                Arrays.stream(Inputs.random(setting, 2 * SAMPLE)));
        double[] all = setting.hasTrig()
                ? HardInputs.magnitudes(Arrays.stream(common), sample(TrigInputs.hardToRound(setting)))
                : common;
        inputs = IntStream.range(0, all.length)
                .mapToDouble(i -> i % 2 == 0 ? all[i] : -all[i])
                .toArray();
        answers = setting.hasTrig() ? TrigJudge.Answer.all(setting, all) : List.of();
    }

    /** At most {@link #SAMPLE} values, evenly spaced. */
    static DoubleStream sample(double[] values) {
        int count = Math.min(SAMPLE, values.length);
        return IntStream.range(0, count).mapToDouble(i -> values[(int) ((long) i * values.length / count)]);
    }

    void check(Subject subject) {
        new ReductionJudge(subject).check(inputs);
        new WrapJudge(subject).check(inputs);
        new TrigJudge(subject).check(answers);
        ArrayJudge.check(subject, inputs);
    }
}
