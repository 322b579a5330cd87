package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.integration.Project.Build;
import io.github.rangereducer.processor.RangeReducerProcessor;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code standalone = true} in the builds and interfaces that users have. */
class StandaloneTest {
    private static final List<String> STRICT = List.of("-Xlint:all", "-Werror");
    private static final String SINE = "{ double sin(double x); void sin(double[] x, double[] out); }";

    @TempDir
    Path folder;

    /** Only the nearest value for a period that is no double needs the accurate path. */
    @Test
    void modAloneTakesAtMost400Lines() {
        List<Source> sources = new ArrayList<>();
        for (String period : List.of("2*pi", "360", "ln(2)")) {
            for (boolean fma : new boolean[] {true, false}) {
                String name = "Mod" + sources.size();
                sources.add(Demo.file(
                        "demo." + name,
                        "@RangeReducer(standalone = true, period = \"" + period + "\", fma = " + fma
                                + (period.equals("360") ? "" : ", rounding = Rounding.FAITHFUL") + ") interface "
                                + name + " { double mod(double x); }"));
            }
        }
        Compiled compiled = Javac.compile(Demo.PROCESS_ONLY, sources);
        assertEquals(sources.size(), compiled.generatedSources().size(), compiled::toString);
        compiled.generatedSources()
                .forEach((name, text) -> assertTrue(
                        text.lines().count() <= 400,
                        name + " has " + text.lines().count()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --release 8 | | { double mod(double x); } | Set fma = false, or use
            -source 8 -target 8 | , fmaFallback = true | {} | Set both fma = false and fmaFallback = false, or
            --release 11 | | extends DoubleTrig {} | DoubleTrig is a type of the runtime, which needs Java 17
            --release 8 | , fma = false | { DoubleReduction reduce(double x); } | int reduce(double x, double[] hiLo)
            --release 11 | | { Certificate certificate(); } | Certificate is a type of the runtime
            --release 11 | | { double sine(double x); } | Give it a body
            --release 17 | | { void reduce(double x, double[] hiLo); } | Declare it as int reduce(double, double[])
            """)
    void whatCannotWorkIsOneErrorWithItsCure(String options, String attributes, String rest, String expected) {
        String annotation = "@RangeReducer(standalone = true" + (attributes == null ? "" : attributes) + ")";
        Compiled compiled = Javac.compile(
                List.of(options.split(" ", -1)), List.of(Demo.file("demo.A", annotation + " interface A " + rest)));
        assertEquals(1, compiled.errors().size(), compiled::toString);
        assertTrue(compiled.errors().get(0).contains(expected), compiled::toString);
        assertTrue(compiled.generatedSources().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"8, true, false", "11, true, true", "17, false, true"})
    void theSourceSuitsTheRelease(String release, boolean isStrictfp, boolean usesJava9) {
        Source source = Demo.file("demo.A", "@RangeReducer(standalone = true, fma = false) interface A " + SINE);
        String text = Javac.compile(List.of("-proc:only", "--release", release), List.of(source))
                .generatedSource("demo.AImpl");
        assertEquals(isStrictfp, text.contains("strictfp class AImpl"));
        assertEquals(usesJava9, text.contains("Math.multiplyHigh("));
        assertEquals(usesJava9, text.contains("Arrays.mismatch("));
    }

    @Test
    void theEmbeddedClassesGiveWayToTheUsersNames() {
        Source source = Demo.file("demo.Pi", """
                class Math {} class String {} class Double {} class Rational {} class Override {}
                @RangeReducer(standalone = true, period = "360")
                interface Pi extends java.util.function.DoubleSupplier {
                    class BigInteger {} class Chunks {} class Reduction {} int Arrays = 0; int Limbs = 0;
                    double sin(double x);
                    void mod(double[] x, double[] out);
                    static Pi instance() { return PiImpl.INSTANCE; }
                    default int mod(double x) { return 7; }
                    default double getAsDouble() { return sin(180) + sin(30) + mod(1.0); }
                }
                """);
        Compiled compiled = Javac.compile(source);
        assertEquals(7.5, compiled.instance("demo.PiImpl", DoubleSupplier.class).getAsDouble());
    }

    @Test
    void aSignatureMayNameTheRuntime() throws ReflectiveOperationException {
        Compiled compiled = Javac.compile(STRICT, List.of(Demo.file("demo.A", """
                @RangeReducer(standalone = true, period = "256")
                public interface A extends DoubleTrig { Object reduce(double x); Certificate certificate(); }
                """)));
        Object reducer = compiled.instance("demo.AImpl", Object.class);
        Object result = reducer.getClass().getMethod("reduce", double.class).invoke(reducer, 259.25);
        assertEquals(3, ((DoubleReduction) result).k());
        assertFalse(compiled.generatedSource("demo.AImpl").contains("rangereducer.support"));
    }

    @Test
    void anOrdinaryClassMayTakeAnArrayForTheRecord() {
        Compiled compiled = Javac.compile(STRICT, List.of(Demo.file("demo.A", """
                @RangeReducer(period = "256") interface A extends java.util.function.DoubleSupplier {
                    int reduce(double x, double[] hiLo);
                    default int reduceInSteps(double x, double[] mine) { return 1000; }
                    default double getAsDouble() {
                        double[] hiLo = new double[2];
                        double[] tooShort = {0};
                        try {
                            reduce(0.125, tooShort);
                        } catch (IndexOutOfBoundsException expected) {
                            return reduce(259.25, hiLo) + hiLo[0] + hiLo[1] + tooShort[0] + reduceInSteps(0, hiLo);
                        }
                        return 0;
                    }
                }
                """)));
        assertEquals(
                1003.25, compiled.instance("demo.AImpl", DoubleSupplier.class).getAsDouble());
    }

    @Test
    void aSecondBuildMayFindTheFirstOnesClass() throws IOException {
        Project project = new Project(
                folder,
                List.of(Demo.file("demo.A", "@RangeReducer(standalone = true) interface A { double mod(double x); }")));
        assertEquals(Build.SILENT, project.javac());
        assertEquals(
                Build.SILENT, project.javac("-classpath", ClassPaths.join(Javac.runtimePath(), project.classes())));
    }

    @Test
    void ecjGeneratesTheSameSource() throws IOException {
        List<Source> sources =
                List.of(Demo.file("demo.Sine", "@RangeReducer(standalone = true) interface Sine " + SINE));
        Project project = new Project(folder, sources);
        assertEquals(Build.SILENT, project.ecj(List.of(RangeReducerProcessor.class)));
        assertEquals(Javac.compile(Demo.PROCESS_ONLY, sources).generatedSources(), project.generatedSources());
    }

    @Test
    void aModuleNeedsNothingElse() throws IOException, InterruptedException {
        Project project = new Project(
                folder,
                List.of(
                        Source.of(
                                "module-info", "module demo { requires static io.github.rangereducer; exports demo; }"),
                        Demo.file("demo.A", "@RangeReducer(standalone = true, fmaFallback = true) interface A " + SINE),
                        Source.of(
                                "demo.Main",
                                "package demo; public class Main { private Main() {}",
                                "public static void main(String[] a) { System.out.print(AImpl.INSTANCE.sin(1e22)); } }")));
        assertEquals(
                Build.SILENT, project.javac("--module-path", Javac.runtimePath().toString(), "-Xlint:all"));
        assertEquals(
                "-0.8522008497671888",
                Jvm.run(folder, List.of("-p", project.classes().toString(), "-m", "demo/demo.Main")));
    }
}
