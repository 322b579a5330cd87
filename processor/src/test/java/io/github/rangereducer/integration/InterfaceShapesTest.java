package io.github.rangereducer.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatReducer;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Javac;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterfaceShapesTest {
    private static final Compiled COMPILED = Javac.compile(List.of("-Xlint:all,-processing"), Shapes.SOURCES);

    @Test
    void everyShapeCompilesSilently() {
        assertEquals("", COMPILED.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo.Empty", "Unpackaged", "demo.Old", "demo.Cash$"})
    void implementsTheInterfaceAndTheReducer(String name) {
        DoubleReducer reducer = reducer(name);
        assertInstanceOf(COMPILED.load(name), reducer);
        assertEquals(214, reducer.reduce(1e22).k());
        assertFalse(reducer instanceof DoubleTrig);
    }

    @Test
    void classIsFinalAndStateless() throws NoSuchFieldException {
        Class<?> type = COMPILED.load("demo.EmptyImpl");
        assertEquals(Modifier.PUBLIC | Modifier.FINAL, type.getModifiers());
        assertEquals(0, type.getConstructors().length);
        assertEquals(type, type.getField("INSTANCE").getType());
        for (var field : type.getDeclaredFields()) {
            assertTrue(
                    Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers()), field::toString);
        }
    }

    @Test
    void classIsPackagePrivateIfTheInterfaceIs() {
        assertEquals(Modifier.FINAL, COMPILED.load("UnpackagedImpl").getModifiers());
    }

    @Test
    void nestedNamesAreJoined() {
        FloatReducer reducer = COMPILED.instance("demo.Outer_Middle_InnerImpl", FloatReducer.class);
        assertEquals(2, reducer.reduce(0.8f).k());
    }

    @Test
    void inheritedMethodsAreImplemented() throws ReflectiveOperationException {
        Object reducer = reducer("demo.Inherits");
        Class<?> parent = COMPILED.load("base.Wraps");
        assertEquals(280.0, parent.getMethod("mod", double.class).invoke(reducer, 1e22));
        assertEquals(
                reducer("demo.Inherits").reduce(1e22),
                parent.getMethod("reduce", double.class).invoke(reducer, 1e22));
    }

    @Test
    void oneDeclaredTrigMethodAsksForAll() {
        DoubleTrig trig = COMPILED.instance("demo.SubsetImpl", DoubleTrig.class);
        assertEquals(0.5, trig.sin(30));
        assertEquals(1.0, trig.tan(45));
    }

    @Test
    void defaultMethodsAreLeftAlone() {
        DoubleReducer reducer = reducer("demo.WithBodies");
        assertEquals(-1, reducer.mod(400));
        assertEquals(80, ((DoubleUnaryOperator) reducer).applyAsDouble(400));
        assertFalse(reducer instanceof DoubleTrig, "a default sin asks for nothing");
    }

    @Test
    void aDefaultMethodDoesNotLeakIntoGeneratedOnes() {
        DoubleReducer reducer = reducer("demo.Overrides");
        DoubleTrig trig = (DoubleTrig) reducer;
        assertEquals(-1, reducer.remainder(400));
        assertEquals(-2, trig.sin(30));
        assertEquals(40, reducer.mod(400));
        assertEquals(0.5, trig.sinCos(30).sin());
        double[] out = new double[1];
        reducer.remainder(new double[] {400}, out);
        assertEquals(40, out[0]);
        trig.sin(new double[] {30}, out);
        assertEquals(0.5, out[0]);
    }

    @Test
    void attributesMayBeConstantExpressions() {
        DoubleReducer reducer = reducer("demo.Constants");
        assertEquals(1, reducer.mod(442));
        assertEquals(8, reducer.reduce(220.5).k());
        assertFalse(COMPILED.generatedSource("demo.ConstantsImpl").contains("Math.fma("));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo.Hides", "crowded.DoubleReducer"})
    void usersNamesDoNotHideOurs(String name) {
        assertEquals(280, reducer(name).mod(1e22));
    }

    private static DoubleReducer reducer(String name) {
        return COMPILED.instance(name + "Impl", DoubleReducer.class);
    }
}
