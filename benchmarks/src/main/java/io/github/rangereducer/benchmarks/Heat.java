package io.github.rangereducer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.github.rangereducer.benchmarks.loops.Workload;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Cases whose loops take turns in one JVM, so that a busy neighbour or a change of clock speed meets them all alike,
 * and a peer that they share is timed once.
 */
record Heat(List<Case> cases) {
    static final int WARMUP_TURNS = 4;
    static final int MEASURED_TURNS = 3;

    /** A measured turn is cut into this many, so that some fall between disturbances. */
    static final int SLICES = 10;

    /** C2 compiles in the background, and needs this long however small the heat or short the turns. */
    private static final int LEAST_WARMUP_MILLIS = 1_000;

    /** A loop on the Vector API crawls until it is compiled, so each adds this much. */
    private static final int VECTOR_WARMUP_MILLIS = 500;

    private static final long BASE_HEAP_BYTES = 64 << 20;
    private static final long HEAP_BYTES_PER_ELEMENT = 40;

    /** Makes a heat for each kind of input, so that C2 shapes no loop by the branches that another kind takes. */
    static List<Heat> of(List<Case> cases) {
        return cases.stream().collect(groupingBy(Heat::nameFor, LinkedHashMap::new, toList())).values().stream()
                .map(Heat::new)
                .toList();
    }

    String name() {
        return nameFor(cases.get(0));
    }

    /** A JVM takes one lowering or the other. */
    private static String nameFor(Case one) {
        return one.inputsName() + (one.ours().isOnVectors() ? "-vectors" : "");
    }

    List<Trial> trials() {
        return cases.stream()
                .flatMap(one -> Stream.of(one.ours(), one.peer()))
                .distinct()
                .toList();
    }

    /** Times every case in one new JVM. */
    List<Sample> run(Jvm jvm, int turnMillis) throws IOException {
        // Even when it is silent, JMH passes on the warnings of every JVM that it starts.
        OutputFormat noOutput = OutputFormatFactory.createFormatInstance(
                new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), VerboseMode.SILENT);
        try {
            return samples(
                    jvm,
                    List.copyOf(new Runner(options(jvm, turnMillis), noOutput)
                            .runSingle()
                            .getAggregatedResult()
                            .getIterationResults()));
        } catch (RunnerException e) {
            throw new IOException(
                    "Cannot time the inputs '" + name() + "' on " + jvm.label() + ": " + e.getMessage()
                            + "\nFor JMH's own report: examples/run jmh HeatBenchmark -p 'trials=" + parameter()
                            + "' -jvm " + jvm.java() + " -jvmArgs '" + String.join(" ", jvmOptions(jvm)) + "'",
                    e);
        }
    }

    private List<Sample> samples(Jvm jvm, List<IterationResult> turns) {
        return cases.stream()
                .map(one -> new Sample(
                        one.name(),
                        jvm.label(),
                        leastPerElement(turns, one.ours(), Heat::nanos),
                        leastPerElement(turns, one.peer(), Heat::nanos),
                        leastPerElement(turns, one.ours(), Heat::bytes)))
                .toList();
    }

    /** Other work on the host, and code that C2 has yet to compile, can only add to a turn. */
    private double leastPerElement(List<IterationResult> turns, Trial trial, ToDoubleFunction<IterationResult> cost) {
        List<Trial> trials = trials();
        double least = Double.POSITIVE_INFINITY;
        for (int turn = trials.indexOf(trial); turn < turns.size(); turn += trials.size()) {
            least = Math.min(least, cost.applyAsDouble(turns.get(turn)));
        }
        return least / trial.length();
    }

    private static double nanos(IterationResult turn) {
        return turn.getPrimaryResult().getScore();
    }

    /** JMH leaves the figure out when nothing was allocated. */
    private static double bytes(IterationResult turn) {
        Result<?> allocated = turn.getSecondaryResults().get("gc.alloc.rate.norm");
        return allocated == null ? 0 : allocated.getScore();
    }

    private Options options(Jvm jvm, int turnMillis) {
        int size = trials().size();
        int warmupTurns = size * WARMUP_TURNS;
        int leastWarmup = LEAST_WARMUP_MILLIS + (cases.get(0).ours().isOnVectors() ? size * VECTOR_WARMUP_MILLIS : 0);
        // One pass over a long array outlasts a slice.
        int slices = elements() >= 10L * Case.MILLION ? 2 : SLICES;
        return new OptionsBuilder()
                .include("^" + Pattern.quote(HeatBenchmark.class.getName()))
                .param("trials", parameter())
                .jvm(jvm.java().toString())
                .jvmArgs(jvmOptions(jvm).toArray(String[]::new))
                .forks(1)
                .syncIterations(false)
                .warmupIterations(warmupTurns)
                .warmupTime(TimeValue.milliseconds(Math.max(turnMillis, leastWarmup / warmupTurns)))
                .measurementIterations(size * slices * MEASURED_TURNS)
                .measurementTime(TimeValue.microseconds(1000L * turnMillis / slices))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }

    private List<String> jvmOptions(Jvm jvm) {
        // In so short a run, first touches of a growing heap would make a loop that allocates look many times slower.
        long megabytes = (BASE_HEAP_BYTES + HEAP_BYTES_PER_ELEMENT * elements()) >> 20;
        List<String> options = new ArrayList<>(List.of(
                Workload.ADD_VECTOR_API,
                Workload.TAKE_VECTORS + cases.get(0).ours().isOnVectors(),
                "-Xms" + megabytes + "m",
                "-Xmx" + megabytes + "m",
                "-XX:+AlwaysPreTouch"));
        if (cases.get(0).ours().isOnVectors()) {
            // The warm-up then waits for C2. On a busy host, it could otherwise end while the loops still crawl.
            options.add("-Xbatch");
        }
        options.addAll(jvm.options());
        return options;
    }

    private String parameter() {
        return trials().stream().map(Trial::encode).collect(joining(" "));
    }

    private long elements() {
        return trials().stream().mapToLong(Trial::length).sum();
    }
}
