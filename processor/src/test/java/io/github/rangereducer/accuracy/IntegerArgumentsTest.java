package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Divider;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WrapFunction;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** No generated class rounds an integer on its way in. */
class IntegerArgumentsTest {
    private static final long NOW = 1798156800123456789L;
    private static final String DEGREES = "period = \"360\"";
    private static final String FLOAT_DEGREES = "format = BINARY32, " + DEGREES;

    private static final List<Generated> CLASSES = Generated.all(List.of(
            Declaration.of(DEGREES, WideReducer.class, WideTrig.class),
            Declaration.of(DEGREES, DoubleTrig.class, Divider.class),
            Declaration.of(FLOAT_DEGREES, FloatTrig.class),
            Declaration.of(FLOAT_DEGREES + ", rounding = FAITHFUL", WideFloatTrig.class),
            Declaration.of(DEGREES + ", standalone = true", DoubleReducer.class, DoubleTrig.class),
            Declaration.of("format = BINARY32, period = \"48000/440\"", FloatTrig.class)));

    @Test
    void ordinaryCallsGiveTheTrueValues() {
        WideReducer wide = CLASSES.get(0).as(WideReducer.class);
        assertEquals(100, wide.remainder(NOW + 100, -NOW));
        assertEquals(189.5, wide.mod(NOW, 0.5));
        assertEquals(189.5, wide.mod(0.5, NOW));
        assertEquals(-0.15643446504023087, CLASSES.get(0).as(DoubleTrig.class).sin(NOW));
        assertEquals(-0.15643446504023087, CLASSES.get(1).as(DoubleTrig.class).sin(NOW));
        assertEquals(0.83001226f, CLASSES.get(5).as(FloatTrig.class).sin(16_777_217));
    }

    @Test
    void everyMethodHasItsOverloads() {
        for (Generated generated : CLASSES) {
            assertEquals(List.of(), Widenings.in(generated.as(Object.class).getClass()), generated::toString);
        }
    }

    /** The rounded integers are whole degrees away, so an ulp of slack hides nothing. */
    @Test
    void everyOverloadIsExactOrNamesTheCure() throws IllegalAccessException {
        for (Generated generated : CLASSES.subList(0, 5)) {
            Object instance = generated.as(Object.class);
            for (Method method : instance.getClass().getMethods()) {
                if (List.of(method.getParameterTypes()).equals(List.of(long.class))
                        && method.getDeclaringClass() != Object.class) {
                    for (long x : new long[] {(1 << 24) + 1, NOW, Long.MAX_VALUE, Long.MIN_VALUE + 1}) {
                        check(generated, method, x);
                    }
                }
            }
        }
    }

    private static void check(Generated generated, Method method, long x) throws IllegalAccessException {
        String name = method.getName();
        String call = generated + " " + name + "(" + x + ")";
        Object instance = generated.as(Object.class);
        try {
            Object result = method.invoke(instance, x);
            if (result instanceof Double || result instanceof Float) {
                Binary format = result instanceof Float ? Binary.FLOAT : Binary.DOUBLE;
                double expected = nearest(name, x, format);
                assertEquals(
                        expected, ((Number) result).doubleValue(), Math.abs(format.nextUp(expected) - expected), call);
            } else if (!name.equals("divide") && !name.equals("quotient")) {
                // A record. Its first part is a sine or a count of steps, which the period's residue shares.
                Object reduced = method.invoke(instance, x % 360);
                Method first = result.getClass().getRecordComponents()[0].getAccessor();
                assertEquals(
                        ((Number) first.invoke(reduced)).doubleValue(),
                        ((Number) first.invoke(result)).doubleValue(),
                        1e-6,
                        call);
            }
        } catch (InvocationTargetException e) {
            boolean mayThrow = name.equals("divide")
                    || generated.declaration().attributes().contains("standalone")
                    || (name.startsWith("reduce") && !(instance instanceof WideReducer));
            assertTrue(mayThrow && e.getCause() instanceof ArithmeticException, () -> call + ": " + e.getCause());
            assertTrue(
                    name.equals("divide") || e.getCause().getMessage().contains("Cast it"), e.getCause()::getMessage);
        }
    }

    private static double nearest(String method, long x, Binary format) {
        String constant = method.replace("Mod", "_mod").toUpperCase(Locale.ROOT);
        return List.of("sin", "cos", "tan").contains(method)
                ? TrueTrig.of(Modulus.DEGREES, Argument.of(x), 0).nearest(TrigFunction.valueOf(constant), format)
                : new TrueWraps(Modulus.DEGREES, Argument.of(x)).nearest(WrapFunction.valueOf(constant), format);
    }
}
