package io.github.rangereducer.examples.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.rangereducer.examples.benchmarks.Workload;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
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
import org.openjdk.jmh.util.ListStatistics;

/** Times a heat with JMH, in JVMs of its own. */
final class HeatRunner {
    private static final long BASE_HEAP_BYTES = 64 << 20;
    private static final long HEAP_BYTES_PER_ELEMENT = 40;

    private HeatRunner() {}

    static Map<Trial, Measurement> run(Heat heat, Jdk jdk, Timing timing) throws IOException {
        RunResult result;
        try {
            result = new Runner(options(heat, jdk, timing), noOutput()).runSingle();
        } catch (RunnerException e) {
            throw new IOException(
                    "Cannot time " + heat.trials().stream().map(Trial::name).toList() + " on " + jdk.label() + ": "
                            + e.getMessage() + "\nFor JMH's own report: examples/run jmh HeatBenchmark -p 'trials="
                            + HeatBenchmark.parameter(heat) + "' -jvm " + jdk.java() + " -jvmArgs '"
                            + String.join(" ", jvmOptions(heat)) + "'",
                    e);
        }
        List<IterationResult> turns = result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();
        Map<Trial, Measurement> measurements = new HashMap<>();
        int size = heat.trials().size();
        for (int first = 0; first < size; first++) {
            Trial trial = heat.trials().get(first);
            ListStatistics nanos = new ListStatistics();
            ListStatistics bytes = new ListStatistics();
            for (int turn = first; turn < turns.size(); turn += size) {
                nanos.addValue(turns.get(turn).getPrimaryResult().getScore() / trial.length());
                Result<?> allocated = turns.get(turn).getSecondaryResults().get("gc.alloc.rate.norm");
                if (allocated != null) {
                    bytes.addValue(allocated.getScore() / trial.length());
                }
            }
            double fastest = nanos.getMin();
            measurements.put(
                    trial, new Measurement(fastest, nanos.getPercentile(20) / fastest - 1, bytes.getPercentile(50)));
        }
        return measurements;
    }

    /** Even when it is silent, JMH passes on the warnings of every JVM that it starts. */
    private static OutputFormat noOutput() {
        return OutputFormatFactory.createFormatInstance(
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);
    }

    private static List<String> jvmOptions(Heat heat) {
        List<String> options = new ArrayList<>(heat.flag().options());
        options.addAll(List.of(Workload.OPEN_JAVA_LANG, Workload.ADD_VECTOR_API));
        // In so short a run, first touches of a growing heap would make a method that allocates look many times slower.
        long megabytes = (BASE_HEAP_BYTES + HEAP_BYTES_PER_ELEMENT * heat.elements()) >> 20;
        options.addAll(List.of("-Xms" + megabytes + "m", "-Xmx" + megabytes + "m", "-XX:+AlwaysPreTouch"));
        return options;
    }

    private static Options options(Heat heat, Jdk jdk, Timing timing) {
        int size = heat.trials().size();
        int slices = heat.isLong() ? 1 : Timing.SLICES;
        return new OptionsBuilder()
                .include("^" + Pattern.quote(HeatBenchmark.class.getName()))
                .param("trials", HeatBenchmark.parameter(heat))
                .jvm(jdk.java().toString())
                .jvmArgs(jvmOptions(heat).toArray(String[]::new))
                .forks(timing.forks())
                .warmupIterations(size * Timing.WARMUP_TURNS)
                .warmupTime(TimeValue.milliseconds(timing.turnMillis()))
                .measurementIterations(size * slices * Timing.MEASURED_TURNS)
                .measurementTime(TimeValue.microseconds(1000L * timing.turnMillis() / slices))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }
}
