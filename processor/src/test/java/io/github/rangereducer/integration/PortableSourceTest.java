package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated source is the same everywhere, and no checker has anything to say about it. */
@Isolated("changes the default locale")
@Tag("broad")
class PortableSourceTest {
    private static final Source REFUSED =
            Demo.file("demo.Refused", "@RangeReducer(m = 64) interface Refused { int MOD(double x); }");
    private static final List<Source> MIXED =
            Stream.concat(Variants.SOURCES.stream(), Stream.of(REFUSED)).toList();
    private static final Compiled REFERENCE = Javac.compile(Demo.PROCESS_ONLY, MIXED);

    @TempDir
    Path folder;

    @Test
    void isAscii() {
        assertEquals(5, REFERENCE.generatedSources().size(), REFERENCE::toString);
        REFERENCE
                .generatedSources()
                .forEach((name, text) ->
                        assertTrue(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')), name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", "ar-EG", "de"})
    void isTheSameInEveryLocale(String tag) throws IOException {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try (IsolatedProcessor processor = new IsolatedProcessor(ClassPaths.processor())) {
            assertSameAsReference(processor.process(MIXED));
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void isTheSameInParallelCompiles() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try (IsolatedProcessor shared = new IsolatedProcessor(ClassPaths.processor())) {
            Callable<Compiled> compile = () -> shared.process(MIXED);
            for (Future<Compiled> result : threads.invokeAll(List.of(compile, compile, compile))) {
                assertSameAsReference(result.get());
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void isTheSameUnderEcj() throws IOException {
        List<Source> sources = new ArrayList<>(Variants.SOURCES);
        sources.addAll(Shapes.SOURCES);
        Project project = new Project(folder, sources);
        Build build = project.ecj(List.of(RangeReducerProcessor.class));
        assertTrue(build.succeeded(), build::output);
        assertEquals(
                List.of(),
                build.output()
                        .lines()
                        .filter(line -> line.contains("Variants_"))
                        .toList(),
                build::output);

        assertSameText(Javac.compile(Demo.PROCESS_ONLY, sources).generatedSources(), project.generatedSources());
    }

    @Test
    void ecjShowsTheSameErrors() throws IOException {
        Build build = new Project(folder, List.of(REFUSED)).ecj(List.of(RangeReducerProcessor.class));
        assertEquals(2, REFERENCE.errors().size(), REFERENCE::toString);
        for (String error : REFERENCE.errors()) {
            error.lines().forEach(line -> assertTrue(build.output().contains(line.strip()), build::output));
        }
    }

    @Test
    void passesLintAndDoclint() throws IOException {
        Project project = new Project(folder, Variants.SOURCES);
        assertEquals(Build.SILENT, project.javac("-Xlint:all", "-Werror", "-Xdoclint:all/protected"));
        assertSameText(REFERENCE.generatedSources(), project.generatedSources());
    }

    @Test
    void passesLintInANamedModule() throws IOException {
        Project project = new Project(folder, Variants.SOURCES);
        project.write(
                Source.of("module-info", "module app { requires transitive io.github.rangereducer; exports demo; }"));
        assertEquals(Build.SILENT, compileModule(project));
        assertSameText(REFERENCE.generatedSources(), project.generatedSources());
    }

    @Test
    void aModuleMayExportAReducerWithoutPassingTheRuntimeOn() throws IOException {
        Project project = new Project(
                folder,
                List.of(
                        Source.of("module-info", "module app { requires io.github.rangereducer; exports demo; }"),
                        Demo.file(
                                "demo.Wrap", "@SuppressWarnings(\"exports\") @RangeReducer public interface Wrap {}")));
        assertEquals(Build.SILENT, compileModule(project));
    }

    private static Build compileModule(Project project) throws IOException {
        return project.javac(
                "-Xlint:all", "-Werror", "--module-path", Javac.runtimePath().toString());
    }

    private static void assertSameAsReference(Compiled compiled) {
        assertEquals(REFERENCE.errors(), compiled.errors());
        assertSameText(REFERENCE.generatedSources(), compiled.generatedSources());
    }

    private static void assertSameText(Map<String, String> expected, Map<String, String> actual) {
        assertEquals(expected.keySet(), actual.keySet());
        expected.forEach((name, text) -> assertTrue(text.equals(actual.get(name)), name + " differs"));
    }
}
