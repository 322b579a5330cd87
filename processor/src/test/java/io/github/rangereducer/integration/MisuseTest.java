package io.github.rangereducer.integration;

import static io.github.rangereducer.integration.Demo.errorsIn;
import static io.github.rangereducer.integration.Demo.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.integration.Demo.Report;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** All the misuses are compiled together, with one good interface among them. */
class MisuseTest {
    /** A file with one mistake: the error's caret is at the start of {@code pointsAt}. */
    record Misuse(String body, String pointsAt, String says) {
        Source source() {
            return file("misuse" + MISUSES.indexOf(this) + ".File", body);
        }
    }

    static final List<Misuse> MISUSES = List.of(
            new Misuse("@RangeReducer class A {}", "class A", "A is a class"),
            new Misuse("@RangeReducer enum A {}", "enum A", "A is an enum"),
            new Misuse("@RangeReducer record A() {}", "record A", "A is a record"),
            new Misuse("@RangeReducer @interface A {}", "interface A", "A is an annotation type"),
            new Misuse("@RangeReducer interface A<T> {}", "interface A", "A has type parameters"),
            new Misuse("class O { @RangeReducer private interface A {} }", "interface A", "A is private"),
            new Misuse("class O { private class P { @RangeReducer interface A {} } }", "class P", "P is private"),
            new Misuse(
                    "@RangeReducer sealed interface A {} final class B implements A {}", "interface A", "A is sealed"),
            method("void run();", "run", "run() is abstract and is not a method that can be generated.\n"),
            method("double remiander(double x);", "remiander", "Did you mean double remainder(double)?"),
            method("void sincos(double[] x, double[] s, double[] c);", "sincos", "mean void sinCos(double[], "),
            method("double mod(int x);", "mod", "Did you mean double mod(long)?"),
            method("double mod(double x, double period);", "mod", "Did you mean double mod(double)?"),
            method("double[] sin(double[] x);", "sin", "Did you mean void sin(double[], double[])?"),
            method("double sine(double x);", "sine", "Did you mean double sin(double)?"),
            unhinted("double hypot(double x, double y);", "hypot"),
            unhinted("double asinh(double x);", "asinh"),
            unhinted("double cosh(double x);", "cosh"),
            unhinted("double cot(double x);", "cot"),
            unhinted("double sign(double x);", "sign"),
            unhinted("double min(double a, double b);", "min"),
            unhinted("DoubleSinCos sinCosPi(double x);", "sinCosPi"),
            unhinted("int mode();", "mode"),
            method("double reduce(double x);", "reduce", "Declare it as DoubleReduction reduce(double)."),
            method("Double mod(double x);", "mod", "returns Double, but the generated method returns double"),
            method("float sin(float x);", "sin", "Set format = BINARY32, or use double sin(double)."),
            method("<T> double mod(double x);", "mod", "has type parameters"),
            method("default int mod(double x) { return 0; }", "mod", "is a default method that returns int"),
            method("default double mod(double x) throws Exception { return 0; }", "mod", "a checked exception"),
            method("Object clone();", "clone", "the protected Object.clone()"),
            new Misuse("@RangeReducer interface A extends Runnable {}", "interface A", "Runnable.run() is abstract"),
            new Misuse("@RangeReducer interface A extends FloatTrig {}", "interface A", "or use DoubleTrig."),
            new Misuse(
                    "@RangeReducer(format = BINARY32) interface A extends DoubleReducer {}",
                    "interface A",
                    "Set format = BINARY64, or use FloatReducer."),
            new Misuse("@RangeReducer interface A {} class AImpl {}", "interface A", "taken by an existing type"),
            new Misuse("@RangeReducer interface A { class AImpl {} }", "interface A", "taken by the member type"),
            value("n = 7, m = 64, limbs = 4", "64", "m = 64"),
            value("n = 7, m = 12", "12", "power of two"),
            value("m = 0", "0", "m = 0"),
            value("m = -1", "-1", "m = -1"),
            value("m = 1073741824", "1073741824", "m = 1073741824"),
            value("m = -2147483648", "-2147483648", "m = -2147483648"),
            value("m = 16, n = -1", "-1", "n = -1"),
            value("n = 2147483647", "2147483647", "n = 2147483647"),
            value("n = 7, limbs = 3", "3", "FAST_PATH"),
            value("limbs = 2", "2", "BINARY32"),
            value("limbs = 2147483647", "2147483647", "limbs = 2147483647"),
            value("limbBits = 0", "0", "limbBits = 0"),
            value("limbBits = 54", "54", "limbBits = 54"),
            value("fma = false, limbBits = 53", "53", "limbBits = 53"),
            value("fma = false, fmaFallback = true", "true", "fmaFallback"),
            value("n = 7, period = \"2*pie\"", "\"2*pie\"", "Did you mean"),
            value("period = \"1+2^-400\"", "\"1+2^-400\"", "near a fraction that it does not equal"),
            value("period = \"1e300\"", "\"1e300\"", "from 1e-18 to 1e24"),
            value("period = \"1.001e24\"", "\"1.001e24\"", "from 1e-18 to 1e24"),
            value("format = BINARY32, period = \"1e9+1\"", "\"1e9+1\"", "from 1e-6 to 1e9"));

    private static final Source MANY = file("demo.Many", """
            @RangeReducer(period = "0,5", m = 12, limbs = 9)
            interface Many<T> {
                double sine(double x);
                int mod(double x);
            }""");
    private static final Source TWINS =
            file("demo.A", "class A { @RangeReducer interface B {} } @RangeReducer interface A_B {}");
    private static final Source GOOD = file("misuse5.Good", "@RangeReducer interface Good {}");
    private static final Compiled COMPILED = compileAll();

    private static Misuse method(String declaration, String name, String says) {
        return new Misuse("@RangeReducer interface A { " + declaration + " }", name + "(", says);
    }

    /** Another function, for which no method on offer will do. */
    private static Misuse unhinted(String declaration, String name) {
        return method(declaration, name, "can be generated.\n");
    }

    private static Misuse value(String attributes, String value, String says) {
        return new Misuse("@RangeReducer(" + attributes + ") interface A {}", value, says);
    }

    private static Compiled compileAll() {
        List<Source> sources = new ArrayList<>(List.of(MANY, TWINS, GOOD));
        MISUSES.forEach(misuse -> sources.add(misuse.source()));
        return Javac.compile(Demo.PROCESS_ONLY, sources);
    }

    @ParameterizedTest
    @FieldSource("MISUSES")
    void oneErrorPointsAtTheMistake(Misuse misuse) {
        List<Report> errors = errorsIn(misuse.source(), COMPILED);
        assertEquals(1, errors.size(), () -> misuse + " gave " + errors);
        Report error = errors.get(0);
        assertTrue(error.text().startsWith("[RangeReducer] "), error::toString);
        assertTrue(error.text().contains(misuse.says()), error::toString);
        assertTrue(error.pointsAt().startsWith(misuse.pointsAt()), error::toString);
    }

    @Test
    void onlyTheGoodInterfaceGetsAFile() {
        assertEquals(Set.of("misuse5.GoodImpl"), COMPILED.generatedSources().keySet());
        assertEquals(List.of(), errorsIn(GOOD, COMPILED));
    }

    @Test
    void allProblemsOfAnInterfaceAreReportedAtOnce() {
        List<Report> errors = errorsIn(MANY, COMPILED);
        for (String place : List.of("\"0,5\"", "12", "9", "interface Many", "sine", "mod")) {
            assertEquals(
                    1,
                    errors.stream()
                            .filter(error -> error.pointsAt().startsWith(place))
                            .count(),
                    () -> place + " in " + errors);
        }
    }

    @Test
    void twoInterfacesCannotShareAClass() {
        assertEquals(
                List.of("demo.A_B", "demo.A.B"),
                errorsIn(TWINS, COMPILED).stream()
                        .map(error -> error.text().replaceFirst(".* generated for (\\S+)\\. .*", "$1"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            double sine(double x);                    | double sin(double)
            double sinDegrees(long x);                | double sin(long)
            void modAll(double[] x, double[] out);    | void mod(double[], double[])
            """)
    void anUnknownMethodListsTheNearestFewAndThePage(String method, String nearest) {
        List<String> lines = errorFor("@RangeReducer interface A { " + method + " }")
                .lines()
                .map(String::strip)
                .toList();
        assertEquals(5, lines.size(), lines::toString);
        assertTrue(lines.get(1).contains("docs/api.md"), lines::toString);
        assertEquals(nearest, lines.get(2));
    }

    @Test
    void onlyKotlinHearsOfKotlin() {
        String body = "@RangeReducer interface A { double opposite(double x); }";
        assertFalse(errorFor(body).contains("Kotlin"));
        String stub = errorFor("@interface Metadata {} @Metadata " + body);
        assertTrue(stub.contains("Use Kotlin 2.2 or later") && !stub.contains("-Xjvm-default"), stub);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m = 12                    | m = 8, or with m = 16.
            n = -3, limbs = 9         | both n = 7 and limbs = 4.
            n = -3, m = 0, limbs = 9  | all of n = 7, m = 16 and limbs = 4.
            """)
    void aCureOfSeveralChangesReadsAsOne(String attributes, String cure) {
        String error = errorFor("@RangeReducer(" + attributes + ") interface A {}");
        assertTrue(error.contains("It compiles with " + cure), error);
    }

    /** The package lets a test declare the annotation that Kotlin puts on its stubs. */
    private static String errorFor(String body) {
        return String.join(
                "\n",
                Javac.compile(Demo.PROCESS_ONLY, List.of(file("kotlin.A", body)))
                        .errors());
    }
}
