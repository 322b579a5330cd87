package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gappa and Sollya accept every script of each kind of kernel. */
@Tag("exhaustive")
class WholeCheckTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--fma=false",
                "--n 1 --limb-bits 53",
                "--limbs 3 --budget fast-path",
                "--format binary32",
                "--format binary32 --fma-fallback",
                "--format binary32 --limbs 2",
                "--period 360",
                "--period ln(2)",
                "--trig",
                "--trig --period 360",
                "--trig --format binary32"
            })
    void everyClaimIsProved(String options, @TempDir Path folder) {
        PrintWriter progress = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        progress.println("prove --check " + options);
        Prove run = Prove.run(folder, "--check " + options, progress);
        assertEquals(0, run.status(), run.out());
        List<String> verdicts = run.out().lines().skip(1).toList();
        assertTrue(verdicts.size() >= 5 && verdicts.stream().allMatch(line -> line.startsWith("proved")), run.out());
    }
}
