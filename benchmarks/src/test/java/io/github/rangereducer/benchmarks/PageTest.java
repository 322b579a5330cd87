package io.github.rangereducer.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void oneBadJvmInThreeShowsInTheRangeAndNotInTheMedian() {
        Jvm jvm = new Jvm(Path.of("java"), List.of("-XX:UseAVX=2"), 17, "17.0.1 (A vendor), vectors of 256 bits");
        List<Sample> samples = Plan.cases().stream()
                .flatMap(one -> Stream.of(
                        new Sample(one.name(), jvm.label(), 4, 8, 0),
                        new Sample(one.name(), jvm.label(), 16, 8, 32),
                        new Sample(one.name(), jvm.label(), 5, 9, 0)))
                .toList();

        String page = new Page("A CPU", List.of(jvm), 100, 3, Figure.of(samples)).render();

        String figure = "| 1.80 (0.500 to 2.00) | 5.00, 8.00 | 32.0 |";
        assertEquals(
                Plan.cases().size(),
                page.lines().filter(line -> line.endsWith(figure)).count(),
                page);
        assertTrue(page.contains("benchmark --jdk \"$JDK17\" --jvm-args='-XX:UseAVX=2' --time 100 --forks 3"), page);
        assertTrue(page.contains("A CPU.\n- JDK 17 -XX:UseAVX=2: 17.0.1 (A vendor), vectors of 256 bits."), page);
    }
}
