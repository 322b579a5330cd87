package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.export.Check;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code prove --out} replaces all that it wrote, and nothing else. */
class ProofFilesTest {
    private static final String SMALL = "--format binary32";

    @TempDir
    Path folder;

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private void assertRefused(String options, String name, String reason) throws IOException {
        Map<String, String> before = contents();
        Prove run = Prove.run(folder, options);
        assertEquals(1, run.status());
        assertTrue(run.err().contains(name + ": it is " + reason), run.err());
        assertEquals(before, contents());
    }

    @Test
    void aSecondExportReplacesTheFirstAndNothingElse() throws IOException {
        Prove.succeeding(folder, SMALL);
        Map<String, String> expected = contents();
        Prove.succeeding(folder, SMALL + " --fma-fallback");
        String stale = new Check(folder)
                .scripts().stream()
                        .filter(name -> !expected.containsKey(name))
                        .findFirst()
                        .orElseThrow();
        expected.put("copy.g", Files.readString(folder.resolve(stale)));
        Files.copy(folder.resolve(stale), folder.resolve("copy.g"));
        expected.put(stale, "mine");
        Files.writeString(folder.resolve(stale), "mine");
        Prove.succeeding(folder, SMALL);
        assertEquals(expected, contents());
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.md", "table.sollya", "reduce-row-002.g"})
    void aUsersFileStaysWhetherOrNotAnIndexListsIt(String name) throws IOException {
        Files.writeString(folder.resolve(name), "# Mine\n");
        assertRefused(SMALL, name, "not a file that this command wrote");
        Prove.succeeding(folder, SMALL + " --force");
        Files.writeString(folder.resolve(name), "# Mine\n");
        assertRefused(SMALL, name, "not a file that this command wrote");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.md", "table.sollya"})
    void aLinkIsNeverFollowed(String name, @TempDir Path elsewhere) throws IOException {
        Path target = elsewhere.resolve(name);
        Files.createSymbolicLink(folder.resolve(name), target);
        assertRefused(SMALL, name, "a symbolic link");
        assertFalse(Files.exists(target));
        Files.writeString(target, "mine");
        Prove.succeeding(folder, SMALL + " --force");
        assertEquals("mine", Files.readString(target));
    }

    @Test
    void evenForceLeavesAFolder() throws IOException {
        Files.createDirectory(folder.resolve("reduce-row-002.g"));
        assertRefused(SMALL + " --force", "reduce-row-002.g", "a folder");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 300})
    void whatAFullDiskLeftIsReplaced(int length) throws IOException {
        Prove.succeeding(folder, SMALL);
        Map<String, String> whole = contents();
        Files.writeString(folder.resolve("index.md"), whole.get("index.md").substring(0, length));
        Files.writeString(folder.resolve("table.sollya"), "");
        Prove.succeeding(folder, SMALL);
        assertEquals(whole, contents());
    }
}
