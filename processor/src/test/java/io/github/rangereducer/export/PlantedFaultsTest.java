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
    void aDroppedGuard() throws IOException {
        Prove.succeeding(folder, "--n 1 --limb-bits 53");
        String row = "reduce-row-046.g";
        Prove.edit(folder.resolve(row), " \\+ vl;", " + 0;");
        Prove.edit(folder.resolve(row), "stepError -> ", "stepError -> -vl + ");
        Prove.edit(folder.resolve(row), "absoluteError -> ", "absoluteError -> -vl * STEP_HI + ");
        assertFalse(assertFails(row, "BND(|stepError|)").contains(FALSE_HINT));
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
