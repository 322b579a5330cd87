package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.rangereducer.processor.RangeReducerProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line, as {@code java -jar} on the packaged jar alone. */
@Tag("broad")
class CommandLineIT {
    private static final Path JAR = ClassPaths.of(RangeReducerProcessor.class);
    private static final String GENERATE = "generate --class com.acme.Degrees --period 360 --methods mod --arrays";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --help             | 0 | Exit status:
            generate --help    | 0 | --limb-bits
            explain --m 64     | 1 | It compiles with --m 32.
            explain --perod 2  | 2 | --period
            explode            | 2 | explain
            """)
    void eachOutcomeHasItsStatusAndItsStream(String arguments, int status, String text) throws Exception {
        Jvm.Result run = run(List.of(), arguments);
        assertEquals(status, run.status());
        assertTrue((status == 0 ? run.out() : run.err()).contains(text), run::toString);
        assertEquals("", status == 0 ? run.err() : run.out());
        assertFalse(run.err().contains("\tat "), run::err);
    }

    @Test
    void theFileIsWhatStandardOutputGetsInAnyLocale() throws Exception {
        Path out = folder.resolve("new folder");
        Jvm.Result written = run(
                List.of("-Duser.language=tr", "-Duser.country=TR"),
                GENERATE + " --FORMAT BINARY64 --out",
                out.toString());
        assertEquals(new Jvm.Result(0, "", ""), written);
        Path file = out.resolve("com/acme/Degrees.java");
        assertEquals(List.of(file), filesUnder(out));
        Jvm.Result printed = run(List.of("-Duser.language=ar", "-Duser.country=EG"), GENERATE + " --format binary64");
        assertEquals(Files.readString(file), printed.out());
        assertTrue(printed.out().contains("n = 7, m = 16"), printed::out);
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() throws Exception {
        Path out = folder.resolve("out");
        Path inTheWay =
                Files.createDirectories(out.resolve("com/acme/Degrees.java")).resolve("mine");
        Files.writeString(inTheWay, "mine");
        assertCannotWrite(out);
        assertCannotWrite(inTheWay);
        assertEquals(List.of(inTheWay), filesUnder(out));
    }

    @Test
    void aReadOnlyFolderIsNamed() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        assumeFalse(!out.toFile().setReadOnly() || Files.isWritable(out), "this user may write anywhere");
        assertTrue(assertCannotWrite(out).contains("Permission denied"));
    }

    private String assertCannotWrite(Path out) throws Exception {
        Jvm.Result run = run(List.of(), GENERATE + " --out", out.toString());
        assertEquals(List.of(1, 1L), List.of(run.status(), run.err().lines().count()), run::err);
        assertTrue(run.err().startsWith("Cannot write " + out), run::err);
        return run.err();
    }

    private Jvm.Result run(List<String> jvmOptions, String words, String... more) throws Exception {
        List<String> command = new ArrayList<>(jvmOptions);
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(List.of(words.split(" ", -1)));
        command.addAll(List.of(more));
        return Jvm.attempt(folder, command);
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
