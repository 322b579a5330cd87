package io.github.rangereducer.examples.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Times a trial with JMH, in JVMs of its own. */
final class TrialRunner {
    private static final long BASE_HEAP_BYTES = 64 << 20;
    private static final long HEAP_BYTES_PER_ELEMENT = 40;

    private TrialRunner() {}

    static Measurement run(Trial trial, Jdk jdk, Timing timing) throws IOException {
        RunResult result;
        try {
            result = new Runner(options(trial, jdk, timing), noOutput()).runSingle();
        } catch (RunnerException e) {
            throw new IOException(
                    "Cannot time " + trial.name() + " on " + jdk.label() + ": " + e.getMessage()
                            + "\nFor JMH's own report: examples/run jmh '\\."
                            + trial.subject().method() + "$' -jvm "
                            + jdk.java(),
                    e);
        }
        Statistics nanos = result.getPrimaryResult().getStatistics();
        double fastest = nanos.getMin();
        Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Measurement(
                fastest / trial.length(),
                nanos.getPercentile(20) / fastest - 1,
                bytes == null ? Double.NaN : bytes.getStatistics().getPercentile(50) / trial.length());
    }

    /** Even when it is silent, JMH passes on the warnings of every JVM that it starts. */
    private static OutputFormat noOutput() {
        return OutputFormatFactory.createFormatInstance(
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);
    }

    /** In so short a run, first touches of a growing heap would make a method that allocates look many times slower. */
    private static List<String> heapOptions(Trial trial) {
        long megabytes = (BASE_HEAP_BYTES + HEAP_BYTES_PER_ELEMENT * trial.length()) >> 20;
        return List.of("-Xms" + megabytes + "m", "-Xmx" + megabytes + "m", "-XX:+AlwaysPreTouch");
    }

    private static Options options(Trial trial, Jdk jdk, Timing timing) {
        Subject subject = trial.subject();
        TimeValue iteration = TimeValue.milliseconds(timing.iterationMillis());
        List<String> jvmOptions = new ArrayList<>(trial.flag().options());
        jvmOptions.addAll(heapOptions(trial));
        return new OptionsBuilder()
                .include("^" + Pattern.quote(subject.workload().getName() + "." + subject.method()) + "$")
                .param("inputs", trial.inputs().name())
                .param("length", Integer.toString(trial.length()))
                .jvm(jdk.java().toString())
                .jvmArgs(jvmOptions.toArray(String[]::new))
                .forks(timing.forks())
                .warmupIterations(subject.isArray() ? Timing.ARRAY_WARMUP_ITERATIONS : Timing.WARMUP_ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(Timing.MEASURED_ITERATIONS)
                .measurementTime(TimeValue.microseconds(1000L * timing.iterationMillis() / Timing.SLICES))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }
}
