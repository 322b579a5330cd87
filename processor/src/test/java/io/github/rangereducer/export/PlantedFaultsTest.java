package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.export.Check;
import io.github.rangereducer.processor.export.Report;
import io.github.rangereducer.processor.export.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault must fail the check, and for its own reason. These tests need Gappa and Sollya. */
@Tag("exhaustive")
class PlantedFaultsTest {
    private static final String ROW = "reduce-row-012.g";
    private static final String FLOAT_SINES = "--format binary32 --trig";
    private static final String MARGIN = "sine-margin.g";
    private static final String UNPROVED = "some properties were not satisfied";
    private static final String FALSE_HINT = "not trivially equal";

    @TempDir
    Path folder;

    private String assertFails(String script, String reason) {
        Prove run = Prove.run(folder, "--recheck --only " + script);
        assertEquals(1, run.status(), run::toString);
        assertTrue(run.err().contains(reason), run::toString);
        assertTrue(run.out().contains("FAILED"), run::toString);
        return run.err();
    }

    /** Multiplies the number that follows some text. */
    private void scale(String script, String before, double factor) throws IOException {
        String regex = "(?<=" + Pattern.quote(before) + ")0x[\\w.]+p-?\\d+";
        Matcher number = Pattern.compile(regex).matcher(Files.readString(folder.resolve(script)));
        assertTrue(number.find(), before);
        Prove.edit(folder.resolve(script), regex, Double.toHexString(Double.parseDouble(number.group()) * factor));
    }

    @Test
    void aSampleWithNoFaultPassesButSettlesNoClaim() {
        Prove run = Prove.succeeding(folder, "--check --only " + ROW);
        assertTrue(run.out().contains("not settled  stepError"), run.out());
        assertFalse(run.out().contains("proved"), run.out());
    }

    /** The scripts prove the certificate's own bounds, so this puts Gappa's within 1% of them. */
    @ParameterizedTest
    @ValueSource(strings = {"stepError", "absoluteError"})
    void aBoundThatIsTooTight(String bound) throws IOException {
        Prove.succeeding(folder, "");
        scale(ROW, "|" + bound + "| <= ", 0.99);
        assertFails(ROW, "BND(|" + bound + "|)");
    }

    @Test
    void aFlippedSign() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve(ROW), "= tl \\+ ul_1;", "= -tl + ul_1;");
        Prove.edit(folder.resolve(ROW), "stepError -> ", "stepError -> -2 * tl + ");
        Prove.edit(folder.resolve(ROW), "absoluteError -> ", "absoluteError -> -2 * tl * STEP_HI + ");
        assertFalse(assertFails(ROW, UNPROVED).contains(FALSE_HINT));
    }

    @Test
    void aWrongBitInALimb() throws IOException {
        Prove.succeeding(folder, "");
        String limb = "6f6c8b47fe6dbp";
        String wrong = "6f6c8b47fe6dap";
        Prove.edit(folder.resolve(ROW), limb + "(.*)" + limb, wrong + "$1" + wrong);
        assertFails(ROW, "it assumes what table.sollya does not prove: row-012: d3");
        Prove.edit(folder.resolve("table.sollya"), limb, wrong);
        assertFails(ROW, "FAILED row-012");
    }

    @Test
    void anotherPeriod() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve("table.sollya"), "\\[pi\\]", "([pi] + 2^-1000)");
        assertFails("table.sollya", "FAILED row-");
    }

    @Test
    void aGapBetweenRows() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve("table.sollya"), "row\\(\"row-020.*", "");
        assertFails("table.sollya", "FAILED row-021");
    }

    @Test
    void rowsThatNoClaimLists() throws IOException {
        Prove.succeeding(folder, "");
        Path index = folder.resolve("index.md");
        Files.writeString(index, Files.readString(index).replaceAll(" reduce-row-\\S+", ""));
        assertFails("table.sollya", "no script is about row-000-0");
    }

    @Test
    void aRowWhoseRangeNoScriptTakes() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve(ROW), "\\|xr\\| in .*", "|xr| in [1,2]  # input");
        assertFails("table.sollya", "no script is about row-012: |xr|");
    }

    @Test
    void aDroppedGuard() throws IOException {
        Prove.succeeding(folder, "--n 1 --limb-bits 53");
        String row = "reduce-row-046.g";
        Prove.edit(folder.resolve(row), " \\+ vl;", " + 0;");
        Prove.edit(folder.resolve(row), ".*\\(\\|vl\\| <= .*\n", "");
        Prove.edit(folder.resolve(row), "stepError -> ", "stepError -> -vl + ");
        Prove.edit(folder.resolve(row), "absoluteError -> ", "absoluteError -> -vl * STEP_HI + ");
        assertFalse(assertFails(row, "BND(|stepError|)").contains(FALSE_HINT));
    }

    private void halveEverywhere(String constant) throws IOException {
        for (String script : new Check(folder).scripts()) {
            if (Files.readString(folder.resolve(script)).contains("\n" + constant + " = ")) {
                scale(script, constant + " = ", 0.5);
            }
        }
    }

    private double constant(String script, String before) throws IOException {
        Matcher number = Pattern.compile(Pattern.quote(before) + "(-?0x[\\w.]+p-?\\d+)")
                .matcher(Files.readString(folder.resolve(script)));
        assertTrue(number.find(), before);
        return Double.parseDouble(number.group(1));
    }

    /** Half a step from zero, the cosine's polynomial is off by more than what is left of the margin. */
    @Test
    void aHalvedMargin() throws IOException {
        Prove.succeeding(folder, FLOAT_SINES);
        halveEverywhere("SINE_ERROR_Z");
        double x = 0.196f;
        double series = 0;
        for (int degree = 8; degree > 0; degree -= 2) {
            series = (series + constant(MARGIN, "COS_" + degree + " in [")) * x * x;
        }
        double slack = constant("short-slack.g", "SLACK_PER_X = ") * x + constant("short-slack.g", "SLACK_FLOOR = ");
        double margin = constant(MARGIN, "SINE_ERROR_Z = ") * x * x + slack;
        assertTrue(Math.abs(1 + series - StrictMath.cos(x)) > margin + 0x1p-50, "the fault must be unsound");
        assertFalse(assertFails(MARGIN, UNPROVED).contains(FALSE_HINT));
    }

    @Test
    void aHalvedSlack() throws IOException {
        Prove.succeeding(folder, FLOAT_SINES);
        halveEverywhere("SLACK_PER_X");
        assertFalse(assertFails("short-slack.g", UNPROVED).contains(FALSE_HINT));
    }

    @Test
    void aWrongSineAndAWrongCoefficient() throws IOException {
        Prove.succeeding(folder, FLOAT_SINES);
        Prove.edit(folder.resolve("sines.sollya"), "\\[\\|0x1.6a09e667f3bcdp-1", "[|0x1.6a09e667f3bcep-1");
        scale("sines.sollya", "COS_4 = ", 1 + 0x1p-40);
        String failures = assertFails("sines.sollya", "FAILED table: |shTailShare|");
        assertTrue(failures.contains("FAILED sine: (angleSize"), failures);
    }

    @Test
    void aFalseHint() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve(ROW), "stepError -> .*", "stepError -> xr * tail;");
        assertFails(ROW, FALSE_HINT);
    }

    @Test
    void aLemmaWithTooWeakAPremise() throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve("lemma-fast2sum-53.g"), "@FIX\\(a,-52\\)", "@FIX(a,-54)");
        assertFails("lemma-fast2sum-53.g", UNPROVED);
    }

    /** The second needs arithmetic to show, and the third the hint and the split. */
    @ParameterizedTest
    @ValueSource(strings = {"|b| <= 0.5", "b * b <= 0.5", "|lost| >= 0x1p-200"})
    void hypothesesThatContradictEachOther(String hypothesis) throws IOException {
        Prove.succeeding(folder, "");
        Prove.edit(folder.resolve("lemma-fast2sum-53.g"), "\n->", "\n  /\\\\ " + hypothesis + "  # input\n->");
        assertFails("lemma-fast2sum-53.g", "its hypotheses contradict each other");
    }

    /** Gappa 1.8 does not finish if the lemma splits its input at the least normal value. */
    @Test
    void theRoundingLemmaSplitsInsideTheLeastBinade() throws IOException {
        Prove.succeeding(folder, FLOAT_SINES + " --check --only lemma-rounding --timeout 60");
        assertTrue(constant("lemma-rounding-53.g", "$ t_x in (") < -Double.MIN_NORMAL);
    }

    @Test
    void aMissingScript() throws IOException {
        Prove.succeeding(folder, "");
        Files.delete(folder.resolve("lemma-fast2sum-53.g"));
        assertFails(ROW, "lemma-fast2sum-53.g failed: it is missing");
    }

    @Test
    void aTimeOut() throws IOException, InterruptedException {
        Prove.succeeding(folder, "");
        Report report = new Check(folder).run(List.of(ROW), Tools.onPath(Duration.ofMillis(1)), 1, (done, total) -> {});
        assertEquals("it timed out after 0 s", report.failures().get(ROW));
    }
}
