package io.github.rangereducer.examples.comparison;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;

class PlanTest {
    @Test
    void subjectsAreExactlyTheBenchmarkMethods() {
        Set<String> methods = Arrays.stream(Subject.values())
                .flatMap(subject -> Arrays.stream(subject.workload().getMethods()))
                .filter(method -> method.isAnnotationPresent(Benchmark.class))
                .map(method -> method.getDeclaringClass().getName() + "." + method.getName())
                .collect(toSet());

        assertEquals(
                methods,
                Arrays.stream(Subject.values())
                        .map(subject -> subject.workload().getName() + "." + subject.method())
                        .collect(toSet()));
    }

    @Test
    void everySubjectIsTimed() {
        assertEquals(
                Set.of(Subject.values()),
                Plan.cases().stream()
                        .flatMap(one ->
                                Stream.of(one.ours().subject(), one.baseline().subject()))
                        .collect(toSet()));
    }

    @Test
    void namesAreUnique() {
        assertEquals(
                Plan.cases().size(),
                Plan.cases().stream().map(Case::name).distinct().count());
    }

    @Test
    void goalsAndTheChartNeedOnlyPlannedCases() {
        Stream.concat(Plan.CHART.stream(), Goals.SPEED.stream().flatMap(goal -> goal.cases().stream()))
                .forEach(one -> assertTrue(Plan.cases().contains(one), one.name()));
    }
}
