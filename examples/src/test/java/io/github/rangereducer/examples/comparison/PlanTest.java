package io.github.rangereducer.examples.comparison;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
    void theSidesOfACaseShareOneHeatAndItsFlag() {
        List<Heat> heats = Heat.of(Plan.cases(), new Jdk(Path.of("java"), Runtime.Version.parse("25"), "Vendor"));

        for (Case one : Plan.cases()) {
            List<Heat> own = heats.stream()
                    .filter(heat -> heat.trials().contains(one.ours()))
                    .toList();
            assertEquals(one.ours().flag().existsOnThisCpu() ? 1 : 0, own.size(), one.name());
            for (Heat heat : own) {
                assertTrue(heat.trials().contains(one.baseline()), one.name());
                assertEquals(one.ours().flag(), heat.flag(), one.name());
                assertEquals(one.baseline().flag(), heat.flag(), one.name());
            }
        }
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
