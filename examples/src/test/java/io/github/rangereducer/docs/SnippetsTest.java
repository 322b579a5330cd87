package io.github.rangereducer.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnippetsTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @MethodSource("io.github.rangereducer.docs.Pages#all")
    void snippetsCompileAndTheirValuesAreTrue(Path page) throws IOException, ReflectiveOperationException {
        assertEquals(List.of(), falseClaims(Pages.read(page)), page.toString());
    }

    @Test
    void aWrongValueIsNoticed() throws IOException, ReflectiveOperationException {
        assertEquals(List.of("y is -0.0"), falseClaims("""
                ```java
                double x = 0.0;
                ```
                ```java
                double y = -x;   // 0.0, or so one might think
                ```
                """));
    }

    private List<String> falseClaims(String markdown) throws IOException, ReflectiveOperationException {
        PageProgram program = new PageProgram("page", markdown);
        compile(program.sources());
        List<String> wrong = new ArrayList<>();
        if (program.hasClaims()) {
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
                loader.loadClass(program.runner()).getMethod("run", List.class).invoke(null, wrong);
            }
        }
        return wrong;
    }

    private void compile(Map<String, String> sources) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "-encoding", "UTF-8",
                "-processor", "io.github.rangereducer.processor.RangeReducerProcessor",
                "-d", directory.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(directory.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, report, report, arguments.toArray(String[]::new));
        assertEquals(0, status, () -> report.toString(UTF_8));
    }
}
