package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second build finds the first one's output. */
class RebuildTest {
    private Project project;
    private Path output;
    private Map<String, String> first;

    @BeforeEach
    void buildOnce(@TempDir Path folder) throws IOException {
        project = new Project(folder, List.of(withPeriod("360")));
        assertEquals(Build.SILENT, project.javac());
        output = project.generated().resolve("demo/AImpl.java");
        first = project.generatedSources();
    }

    @Test
    void replacesAClassOnTheClassPath() throws IOException {
        project.write(withPeriod("400"));
        assertEquals(Build.SILENT, project.javac("-classpath", classPathWithOutput()));
        assertNotEquals(first, project.generatedSources());
    }

    /** This is how Maven calls javac. */
    @Test
    void replacesASourceOnTheSourcePath() throws IOException {
        project.write(withPeriod("400"));
        Files.delete(project.classes().resolve("demo/AImpl.class"));
        assertEquals(
                Build.SILENT,
                project.javac(
                        "-implicit:class",
                        "-classpath",
                        classPathWithOutput(),
                        "-sourcepath",
                        project.generated().toString()));
        assertNotEquals(first, project.generatedSources());
        assertTrue(Files.exists(project.classes().resolve("demo/AImpl.class")));
    }

    @Test
    void acceptsItsOwnCurrentOutputAsAnInput() throws IOException {
        assertEquals(Build.SILENT, project.javac(output.toString()));
    }

    @Test
    void refusesStaleOutputAsAnInput() throws IOException {
        project.write(withPeriod("400"));
        assertRefused("AImpl.java was generated from other parameters", project.javac(output.toString()));
        assertEquals(first, project.generatedSources());
    }

    @Test
    void reportsAFileThatCannotBeWritten() throws IOException {
        Files.delete(output);
        Files.createDirectories(output.resolve("in-the-way"));
        assertRefused("Cannot write AImpl.java", project.javac());
    }

    private String classPathWithOutput() {
        return ClassPaths.join(Javac.runtimePath(), project.classes());
    }

    private static Source withPeriod(String period) {
        return Demo.file("demo.A", "@RangeReducer(format = BINARY32, period = \"" + period + "\") interface A {}");
    }

    private static void assertRefused(String message, Build build) {
        assertFalse(build.succeeded());
        assertTrue(build.output().contains("[RangeReducer] " + message), build::output);
    }
}
