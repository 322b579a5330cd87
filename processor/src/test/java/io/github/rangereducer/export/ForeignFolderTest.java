package io.github.rangereducer.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.processor.export.Check;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --recheck} refuses what {@code prove} does not write. It starts no tool first, so these tests need none. */
class ForeignFolderTest {
    private static final String TABLE = "table.sollya";
    private static final String ROW = "reduce-row-002.g";

    @TempDir
    static Path export;

    @TempDir
    Path folder;

    @BeforeAll
    static void export() {
        Prove.succeeding(export, "--format binary32");
    }

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.list(export)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private void insert(String file, String before, String text) throws IOException {
        Prove.edit(folder.resolve(file), Pattern.quote(before), Matcher.quoteReplacement(text + before));
    }

    /** Even a check of other scripts is refused. */
    private String assertRefused(String reason) {
        Prove run = Prove.run(folder, "--recheck --only lemma");
        assertEquals(List.of(1, ""), List.of(run.status(), run.out()), run::toString);
        assertTrue(run.err().startsWith("Cannot check") && run.err().contains(reason), run.err());
        return run.err();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bashexecute(\"true\");",
                "n = bashevaluate(\"true\");",
                "n = 1; execute(\"absent\");",
                "n = library(\"absent\");",
                "n = readfile(\"absent\");",
                "n = parse(\"1\");",
                "report(\"a\", true, 1) > \"absent/file\";",
                "write(\"proved table: anything\");",
                "report = 1;",
                "prec = 12!;",
                "procedure mine() { n = 1; };",
                "/* a */ bashexecute(\"true\"); /* b */",
                "n = 1 /* \" */; bashexecute(\"true\"); n = \"\";",
                "n = 1 // \"\n; bashexecute(\"true\"); n = \"\";",
                "n = \"\\\"; n = \"; bashexecute(1); n = \"\";",
                "n = '\"'; bashexecute(1); n = '\"';",
                "n = [|1,\nbashevaluate(\"true\")|];",
                "n = 1bashexecute(\"true\");"
            })
    void sollyaMayOnlyDoArithmetic(String line) throws IOException {
        insert(TABLE, "names = ", line + "\n");
        assertRefused(" of " + TABLE + " is refused");
    }

    @Test
    void aChangeInAProcedureIsShown() throws IOException {
        insert(TABLE, "next = high + 1;", "holds = true; ");
        assertRefused("is refused:\n    holds = true; next = high + 1;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            '@rnd '  ! '#@ -Wno-hint-difference\n'
            '@rnd '  ! '#@ -Munconstrained\n'
            '\n@rnd '! ',-Mschemes=absent/file'
            'xr = r' ! '@exact = float<999,-9999,ne>;\n'
            'xr = r' ! 'mine = sqrt(2);\n'
            '\n{\n'  ! '\n{ xr in [1,1] ->'
            '\n->\n' ! '\n  -> xr in [1,1]  # input'
            '\n}\n'  ! '\n  \\/ 1 in [1,1]'
            '\n}\n'  ! '\n  /\\ (1 in [1,1] \\/ 1 in [1,1]\n  /\\ xr in [0,0]\n)'
            '\n}\n'  ! '\n }'
            """)
    void gappaTakesOnlyOurOptionsAndLayout(String before, String text) throws IOException {
        insert(ROW, before, text);
        assertRefused(" of " + ROW + " is refused");
    }

    @Test
    void aControlCharacterNeverReachesTheTerminal() throws IOException {
        insert("index.md", "exactSteps", "\u001b[2J");
        assertRefused("### ?[2JexactSteps");
    }

    @Test
    void aLinkIsNotRead() throws IOException {
        Files.delete(folder.resolve(TABLE));
        Files.createSymbolicLink(folder.resolve(TABLE), export.resolve(TABLE));
        assertRefused(TABLE + " is not a plain file");
    }

    @Test
    void aHugeFileIsNotRead() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(ROW).toFile(), "rw")) {
            file.setLength(17 << 20);
        }
        assertRefused(ROW + " is larger than 16 MB");
    }

    @Test
    void commentsAndWindowsLineEndsAreAccepted() throws IOException {
        insert(TABLE, "names = ", "/* My note. */\n");
        insert(ROW, "xr = rnd", "# My note.\n");
        for (Path file : List.of(folder.resolve(TABLE), folder.resolve(ROW))) {
            Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
        }
        assertEquals(new Check(export).scripts(), new Check(folder).scripts());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--period sqrt(2)*tau/e",
                "--period log10(3)+log2(5)-ln(2)*exp(-1)",
                "--period 0.001",
                "--limbs 2"
            })
    void whatProveWritesIsAccepted(String options) throws IOException {
        Prove.succeeding(folder, "--format binary32 " + options);
        assertTrue(new Check(folder).scripts().contains(TABLE));
    }
}
