package io.github.rangereducer.standalone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Holds any method of a standalone class to the ordinary class's results. */
final class SameBits {
    private final Object ordinary;
    private final double[] inputs;

    /** The inputs come in runs of one kind, so that array forms take each of their paths. */
    SameBits(Object ordinary, double period, SplittableRandom random) {
        this.ordinary = ordinary;
        inputs = List.of(
                        random.doubles(300, -period, period),
                        random.longs(300).mapToDouble(Double::longBitsToDouble),
                        random.ints(300).mapToDouble(Float::intBitsToFloat),
                        random.ints(200, -100, 100).mapToDouble(twelfths -> twelfths * period / 12),
                        random.doubles(300, 1e20, 2e20),
                        DoubleStream.of(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 1e-300, 1e-42, Double.MIN_VALUE))
                .stream()
                .flatMapToDouble(run -> run)
                .toArray();
    }

    /** The receiver is null for a static method. */
    void check(Method method, Object receiver) throws ReflectiveOperationException {
        Class<?>[] types = method.getParameterTypes();
        boolean onArrays = types[0].isArray();
        boolean intoArray = !onArrays && types[types.length - 1].isArray();
        Class<?>[] ordinaryTypes = intoArray ? Arrays.copyOf(types, types.length - 1) : types;
        Method reference = ordinary.getClass().getMethod(method.getName(), ordinaryTypes);
        for (int i = 0; i < (onArrays ? 1 : inputs.length); i++) {
            Object[] arguments = arguments(types, i);
            assertEquals(
                    outcome(reference, ordinary, arguments(ordinaryTypes, i)),
                    outcome(method, receiver, arguments),
                    () -> method + " at " + arguments[0]);
        }
    }

    private Object[] arguments(Class<?>[] types, int index) {
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            if (types[i] == int.class) {
                arguments[i] = i == types.length - 2 ? 3 : inputs.length - 5;
            } else if (types[i].isArray()) {
                arguments[i] = Array.newInstance(types[i].componentType(), types[0].isArray() ? inputs.length : 2);
            } else {
                arguments[i] = input(types[i], i == 0 ? index : 7 * index % inputs.length);
            }
        }
        for (int i = 0; types[0].isArray() && i < inputs.length; i++) {
            Array.set(arguments[0], i, input(types[0].componentType(), i));
            // A second input, or an output that will be written over.
            if (types[1].isArray() && types[1] != int[].class) {
                Array.set(arguments[1], i, input(types[1].componentType(), 7 * i % inputs.length));
            }
        }
        return arguments;
    }

    private Object input(Class<?> type, int index) {
        double x = inputs[index];
        if (type == long.class) {
            return Math.abs(x) < 1e18 ? (long) x : Double.doubleToLongBits(x);
        }
        return type == float.class ? (Object) (float) x : (Object) x;
    }

    /** The result's components and then the outputs' elements, boxed: boxes are equal if their bits are. */
    private static List<Object> outcome(Method method, Object receiver, Object[] arguments)
            throws ReflectiveOperationException {
        List<Object> values = new ArrayList<>();
        Object result;
        try {
            result = method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof ArithmeticException)) {
                throw e;
            }
            return List.of(e.getCause().toString());
        }
        if (result instanceof Record) {
            for (RecordComponent component : result.getClass().getRecordComponents()) {
                values.add(component.getAccessor().invoke(result));
            }
        } else if (result != null) {
            values.add(result);
        }
        for (Object argument : arguments) {
            for (int i = 0; argument.getClass().isArray() && i < Array.getLength(argument); i++) {
                values.add(Array.get(argument, i));
            }
        }
        return values;
    }
}
