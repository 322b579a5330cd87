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
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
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
    void theCommandInAClassExportsTheConstantsOfItsSines() throws IOException, InterruptedException {
        String java = Files.readString(Path.of("..", "docs", "generated", "DegreesImpl.java"));
        Matcher command = Pattern.compile("processor.jar prove (.*) --out proofs --check\n")
                .matcher(java);
        assertTrue(command.find());
        Prove.succeeding(folder, command.group(1));
        assertEquals(files(), new Check(folder).scripts());
        assertEquals(Map.of(), faults());
        for (String script : List.of("sine-margin.g", "direct-margin.g", "both-even-margin.g", "cos-slack.g")) {
            List<MatchResult> constants = Pattern.compile("(?m)^(?:  /\\\\ )?([A-Z]\\w+) (?:= |in \\[)([^,;]+)")
                    .matcher(Files.readString(folder.resolve(script)))
                    .results()
                    .toList();
            assertTrue(constants.size() >= 2, script);
            for (MatchResult constant : constants) {
                Matcher field = Pattern.compile("double " + constant.group(1) + " = (.*);")
                        .matcher(java);
                assertTrue(field.find(), constant.group());
                assertEquals(
                        Double.parseDouble(field.group(1)), Double.parseDouble(constant.group(2)), constant.group());
            }
        }
    }

    @Test
    void theScriptsOfASineMustFitTogether() throws IOException, InterruptedException {
        Prove.succeeding(folder, SMALL + " --trig --fma=false");
        Prove.edit(folder.resolve("short-reduce-1.g"), ".*ylSize in .*\n", "");
        Prove.edit(folder.resolve("short-reduce-0.g"), "\\|x\\| \\+ \\|yh", "|k| + |yh");
        Prove.edit(folder.resolve("sine-margin.g"), "SINE_ERROR_Z = 0x1", "SINE_ERROR_Z = 0x2");
        Map<String, String> faults = faults();
        assertTrue(faults.toString().contains("it defines SINE_ERROR_Z otherwise than sine-bounds"), faults::toString);
        assertEquals(Set.of("short-reduce-0.g", "short-reduce-1.g", "sine-margin.g"), faults.keySet());
        assertTrue(
                faults.toString().contains("it does not prove a premise of sine-margin.g: ylSize"), faults::toString);
        assertTrue(faults.toString().contains("this hypothesis has no source: |k|"), faults::toString);
    }

    @ParameterizedTest
    @CsvSource({"exactSteps, reduce-, row-020", "stepError, reduce-, row-000-0"})
    void eachClaimNeedsEveryRowInItsRange(String claim, String prefix, String row)
            throws IOException, InterruptedException {
        Prove.succeeding(folder, "--trig");
        Prove.edit(folder.resolve("index.md"), "(?s)(### " + claim + ".*?) " + prefix + row + "\\.g", "$1");
        assertEquals(Map.of("table.sollya", claim + " has no " + prefix + "*.g about " + row), faults());
    }

    @Test
    void faithfulSinesAreListedAsTrusted() throws IOException {
        Prove.succeeding(folder, SMALL + " --trig --rounding faithful");
        assertTrue(files().stream().noneMatch(name -> name.contains("sine")));
        assertTrue(
                Files.readString(folder.resolve("index.md")).contains("- sin, cos and tan: only rounding = CORRECT"));
    }

    @Test
    void faultsOfTheFolderAreFoundWithoutRunningIt() throws IOException, InterruptedException {
        Prove.succeeding(folder, SMALL);
        Files.delete(folder.resolve("reduce-row-001.g"));
        Prove.edit(folder.resolve("reduce-row-002.g"), "\n->", "\n  /\\\\ xr in [1,1]\n->");
        Prove.edit(folder.resolve("reduce-row-004.g"), "from table.sollya \\(step .*\\)", "from reduce-row-004.g");
        assertEquals(
                Map.of(
                        "reduce-row-001.g", "it is missing",
                        "reduce-row-002.g", "this hypothesis has no source: xr in [1,1]",
                        "reduce-row-004.g", "it rests on itself"),
                faults());
    }

    @Test
    void aScriptMustBackWhatItTakesAsKnown() throws IOException, InterruptedException {
        Prove.succeeding(folder, SMALL);
        Prove.edit(folder.resolve("reduce-row-001.g"), ".*# v is exact\n", "");
        Prove.edit(folder.resolve("reduce-row-002.g"), ".*# bl meets.*\n", "");
        String nearest = "(|d0| <= 0 -> |ul_e| <= 0)";
        Prove.edit(
                folder.resolve("reduce-row-003.g"),
                "\n->",
                "\n  /\\\\ " + nearest + "  # rounding is to the nearest value\n->");
        Prove.edit(folder.resolve("reduce-row-004.g"), "(?<=\\* )0x1.921fb54442d2p-2", "0x1.821fb54442d2p-2");
        assertEquals(
                Map.of(
                        "reduce-row-001.g", "no goal shows that v is exact",
                        "reduce-row-002.g", "no goal shows that bl is exact",
                        "reduce-row-003.g", "this hypothesis has no source: " + nearest,
                        "reduce-row-004.g", "it cites a fact about 0x1.921fb54442d2p-2, which it does not use"),
                faults());
    }

    @Test
    void aResultAboutOneRowSaysNothingOfAnother() throws IOException, InterruptedException {
        Prove.succeeding(folder, "--trig --format binary32");
        Prove.edit(folder.resolve("large-row-012.g"), "from reduce-row-012.g", "from reduce-row-010.g");
        assertEquals(
                Map.of("large-row-012.g", "it uses a result of reduce-row-010.g, which is about other constants"),
                faults());
    }

    @Test
    void aToolThatCannotStartIsMissing() throws InterruptedException {
        String absent = folder.resolve("gappa").toString();
        String present = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertEquals(List.of(absent), new Tools(absent, present, Duration.ZERO).missing());
    }

    @ParameterizedTest
    @CsvSource({
        "--sample 3, 2, needs --check",
        "--check --jobs 0, 2, must be at least 1",
        "--recheck --period 360, 2, takes no parameters",
        "--recheck --force, 2, takes no --force",
        "--period 0, 1, --period"
    })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, int status, String message) {
        Prove run = Prove.run(folder.resolve("new"), options);
        assertEquals(status, run.status());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("new")));
    }
}
