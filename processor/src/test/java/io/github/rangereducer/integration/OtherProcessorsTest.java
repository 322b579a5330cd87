package io.github.rangereducer.integration;

import static io.github.rangereducer.integration.Demo.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.integration.Demo.Report;
import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lombok.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("broad")
class OtherProcessorsTest {
    private static final List<Source> WAITING = List.of(
            file("demo.Late", "@RangeReducer(period = Config.PERIOD, n = Config.N) interface Late extends Wraps {}"),
            file("demo.Sum", "@RangeReducer(period = \"2*\" + Config.PERIOD, n = Config.N + 1) interface Sum {}"));

    @TempDir
    Path folder;

    @Test
    void waitsForGeneratedConstantsAndSupertypes() {
        Compiled compiled = compileWaiting();
        assertEquals("", compiled.toString());
        DoubleReducer late = compiled.instance("demo.LateImpl", DoubleReducer.class);
        assertEquals(280, late.mod(1e22));
        assertEquals(3, late.reduce(270).k());
        DoubleReducer sum = compiled.instance("demo.SumImpl", DoubleReducer.class);
        assertEquals(5, sum.reduce(450).k());
    }

    @Test
    void waitsUnderEcjToo() throws IOException {
        Project project = new Project(folder, WAITING);
        Build build = project.ecj(List.of(LateTypes.class, RangeReducerProcessor.class), "-nowarn");
        assertEquals(Build.SILENT, build);
        assertEquals(compileWaiting().generatedSources(), project.generatedSources());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @RangeReducer(n = Missing.N) interface A {}                | The constant given for n
            @RangeReducer(period = Missing.P) interface A {}           | The constant given for period
            @RangeReducer interface A extends Missing {}               | The supertype Missing
            @RangeReducer interface A { Missing reduce(double x); }    | A type in Missing reduce(double)
            """)
    void whatNobodyGeneratesIsAnError(String body, String subject) {
        Source source = file("demo.A", body);
        Compiled compiled = Javac.compile(source);
        assertEquals(Map.of(), compiled.generatedSources());
        assertTrue(
                Demo.errorsIn(source, compiled).stream()
                        .map(Report::text)
                        .anyMatch(text -> text.startsWith("[RangeReducer] " + subject + " cannot be resolved")),
                compiled::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n = "7"
            period = 360
            period = 2 * Math.PI
            format = FAST_PATH
            format = BINARY16
            n = Integer.parseInt("7")
            n = {1, 2}
            """)
    void illTypedValuesAreLeftToTheCompiler(String attributes) {
        Compiled compiled = Javac.compile(file("demo.A", "@RangeReducer(" + attributes + ") interface A {}"));
        assertFalse(compiled.succeeded());
        assertEquals(Map.of(), compiled.generatedSources());
        assertFalse(compiled.toString().contains("[RangeReducer]"), compiled::toString);
    }

    /** Lombok patches the compiler's classes, so it gets a JVM of its own. */
    @Test
    void runsBesideLombok() throws Exception {
        Project project = new Project(folder, List.of(file("demo.Ship", """
                @lombok.Value
                public class Ship {
                    double heading;

                    @RangeReducer(period = "360")
                    interface Degrees {}

                    public static void main(String[] arguments) {
                        System.out.print(Ship_DegreesImpl.INSTANCE.mod(new Ship(1e22).getHeading()));
                    }
                }""")));
        Path lombok = ClassPaths.of(Value.class);
        List<Path> processorPath = new ArrayList<>(List.of(lombok));
        processorPath.addAll(ClassPaths.processor());
        List<String> javac = new ArrayList<>();
        if (Runtime.version().feature() >= 23) {
            javac.add("--sun-misc-unsafe-memory-access=allow");
        }
        javac.addAll(List.of(
                "com.sun.tools.javac.Main",
                "-classpath",
                ClassPaths.join(lombok, Javac.runtimePath()),
                "-processorpath",
                ClassPaths.join(processorPath),
                "-d",
                project.classes().toString(),
                folder.resolve("src/demo/Ship.java").toString()));
        assertEquals("", Jvm.run(folder, javac));

        String classPath = ClassPaths.join(project.classes(), Javac.runtimePath());
        assertEquals("280.0", Jvm.run(folder, List.of("-cp", classPath, "demo.Ship")));
    }

    private static Compiled compileWaiting() {
        return Javac.compile(List.of(), List.of(new LateTypes(), Javac.newProcessor()), WAITING);
    }
}
