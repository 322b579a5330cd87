package io.github.rangereducer.benchmarks.loops;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** An array of inputs and room for the results. One JMH operation is one pass over the whole array. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class Workload {
    /** The JVM option that the Vector API needs. */
    public static final String ADD_VECTOR_API = "--add-modules=jdk.incubator.vector";

    /** With true or false after it, the option that settles which loops a class with {@code vectorApi} takes. */
    public static final String TAKE_VECTORS = "-Drangereducer.vectors=";

    @Param("HUGE")
    public Inputs inputs = Inputs.HUGE;

    @Param("2048")
    public int length;

    /** Draws the inputs, rounded to the workload's format, and makes room for the results. */
    public abstract void draw();

    /** Returns the first result that the last pass stored for an input. */
    public abstract double result(int index);
}
