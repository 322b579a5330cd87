package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.Wrapping;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which methods of longs and pairs a class gets, and what is said of those that it cannot. */
class WideInterfacesTest {
    private static final Compiled COMPILED = Javac.compile(source(
            "@RangeReducer(period = \"360\") interface Plain extends DoubleTrig {}",
            "@RangeReducer(period = \"360\") interface Own extends DoubleTrig {",
            "    default long centeredMod(long x) { return 7; }",
            "    default String fraction(double x) { return \"\"; }",
            "}",
            "@RangeReducer(period = \"360\") interface Alone {",
            "    double mod(long x);",
            "    double sin(double hi, double lo);",
            "    void fraction(long[] x, double[] out);",
            "    default int quotient(double x) { return 7; }",
            "}",
            "@RangeReducer(period = \"360\") interface Overrides extends Wrapping {",
            "    default double mod(long x) { return 7; }",
            "    default double remainder(double hi, double lo) { return hi - lo; }",
            "}",
            "@RangeReducer(period = \"360\") interface Clock extends DoubleReducer {",
            "    default double mod(double x) { return -x; }",
            "}"));

    private static Source source(String... lines) {
        return Source.of("demo.Types", "package demo;", "import io.github.rangereducer.*;", String.join("\n", lines));
    }

    private static Set<String> publicMethods(String name) {
        return Arrays.stream(COMPILED.load("demo." + name + "Impl").getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method.getName() + Arrays.toString(method.getParameterTypes()))
                .collect(Collectors.toSet());
    }

    @Test
    void aMethodThatIsDeclaredComesAlone() throws ReflectiveOperationException {
        Set<String> added = publicMethods("Alone");
        added.removeAll(publicMethods("Plain"));
        assertEquals(
                Set.of(
                        "sin[double, double]",
                        "sin[long, double]",
                        "sin[double, long]",
                        "sin[long, long]",
                        "fraction[class [J, class [D]"),
                added);
        Method mod = COMPILED.load("demo.AloneImpl").getMethod("mod", long.class);
        mod.setAccessible(true);
        assertEquals(7.0, mod.invoke(COMPILED.instance("demo.AloneImpl", Object.class), Long.MAX_VALUE));
    }

    @Test
    void aUsersOwnMethodsAskForNothing() {
        assertEquals(
                COMPILED.generatedSource("demo.PlainImpl").replace("Plain", "Own"),
                COMPILED.generatedSource("demo.OwnImpl"));
    }

    @Test
    void aClassWithNothingWideHoldsAndClaimsNone() {
        String source = COMPILED.generatedSource("demo.PlainImpl");
        assertFalse(source.contains("long[] x") || source.contains("double lo)") || source.contains("wideStepError"));
        DoubleReducer plain = COMPILED.instance("demo.PlainImpl", DoubleReducer.class);
        assertEquals(Double.POSITIVE_INFINITY, plain.certificate().wideAbsoluteError());
    }

    @Test
    void aDefaultMethodWins() {
        Wrapping wrapping = COMPILED.instance("demo.OverridesImpl", Wrapping.class);
        assertEquals(7, wrapping.mod(361L));
        assertEquals(1, wrapping.mod(361.0));
    }

    @Test
    void anIntegerStillReachesTheUsersOwnBodyOrThrows() {
        DoubleReducer clock = COMPILED.instance("demo.ClockImpl", DoubleReducer.class);
        assertEquals(-25, clock.mod(25));
        assertThrows(ArithmeticException.class, () -> clock.mod(Long.MAX_VALUE));
        assertEquals(-1, COMPILED.instance("demo.OverridesImpl", Wrapping.class).remainder(1, 2));
    }

    @Test
    void eachMistakeGetsOneErrorWithItsCure() {
        List<String> errors = Javac.compile(source(
                        "@RangeReducer(format = Format.BINARY32) interface A extends WideTrig {}",
                        "@RangeReducer interface B extends WideFloatTrig {}",
                        "@RangeReducer interface C { double mod(int x); }",
                        "@RangeReducer(format = Format.BINARY32) interface D { double fraction(long x); }",
                        "@RangeReducer interface E { int quotient(long x); }"))
                .errors();
        List<String> cures = List.of(
                "or use WideFloatTrig.",
                "or use WideTrig.",
                "Did you mean double mod(long)?",
                "Set format = BINARY64, or use a default method.",
                "Declare it as long quotient(long).");
        assertEquals(cures.size(), errors.size(), errors::toString);
        for (String cure : cures) {
            assertTrue(errors.stream().anyMatch(error -> error.contains(cure)), () -> cure + " in " + errors);
        }
    }
}
