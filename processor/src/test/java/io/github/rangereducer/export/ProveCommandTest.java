package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.export.Check;
import io.github.rangereducer.processor.export.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be tested without Gappa and Sollya. */
class ProveCommandTest {
    private static final String SMALL = "--format binary32";

    @TempDir
    Path folder;

    /** What the check finds wrong before it runs any script. */
    private Map<String, String> faults() throws IOException, InterruptedException {
        return new Check(folder)
                .run(List.of(), Tools.onPath(Duration.ZERO), 1, (done, total) -> {})
                .failures();
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals("index.md"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aScriptHasTheNamesAndLimbsOfTheGeneratedClass() throws IOException {
        Prove.succeeding(folder, "");
        String java = Files.readString(Path.of("..", "docs", "generated", "PiOver128Impl.java"));
        String script = Files.readString(folder.resolve("reduce-row-012.g"));
        List<String> steps = Pattern.compile("(?m)(?:^|; )([a-zA-Z]+) = (?:rnd\\(\\w+_x|.*#)")
                .matcher(script)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(steps.size() > 15, steps::toString);
        steps.forEach(step -> assertTrue(java.contains("double " + step + " = "), step));
        List<String> limbs = Pattern.compile("d\\d in \\[(0x|-0x)(1\\.\\w+)p")
                .matcher(script)
                .results()
                .map(match -> match.group(2))
                .toList();
        assertEquals(4, limbs.size());
        limbs.forEach(limb -> assertTrue(java.contains(limb), limb));
    }

    @Test
    void aSecondExportReplacesTheFirstAndNothingElse() throws IOException, InterruptedException {
        Prove.succeeding(folder, SMALL + " --fma-fallback");
        assertEquals(files(), new Check(folder).scripts());
        Files.writeString(folder.resolve("mine.g"), "");
        Prove.succeeding(folder, SMALL);
        Files.delete(folder.resolve("mine.g"));
        assertEquals(files(), new Check(folder).scripts());
        assertEquals(Map.of(), faults());
    }

    @Test
    void someoneElsesIndexIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("index.md"), "# My notes\n");
        Prove run = Prove.run(folder, SMALL);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("is not one that prove wrote"), run.err());
        assertEquals("# My notes\n", Files.readString(folder.resolve("index.md")));
        assertEquals(List.of(), files());
    }

    @Test
    void faultsOfTheFolderAreFoundWithoutRunningIt() throws IOException, InterruptedException {
        Prove.succeeding(folder, SMALL);
        Files.delete(folder.resolve("reduce-row-001.g"));
        Prove.edit(folder.resolve("reduce-row-002.g"), "\n->", "\n  /\\\\ xr in [1,1]\n->");
        Prove.edit(folder.resolve("reduce-row-003.g"), "#@ -Eno-auto-dichotomy", "#@ -Wno-hint-difference");
        Prove.edit(folder.resolve("reduce-row-004.g"), "from table.sollya \\(step\\)", "from reduce-row-004.g");
        assertEquals(
                Map.of(
                        "reduce-row-001.g", "it is missing",
                        "reduce-row-002.g", "this hypothesis has no source: xr in [1,1]",
                        "reduce-row-003.g", "it sets an option that could hide a false step: #@ -Wno-hint-difference",
                        "reduce-row-004.g", "it rests on itself"),
                faults());
    }

    @Test
    void aToolThatCannotStartIsMissing() {
        String absent = folder.resolve("gappa").toString();
        String present = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertEquals(List.of(absent), new Tools(absent, present, Duration.ZERO).missing());
    }

    @ParameterizedTest
    @CsvSource({
        "--sample 3, 2, needs --check",
        "--check --jobs 0, 2, must be at least 1",
        "--recheck --period 360, 2, takes no parameters",
        "--period 0, 1, --period"
    })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, int status, String message) {
        Prove run = Prove.run(folder.resolve("new"), options);
        assertEquals(status, run.status());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("new")));
    }
}
