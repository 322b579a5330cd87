package io.github.rangereducer.integration;

import static io.github.rangereducer.integration.Demo.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.turbine.diag.TurbineError;
import io.github.rangereducer.integration.MisuseTest.Misuse;
import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bazel compiles other targets against what Turbine made of a class, so that must be what javac makes. */
class TurbineTest {
    private static final List<Class<?>> OURS = List.of(RangeReducerProcessor.class);

    @TempDir
    Path folder;

    @Test
    void aClassHasItsMethods() throws IOException {
        assertSameAsJavac(
                17, List.of(file("demo.R", "@RangeReducer(period = \"360\") interface R extends DoubleTrig {}")));
    }

    @Test
    @Tag("broad")
    void everyShapeIsTheSame() throws IOException {
        assertSameAsJavac(
                17,
                Stream.of(Variants.SOURCES, Shapes.SOURCES)
                        .flatMap(List::stream)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 11})
    @Tag("broad")
    void aStandaloneClassIsForTheSameRelease(int release) throws IOException {
        assertSameAsJavac(release, List.of(file("demo.Alone", """
                @RangeReducer(period = "360", fma = false, standalone = true)
                public interface Alone { double sin(double x); int reduce(double x, double[] hiLo); }""")));
    }

    /** This version of Turbine stops at a missing constant that the annotation names directly. */
    @Test
    void waitsForGeneratedConstantsAndSupertypes() throws IOException {
        String late = "@RangeReducer(period = Late.P) interface Late { String P = %s; }";
        Project project = new Project(
                folder,
                List.of(
                        file("demo.Late", late.formatted("Config.PERIOD")),
                        file("demo.Heir", "@RangeReducer interface Heir extends Wraps { HeirImpl SELF = null; }")));
        Turbine.build(project, folder, 17, List.of(LateTypes.class, RangeReducerProcessor.class));
        Compiled javac = Javac.compile(Demo.PROCESS_ONLY, List.of(file("demo.Late", late.formatted("\"360\""))));
        assertEquals(
                javac.generatedSource("demo.LateImpl"),
                project.generatedSources().get("demo.LateImpl"));
        assertTrue(project.generatedSources().containsKey("demo.HeirImpl"));
    }

    @Test
    @Tag("broad")
    void everyMisuseGetsTheSameError() throws IOException {
        // This version of Turbine does not tell that a type is sealed.
        List<Source> sources = MisuseTest.MISUSES.stream()
                .map(Misuse::source)
                .filter(source -> !source.text().contains("sealed"))
                .toList();
        Project project = new Project(folder, sources);
        TurbineError failure = assertThrows(TurbineError.class, () -> Turbine.build(project, folder, 17, OURS));
        assertEquals(
                comparable(Javac.compile(Demo.PROCESS_ONLY, sources).errors().stream()),
                comparable(failure.diagnostics().stream().map(diagnostic -> diagnostic.message())));
    }

    /** javac indents a message's later lines. */
    private static String comparable(Stream<String> errors) {
        return String.join(
                "\n",
                errors.map(error -> error.replaceAll("\\s+", " ")).sorted().toList());
    }

    private void assertSameAsJavac(int release, List<Source> sources) throws IOException {
        Compiled javac = Javac.compile(List.of("-proc:only", "-source", "" + release), sources);
        assertFalse(javac.generatedSources().isEmpty(), javac::toString);
        Project project = new Project(folder, sources);
        Turbine.build(project, folder, release, OURS);
        Map<String, String> turbine = project.generatedSources();
        assertEquals(javac.generatedSources().keySet(), turbine.keySet());
        javac.generatedSources().forEach((name, text) -> assertTrue(text.equals(turbine.get(name)), name + " differs"));
    }
}
