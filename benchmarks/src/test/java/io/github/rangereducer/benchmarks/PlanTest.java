package io.github.rangereducer.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.rangereducer.benchmarks.loops.Inputs;
import io.github.rangereducer.benchmarks.loops.Workload;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanTest {
    /** Longer than a vector, and no multiple of one. */
    private static final int LENGTH = 67;

    @Test
    void namesAreUnique() {
        List<String> names = Plan.cases().stream().map(Case::name).toList();

        assertEquals(names.stream().distinct().toList(), names);
    }

    @Test
    void casesShareAJvmAndAPeerOnlyOnTheSameInputs() {
        List<Case> cases = new Section("", "")
                .add("", "sin", "mathSin", Inputs.HUNDRED)
                .addAgainstRandom("", "sinArray", Inputs.ZEROS)
                .add("", "sinArray", "mathSin", Inputs.HUNDRED)
                .cases();

        assertEquals(
                List.of(
                        List.of("sin:HUNDRED:2048", "mathSin:HUNDRED:2048", "sinArray:HUNDRED:2048"),
                        List.of("sinArray:ZEROS:2048", "sinArray:HUNDRED:2048")),
                Heat.of(cases).stream()
                        .map(heat -> heat.trials().stream().map(Trial::encode).toList())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("loops")
    void everyLoopStoresEveryResult(String loop) throws ReflectiveOperationException {
        Workload workload = pass(loop, Inputs.TRILLION);

        for (int i = 0; i < LENGTH; i++) {
            assertNotEquals(0, workload.result(i));
        }
    }

    @ParameterizedTest
    @MethodSource("casesAgainstTheJdk")
    void bothSidesComputeTheSameFunction(Case one) throws ReflectiveOperationException {
        Workload ours = pass(one.ours().loop(), one.ours().inputs());
        Workload peer = pass(one.peer().loop(), one.peer().inputs());

        for (int i = 0; i < LENGTH; i++) {
            assertEquals(peer.result(i), ours.result(i), 1e-6 * Math.abs(peer.result(i)));
        }
    }

    static Stream<String> loops() {
        return Plan.cases().stream()
                .flatMap(one -> Stream.of(one.ours().loop(), one.peer().loop()))
                .distinct();
    }

    static Stream<Case> casesAgainstTheJdk() {
        return Plan.cases().stream().filter(one -> one.peer().loop().matches("(math|strict|vector|ieee).*"));
    }

    private static Workload pass(String loop, Inputs inputs) throws ReflectiveOperationException {
        Workload workload = new Trial(loop, inputs, LENGTH).load();
        workload.getClass().getMethod(loop).invoke(workload);
        return workload;
    }
}
