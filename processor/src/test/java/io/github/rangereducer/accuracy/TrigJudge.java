package io.github.rangereducer.accuracy;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Holds {@code sin}, {@code cos}, {@code tan} and {@code sinCos} to the class's rounding. */
final class TrigJudge {
    /** The largest error of a result that is not the nearest value, which only a faithful class may return. */
    final Largest ulps = new Largest();

    private final Subject subject;
    private final Calls calls;
    private final Binary format;
    private final boolean isFaithful;

    TrigJudge(Subject subject) {
        this.subject = subject;
        this.calls = subject.calls();
        this.format = subject.setting().format();
        this.isFaithful = subject.setting().isFaithful();
    }

    /** An input with its true values, which are costly and so are shared by every class of a period and format. */
    static final class Answer {
        private final double x;
        private final TrueTrig truth;
        private final Map<TrigFunction, Double> nearest = new EnumMap<>(TrigFunction.class);

        Answer(Setting setting, double x) {
            this.x = x;
            this.truth = Double.isFinite(x) ? new TrueTrig(setting.period(), x) : null;
            for (TrigFunction function : TrigFunction.values()) {
                nearest.put(function, truth == null ? Double.NaN : truth.nearest(function, setting.format()));
            }
        }

        static List<Answer> all(Setting setting, double[] inputs) {
            return Arrays.stream(inputs)
                    .parallel()
                    .mapToObj(x -> new Answer(setting, x))
                    .toList();
        }
    }

    void check(List<Answer> answers) {
        answers.parallelStream().forEach(this::check);
    }

    /** Checks x, and -x by symmetry. */
    void check(Answer answer) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double x = sign * answer.x;
            for (TrigFunction function : TrigFunction.values()) {
                check(function.methodName(), function, answer, sign, calls.apply(function, x));
            }
            DoubleSinCos both = calls.sinCos(x);
            check("sinCos.sin", TrigFunction.SIN, answer, sign, both.sin());
            check("sinCos.cos", TrigFunction.COS, answer, sign, both.cos());
        }
    }

    private void check(String method, TrigFunction function, Answer answer, int sign, double result) {
        int parity = function == TrigFunction.COS ? 1 : sign;
        double nearest = parity * answer.nearest.get(function);
        if (Double.compare(result, nearest) == 0) {
            return;
        }
        boolean mayDiffer = isFaithful && answer.truth != null && !answer.truth.onAxis();
        if (mayDiffer && Double.isFinite(result) && Math.copySign(1, result) == Math.copySign(1, nearest)) {
            BigFloat truth = answer.truth.value(function);
            BigFloat error = BigFloat.of(parity * result).minus(truth).abs().shift(-format.ulpExponent(truth));
            if (BigFloat.ONE.exceeds(error)) {
                ulps.offer(error.toDouble(), sign * answer.x);
                return;
            }
        }
        throw subject.fault(method, sign * answer.x, result, "the nearest value is " + Double.toHexString(nearest));
    }
}
