package io.github.rangereducer.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.examples.support.Checkout;
import io.github.rangereducer.examples.support.CommandLines;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkCommandTest {
    @TempDir
    Path directory;

    @Test
    void oneCaseRunsUnderJmhAndIsSavedButLeavesThePageAlone() throws IOException {
        Path page = Checkout.docs().resolve("benchmarks.md");
        String before = Files.readString(page);
        Path saved = directory.resolve("run.tsv");

        List<String> lines = output("reduce/huge/commonsReduce", "--quick", "--time", "1", "--save", saved.toString());

        List<Sample> samples = SavedRun.read(saved).samples();
        assertEquals(1, samples.size());
        String[] row = lines.get(1).split(" {2,}", -1);
        assertEquals("reduce/huge/commonsReduce", row[0]);
        double ratio = samples.get(0).peer() / samples.get(0).ours();
        assertEquals(ratio, Double.parseDouble(row[3]), 0.01 * ratio);
        String command = SavedRun.read(saved).note(SavedRun.COMMAND);
        assertTrue(command.matches(".* 'reduce/huge/commonsReduce' --jdk \"\\$JDK\\d+\" --time 1 --forks 1"), command);
        assertEquals(before, Files.readString(page));
    }

    @Test
    void comparisonPutsTheMostSlowedFirstAndCountsWhatItLeavesOut() throws IOException {
        Path before = directory.resolve("before.tsv");
        Path after = directory.resolve("after.tsv");
        new SavedRun(Map.of(), List.of(sample("a", 4, 0), sample("b", 2, 1e-5), sample("gone", 1, 0))).write(before);
        new SavedRun(Map.of(), List.of(sample("a", 2, 0), sample("b", 2.5, 32))).write(after);

        List<String> lines = output("--compare", before.toString(), after.toString());

        assertEquals(
                List.of(
                        "b|JDK 17|+25.0%|-20.0%|4.00|3.20|0.0 -> 32.0",
                        "a|JDK 17|-50.0%|+100.0%|2.00|4.00|0.0 -> 0.0", "Figures that only one run has: 1"),
                lines.stream()
                        .skip(1)
                        .map(line -> line.replaceAll(" {2,}", "|"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "reduce/huge, reduce/huge/commonsReduce",
        "DEKKER*, dekker/huge/commonsReduce dekkerArray/huge/commonsReduce",
        "sin*/*-10m, sinArray/hundred-10m/sinArray"
    })
    void filtersMatchWholeParts(String filter, String names) {
        assertEquals(names, String.join(" ", output("--list", filter)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    reduce/hug                   | No case matches 'reduce/hug'
                    reduce (                     | No case matches '('
                    /                            | No case matches '/'
                    --time 0                     | --time must be 1 or more
                    --time soon                  | 'soon' is not an int
                    --forks -1                   | --forks must be 1 or more
                    --quick --forks 2            | cannot go with --forks
                    reduce --jdk no-such-jdk     | 'no-such-jdk' is not the home of a JDK
                    reduce --jvm-args=-XX:Nope=2 | Unrecognized VM option 'Nope=2'
                    --output no-such-directory   | there is no directory
                    reduce --output .            | --output is for a full run
                    reduce --save no-such/file   | there is no directory
                    --compare no-such-file .     | Cannot read no-such-file
                    --compare pom.xml pom.xml    | Line 1 of pom.xml is not one that --save writes
                    sin --redraw                 | --redraw runs nothing
                    sin --compare a b            | no cases
                    """)
    void badArgumentsAreRefusedBeforeAnyMeasurement(String arguments, String reason) {
        assertRefused(reason, arguments.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_452", "11.0.2"})
    @DisabledOnOs(OS.WINDOWS)
    void anOldJdkIsRefused(String version) throws IOException {
        Path java = Files.createDirectory(directory.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho '    java.version = " + version + "'\n");
        assertTrue(java.toFile().setExecutable(true));

        assertRefused("need 17 or later", "reduce", "--jdk", directory.toString());
    }

    private static Sample sample(String name, double ours, double bytes) {
        return new Sample(name, "JDK 17", ours, 8, bytes);
    }

    private static List<String> output(String... args) {
        Run run = Run.of(args);
        assertEquals(0, run.status(), run.err());
        return run.out().lines().toList();
    }

    private static void assertRefused(String reason, String... args) {
        Run run = Run.of(args);
        assertTrue(run.status() != 0 && run.err().contains(reason), run::toString);
        assertFalse(run.err().contains("Exception"), run.err());
        assertEquals("", run.out());
    }

    private record Run(int status, String out, String err) {
        static Run of(String... args) {
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = CommandLines.of(new BenchmarkCommand())
                    .setOut(new PrintWriter(out, true))
                    .setErr(new PrintWriter(err, true))
                    .execute(args);
            return new Run(status, out.toString(), err.toString());
        }
    }
}
