package io.github.rangereducer.benchmarks;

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
    @Param("sin:HUNDRED:2048")
    public String trials = "";

    private final List<MethodHandle> loops = new ArrayList<>();
    private MethodHandle loop = MethodHandles.empty(MethodType.methodType(void.class));
    private int turn;

    @Setup
    public void load() throws ReflectiveOperationException {
        for (String encoded : trials.split(" ", -1)) {
            Trial trial = Trial.decode(encoded);
            loops.add(MethodHandles.publicLookup().bind(trial.load(), trial.loop(), loop.type()));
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
