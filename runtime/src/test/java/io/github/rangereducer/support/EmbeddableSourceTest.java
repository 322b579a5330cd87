package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the slow paths reach must suit Java 8, once {@link MultiplyHigh} is switched to its portable form. */
class EmbeddableSourceTest {
    private static final Path PACKAGE = Path.of("io", "github", "rangereducer", "support");
    private static final Path SOURCES = Path.of("src", "main", "java").resolve(PACKAGE);

    @TempDir
    Path folder;

    @Test
    void theTrigonometryCompilesForJava8() throws IOException, URISyntaxException {
        for (String name : compile("AccurateTrig")) {
            assertFalse(name.contains("WrapFunction"), name);
        }
    }

    @Test
    void theWrapsCompileForJava8WithoutTheTrigonometry() throws IOException, URISyntaxException {
        for (String name : compile("ExactWraps")) {
            assertFalse(name.matches(".*(Trig|Angle|Series).*"), name);
        }
    }

    @Test
    void theInversesCompileForJava8WithoutTheRest() throws IOException, URISyntaxException {
        for (String name : compile("AccurateInverses")) {
            assertFalse(name.matches(".*(Trig|Wrap|Series).*"), name);
        }
    }

    /** Returns the names of the class files that the root reaches. */
    private List<String> compile(String root) throws IOException, URISyntaxException {
        Path copies = Files.createDirectories(folder.resolve(PACKAGE));
        for (String name : list(SOURCES)) {
            String source = Files.readString(SOURCES.resolve(name));
            if (name.equals("MultiplyHigh.java")) {
                source = source.replace("Math.multiplyHigh", "portable");
            }
            if (!name.equals("package-info.java") && !source.contains("import static")) {
                Files.writeString(copies.resolve(name), source);
            }
        }
        Path annotations = Path.of(Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments = List.of(
                "--release=8",
                "-encoding",
                "UTF-8",
                "-proc:none",
                "--class-path=" + annotations,
                "--source-path=" + folder,
                copies.resolve(root + ".java").toString());
        StringWriter messages = new StringWriter();
        PrintWriter printer = new PrintWriter(messages);
        int status =
                ToolProvider.findFirst("javac").orElseThrow().run(printer, printer, arguments.toArray(String[]::new));
        assertEquals(0, status, messages.toString());
        return list(copies).stream().filter(name -> name.endsWith(".class")).toList();
    }

    private static List<String> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
