package io.github.rangereducer.accuracy;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.testing.HardInputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.NullMarked;

/** Holds each guarded reducer to what its released classes promised, with an oracle that shares no code with either. */
@NullMarked
final class PromiseCheck {
    private static final double TOLERATED_BITS = 0.1;
    private static final int RANDOM_INPUTS = 1500;

    private final CompiledFolder judged;
    private final CompiledFolder firstRelease;
    private final ReleasedBounds released;
    private final Map<List<Object>, List<TrigJudge.Answer>> answers = new HashMap<>();

    private PromiseCheck(CompiledFolder judged, CompiledFolder firstRelease, ReleasedBounds released) {
        this.judged = judged;
        this.firstRelease = firstRelease;
        this.released = released;
    }

    /** Takes the folder to judge, the folder that the first release compiled, and each release's class path. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        PromiseCheck check = new PromiseCheck(
                new CompiledFolder(Path.of(args[0])),
                new CompiledFolder(Path.of(args[1])),
                new ReleasedBounds(List.of(args).subList(2, args.length)));
        boolean allKept = true;
        for (Setting setting : GuardedReducers.SETTINGS) {
            boolean hasFallback = setting.attributes().contains("fmaFallback = true");
            for (String fma : hasFallback ? List.of("true", "false") : List.of("true")) {
                System.setProperty("rangereducer.fma", fma);
                try {
                    check.judge(setting);
                } catch (AssertionError | LinkageError | RuntimeException broken) {
                    allKept = false;
                    String variant = hasFallback ? " with rangereducer.fma=" + fma : "";
                    System.out.println(GuardedReducers.className(setting) + variant + ": " + rootCause(broken));
                }
            }
        }
        System.exit(allKept ? 0 : 1);
    }

    private void judge(Setting setting) throws IOException, ReflectiveOperationException {
        Map<String, Double> promised = released.tightest(setting);
        Subject subject = judged.load(setting, firstRelease);
        Certificate certificate = subject.calls().certificate();
        for (Map.Entry<String, Double> bound : promised.entrySet()) {
            double stated = (Double) Certificate.class.getMethod(bound.getKey()).invoke(certificate);
            requireNoLooser(subject, bound.getKey(), stated, bound.getValue(), TOLERATED_BITS);
        }

        // This holds the results to the class's own certificate, which may be a little looser than the released one.
        ReductionJudge seen = ReductionJudge.confirm(subject, RANDOM_INPUTS);
        requireNoLooser(subject, "the error of reduce", seen.absolute.error(), promised.get("absoluteError"), 0);
        requireNoLooser(subject, "the error of reduceInSteps", seen.inSteps.error(), promised.get("stepError"), 0);
        requireNoLooser(subject, "the relative error", seen.relative.error(), promised.get("relativeError"), 0);

        WrapJudge.confirm(subject, RANDOM_INPUTS);
        ArrayJudge.check(subject, Inputs.hardToReduce(setting));
        ArrayJudge.check(subject, Inputs.random(setting, RANDOM_INPUTS));
        if (setting.hasTrig()) {
            judgeTrig(subject);
        }
    }

    private void judgeTrig(Subject subject) {
        Setting setting = subject.setting();
        double[] inputs = TrigInputs.forPeriod(setting);
        TrigJudge judge = new TrigJudge(subject);
        judge.check(answers.computeIfAbsent(
                List.of(setting.period(), setting.format()), key -> TrigJudge.Answer.all(setting, inputs)));
        ArrayJudge.check(subject, HardInputs.withBothSigns(inputs));
    }

    /** A parallel stream rethrows another thread's failure inside one that has no message. */
    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    private static void requireNoLooser(Subject subject, String name, double value, double promised, double bits) {
        if (!(value <= promised * Math.pow(2, bits))) {
            throw new AssertionError(String.format(
                    Locale.ROOT,
                    "%s: %s is 2^%.3f, but a release promised 2^%.3f",
                    subject,
                    name,
                    Math.log(value) / Math.log(2),
                    Math.log(promised) / Math.log(2)));
        }
    }
}
