package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When only a generated class is out of date, Gradle deletes it and names its origin's class file to javac. */
class ClassFileInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "@RangeReducer interface A {}",
                "@RangeReducer(format = BINARY32) interface A { A INSTANCE = AImpl.INSTANCE; }",
                """
                @RangeReducer(format = BINARY32, period = "2*" + A.HALF, n = 1 + 2, m = 4, limbs = 3, limbBits = 24,
                        fma = true, fmaFallback = true, budget = FAST_PATH, layout = NORMALIZED, rounding = CORRECT)
                public interface A extends FloatTrig { int HALF = 180; }""",
                """
                class A {
                    @RangeReducer(format = BINARY32) interface First {}
                    static class Deeper { @RangeReducer(format = BINARY32, period = "2π") interface Second {} }
                }""",
                """
                interface Parent { void mod(float[] x, float[] out); }
                @Deprecated(forRemoval = true) @RangeReducer(format = BINARY32)
                interface A extends Parent, java.io.Serializable {
                    int Math = 1;
                    class Chunks {}
                    @Deprecated void remainder(float[] x, float... out);
                    default float mod(float x) { return ((java.util.function.Supplier<Float>) () -> x).get(); }
                    static A get() { return AImpl.INSTANCE; }
                }""",
                """
                @RangeReducer(format = BINARY32) interface A {
                    float mod(float x);
                    default AImpl self() { return AImpl.INSTANCE; }
                }"""
            })
    void aClassFileGivesTheSameSourceAsItsSourceDid(String declaration, @TempDir Path folder) throws IOException {
        Project project = new Project(folder, List.of(Demo.file("demo.A", declaration)));
        assertEquals(Build.SILENT, project.javac());
        Map<String, String> fromSource = project.generatedSources();
        assertFalse(fromSource.isEmpty());
        project.deleteSources();
        deleteImplementations(folder);

        String classPath = ClassPaths.join(Javac.runtimePath(), project.classes());
        assertEquals(Build.SILENT, project.javac("-classpath", classPath, "demo.A"));

        assertEquals(fromSource, project.generatedSources());
        for (String name : fromSource.keySet()) {
            assertTrue(Files.exists(project.classes().resolve(name.replace('.', '/') + ".class")), name);
        }
    }

    private static void deleteImplementations(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().contains("Impl"))
                    .toList()) {
                Files.delete(file);
            }
        }
    }
}
