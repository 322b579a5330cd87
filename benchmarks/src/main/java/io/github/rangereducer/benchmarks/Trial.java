package io.github.rangereducer.benchmarks;

import io.github.rangereducer.benchmarks.loops.ExpBenchmark;
import io.github.rangereducer.benchmarks.loops.FloatBenchmark;
import io.github.rangereducer.benchmarks.loops.FloatLaneBenchmark;
import io.github.rangereducer.benchmarks.loops.Inputs;
import io.github.rangereducer.benchmarks.loops.InverseBenchmark;
import io.github.rangereducer.benchmarks.loops.LaneBenchmark;
import io.github.rangereducer.benchmarks.loops.LatencyBenchmark;
import io.github.rangereducer.benchmarks.loops.LibraryBenchmark;
import io.github.rangereducer.benchmarks.loops.OscillatorBenchmark;
import io.github.rangereducer.benchmarks.loops.PhaseBenchmark;
import io.github.rangereducer.benchmarks.loops.ReduceBenchmark;
import io.github.rangereducer.benchmarks.loops.RemainderBenchmark;
import io.github.rangereducer.benchmarks.loops.StandaloneBenchmark;
import io.github.rangereducer.benchmarks.loops.TrigBenchmark;
import io.github.rangereducer.benchmarks.loops.WideBenchmark;
import io.github.rangereducer.benchmarks.loops.Workload;
import io.github.rangereducer.benchmarks.loops.WrapBenchmark;
import java.util.Arrays;
import java.util.List;

/** One thing to time: a loop, named as its benchmark method is, on so many inputs. */
record Trial(String loop, Inputs inputs, int length) {
    private static final List<Class<? extends Workload>> WORKLOADS = List.of(
            TrigBenchmark.class,
            WideBenchmark.class,
            FloatBenchmark.class,
            RemainderBenchmark.class,
            WrapBenchmark.class,
            ExpBenchmark.class,
            ReduceBenchmark.class,
            InverseBenchmark.class,
            LatencyBenchmark.class,
            LibraryBenchmark.class,
            OscillatorBenchmark.class,
            PhaseBenchmark.class,
            StandaloneBenchmark.class,
            LaneBenchmark.class,
            FloatLaneBenchmark.class);

    static Trial decode(String text) {
        String[] parts = text.split(":", -1);
        return new Trial(parts[0], Inputs.valueOf(parts[1]), Integer.parseInt(parts[2]));
    }

    /** Whether the loop is one of ours that is to run on the Vector API. */
    boolean isOnVectors() {
        return loop.startsWith("lanes");
    }

    String encode() {
        return loop + ":" + inputs + ":" + length;
    }

    /** Returns a workload that has this loop, with its inputs drawn. */
    Workload load() throws ReflectiveOperationException {
        Workload workload = WORKLOADS.stream()
                .filter(type -> Arrays.stream(type.getMethods())
                        .anyMatch(method -> method.getName().equals(loop)))
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException("No workload has a loop named " + loop))
                .getConstructor()
                .newInstance();
        workload.inputs = inputs;
        workload.length = length;
        workload.draw();
        return workload;
    }
}
