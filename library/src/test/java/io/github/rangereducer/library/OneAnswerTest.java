package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.rangereducer.FloatPeriodic;
import io.github.rangereducer.Format;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every method of everything that {@link Periods} returns has the same bits with FMA, without, and when generated. */
@Tag("broad")
class OneAnswerTest {
    private static final String PROPERTY = "rangereducer.fma";
    private static final int LENGTH = 300;

    @RangeReducer(fma = false)
    interface Radians extends Periodic {}

    @RangeReducer(period = "44100")
    interface Whole extends Periodic {}

    @RangeReducer(period = "44100/440", fma = false)
    interface Tone extends Periodic {}

    @RangeReducer(period = "2*pi/3")
    interface ThreeRadians extends Periodic {}

    @RangeReducer(format = Format.BINARY32, period = "360")
    interface FloatDegrees extends FloatPeriodic {}

    /** A call of a factory, and a generated class of the same period, if there is one. */
    private record Call(String factory, List<Object> arguments, List<Object> generated) {
        Method method(Class<?> periods) throws NoSuchMethodException {
            return periods.getMethod(
                    factory,
                    arguments.stream()
                            .map(each -> each instanceof Long
                                    ? long.class
                                    : each instanceof Double ? double.class : each.getClass())
                            .toArray(Class<?>[]::new));
        }
    }

    private static final List<Object> WHOLE = List.of(OneAnswerTest_WholeImpl.INSTANCE);
    private static final List<Object> TONE = List.of(OneAnswerTest_ToneImpl.INSTANCE);
    private static final List<Call> CALLS = List.of(
            new Call("radians", List.of(), List.of(OneAnswerTest_RadiansImpl.INSTANCE)),
            new Call("degrees", List.of(), List.of()),
            new Call("turns", List.of(), List.of()),
            new Call("halfTurns", List.of(), List.of()),
            new Call("floatRadians", List.of(), List.of()),
            new Call("floatDegrees", List.of(), List.of(OneAnswerTest_FloatDegreesImpl.INSTANCE)),
            new Call("floatTurns", List.of(), List.of()),
            new Call("floatHalfTurns", List.of(), List.of()),
            new Call("of", List.of(0.1), List.of()),
            new Call("of", List.of(44_100L), WHOLE),
            new Call("of", List.of(new BigDecimal("0.1")), List.of()),
            new Call("ofRatio", List.of(44_100L, 440L), TONE),
            new Call("ofRatio", List.of(1.0, 0.1), List.of()),
            new Call("ofRatio", List.of(Long.MAX_VALUE, 0.7), List.of()),
            new Call("ofRatio", List.of(0.7, 3L), List.of()),
            new Call("ofRatio", List.of(new BigDecimal("441"), new BigDecimal("4.4")), TONE),
            new Call("ofAngularFrequency", List.of(Math.PI), List.of()),
            new Call("ofAngularFrequency", List.of(3L), List.of(OneAnswerTest_ThreeRadiansImpl.INSTANCE)));

    @Test
    void everyMethodHasOneAnswer() throws Exception {
        List<Object> withFma = instances(true);
        List<Object> withoutFma = instances(false);
        List<Method> factories = new ArrayList<>();
        for (int i = 0; i < CALLS.size(); i++) {
            Call call = CALLS.get(i);
            Method factory = call.method(Periods.class);
            factories.add(factory);
            Map<String, List<String>> expected = results(factory.getReturnType(), withFma.get(i));
            List<Object> others = new ArrayList<>(call.generated());
            others.add(withoutFma.get(i));
            for (Object other : others) {
                results(factory.getReturnType(), other).forEach((method, found) -> {
                    for (int j = 0; j < found.size(); j++) {
                        assertEquals(expected.get(method).get(j), found.get(j), call + " " + method + " at input " + j);
                    }
                });
            }
        }
        assertEquals(
                Arrays.stream(Periods.class.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .collect(Collectors.toSet()),
                factories.stream().collect(Collectors.toSet()));
        assertNotEquals(
                withFma.get(8).getClass().getName(),
                withoutFma.get(8).getClass().getName());
    }

    /** The library chooses its kernels once, so each choice gets a class loader of its own. */
    private static List<Object> instances(boolean fma) throws IOException, ReflectiveOperationException {
        String before = System.setProperty(PROPERTY, Boolean.toString(fma));
        try {
            Class<?> periods = new LibraryLoader().loadClass(Periods.class.getName());
            List<Object> instances = new ArrayList<>();
            for (Call call : CALLS) {
                Method factory = call.method(periods);
                Object instance = factory.invoke(null, call.arguments().toArray());
                // Some kernels are chosen only when they are first used.
                results(factory.getReturnType(), instance);
                instances.add(instance);
            }
            return instances;
        } finally {
            if (before == null) {
                System.clearProperty(PROPERTY);
            } else {
                System.setProperty(PROPERTY, before);
            }
        }
    }

    private static final class LibraryLoader extends URLClassLoader {
        LibraryLoader() {
            super(
                    new URL[] {
                        Periods.class.getProtectionDomain().getCodeSource().getLocation()
                    },
                    Periods.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Periods.class.getPackageName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    /** The text of a number tells its bits, but for those of a NaN. */
    private static Map<String, List<String>> results(Class<?> contract, Object instance) throws IllegalAccessException {
        Map<String, List<String>> results = new TreeMap<>();
        for (Method method : contract.getMethods()) {
            SplittableRandom random = new SplittableRandom(method.getName().hashCode());
            List<String> found = new ArrayList<>();
            for (int call = 0; call < (method.getReturnType() == void.class ? 1 : LENGTH); call++) {
                Object[] arguments = arguments(method, random);
                try {
                    found.add(String.valueOf(method.invoke(instance, arguments)));
                } catch (InvocationTargetException e) {
                    assertEquals(
                            "quotient", method.getName(), () -> e.getCause().toString());
                    found.add(e.getCause().getClass().getName());
                }
                for (Object argument : arguments) {
                    for (int i = 0; argument.getClass().isArray() && i < LENGTH; i++) {
                        found.add(Array.get(argument, i).toString());
                    }
                }
            }
            results.put(method.getName() + Arrays.toString(method.getParameterTypes()), found);
        }
        return results;
    }

    private static Object[] arguments(Method method, SplittableRandom random) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            if (types[i] == int.class) {
                // The ends of a range, or an offset and a count.
                arguments[i] = i == types.length - 1 ? LENGTH / 2 - 2 : 3;
            } else if (types[i].isArray()) {
                arguments[i] = Array.newInstance(types[i].componentType(), LENGTH);
                for (int j = 0; j < LENGTH; j++) {
                    Array.set(arguments[i], j, number(types[i].componentType(), random));
                }
            } else {
                arguments[i] = number(types[i], random);
            }
        }
        return arguments;
    }

    /** Modest numbers are common, because there a faithful wrap is most often not the nearest. */
    private static Object number(Class<?> type, SplittableRandom random) {
        if (type == long.class) {
            return random.nextLong() >> random.nextInt(1, Long.SIZE);
        }
        int exponent = random.nextInt(8) == 0 ? random.nextInt(-120, 120) : random.nextInt(-8, 24);
        double x = random.nextInt(8) == 0
                ? 15.0 * random.nextInt(-99, 99)
                : Math.scalb(random.nextDouble(-1, 1), exponent);
        return type == float.class ? (Object) (float) x : (Object) x;
    }
}
