package io.github.rangereducer.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code generate --out} replaces only what it wrote, unless it is forced. */
class GeneratedFileTest {
    @TempDir
    Path folder;

    private CommandRun generate(String name, String... more) {
        List<String> arguments = new ArrayList<>(List.of("generate", "--class", name, "--out", folder.toString()));
        arguments.addAll(List.of("--format", "binary32", "--methods", "reduce"));
        arguments.addAll(List.of(more));
        return CommandRun.of(arguments);
    }

    private void assertOnlyForceReplaces(String name) throws IOException {
        Path file = folder.resolve(name + ".java");
        String before = Files.readString(file);
        CommandRun refused = generate(name);
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains(file.toString()) && refused.err().contains("--force"), refused.err());
        assertEquals(before, Files.readString(file));
        assertEquals(0, generate(name, "--force").status());
        assertTrue(Files.readString(file).contains("--class " + name + " "));
    }

    @Test
    void itsOwnFileIsReplacedWhateverItsOptionsAndLineEnds() throws IOException {
        Path file = folder.resolve("Angles.java");
        generate("Angles");
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        assertEquals(0, generate("Angles", "--period", "360").status());
        assertTrue(Files.readString(file).contains("--period 360"));
    }

    @Test
    void aUsersFileAndARenamedCopyStay() throws IOException {
        Files.writeString(folder.resolve("Angles.java"), "class Angles {}\n");
        assertOnlyForceReplaces("Angles");
        Files.copy(folder.resolve("Angles.java"), folder.resolve("Angle.java"));
        assertOnlyForceReplaces("Angle");
    }

    @Test
    void aLinkIsNeverFollowed() throws IOException {
        Path target = Files.writeString(folder.resolve("notes"), "mine");
        Path link = Files.createSymbolicLink(folder.resolve("Angles.java"), target);
        assertOnlyForceReplaces("Angles");
        assertFalse(Files.isSymbolicLink(link));
        assertEquals("mine", Files.readString(target));
    }
}
