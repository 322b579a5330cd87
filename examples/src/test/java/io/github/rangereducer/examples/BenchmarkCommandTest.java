package io.github.rangereducer.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.examples.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkCommandTest {
    @Test
    void oneCaseRunsUnderJmhAndLeavesTheDocsAlone() {
        Path page = Checkout.docs().resolve("benchmarks.md");
        long before = page.toFile().lastModified();

        Run run = Run.of("benchmark", "reduce/huge/commonsReduce", "--time", "1");

        List<String> row = run.row("reduce/huge/commonsReduce");
        double ours = Double.parseDouble(row.get(2).replace("~", ""));
        double peer = Double.parseDouble(row.get(3).replace("~", ""));
        assertEquals(peer / ours, Double.parseDouble(row.get(4)), 0.03 * peer / ours);
        assertTrue(Double.parseDouble(row.get(5)) >= 0, "the gc profiler reports");
        assertTrue(run.err().contains("[2/2"), run.err());
        assertEquals(before, page.toFile().lastModified());
    }

    @ParameterizedTest
    @CsvSource({
        "reduce/huge, reduce/huge/commonsReduce reduce/huge/fdlibmReduce",
        "DEKKER*, dekker/huge/commonsReduce dekkerArray/huge/commonsReduce",
        "*/*-nofma, fallback/huge-nofma/dekker"
    })
    void filtersMatchWholeParts(String filter, String names) {
        assertEquals(
                names,
                String.join(
                        " ", Run.of("benchmark", "--list", filter).out().lines().toList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    reduce/hug                 | No case matches 'reduce/hug'
                    reduce (                   | No case matches '('
                    /                          | No case matches '/'
                    --time 0                   | --time must be 1 or more
                    --time soon                | 'soon' is not an int
                    --forks -1                 | --forks must be 1 or more
                    reduce --jdk no-such-jdk   | 'no-such-jdk' is not the home of a JDK
                    --output no-such-directory | there is no directory
                    reduce --output .          | --output is for a full run
                    """)
    void badArgumentsAreRefusedBeforeAnyMeasurement(String arguments, String reason) {
        Run.of(("benchmark " + arguments).split(" ", -1)).assertRefused(reason);
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_452", "11.0.2"})
    void anOldJdkIsRefused(String version, @TempDir Path home) throws IOException {
        Path java = Files.createFile(Files.createDirectory(home.resolve("bin")).resolve("java"));
        assertTrue(java.toFile().setExecutable(true));
        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");

        Run.of("benchmark", "reduce", "--jdk", home.toString()).assertRefused("need 17 or later");
    }
}
