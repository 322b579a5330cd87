package io.github.rangereducer.examples.comparison;

import static java.util.stream.Collectors.joining;

import io.github.rangereducer.examples.benchmarks.Inputs;
import io.github.rangereducer.examples.benchmarks.Workload;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs a {@link Heat} under JMH: each iteration times the next of its trials. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class HeatBenchmark {
    @Param("REDUCE:HUGE:2048")
    public String trials = "";

    private final List<MethodHandle> loops = new ArrayList<>();
    private MethodHandle loop = MethodHandles.empty(MethodType.methodType(void.class));
    private int turn;

    /** The value of {@link #trials} for a heat. */
    static String parameter(Heat heat) {
        return heat.trials().stream()
                .map(trial -> trial.subject() + ":" + trial.inputs() + ":" + trial.length())
                .collect(joining(" "));
    }

    @Setup
    public void load() throws ReflectiveOperationException {
        for (String trial : trials.split(" ", -1)) {
            String[] parts = trial.split(":", -1);
            Subject subject = Subject.valueOf(parts[0]);
            Workload workload = subject.workload().getConstructor().newInstance();
            workload.inputs = Inputs.valueOf(parts[1]);
            workload.length = Integer.parseInt(parts[2]);
            workload.draw();
            loops.add(MethodHandles.publicLookup().bind(workload, subject.method(), loop.type()));
        }
    }

    @Setup(Level.Iteration)
    public void nextTurn() {
        loop = loops.get(turn++ % loops.size());
    }

    @Benchmark
    public void pass() throws Throwable {
        loop.invokeExact();
    }
}
