package io.github.rangereducer.benchmarks.cliffs;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One pass of a method over a pattern. A scalar method's loop is built from method handles, which the JIT compiles as it
 * would a written loop, so a method that is added to an interface is searched with no more code.
 */
final class Loop {
    private static final int LENGTH = Pattern.LENGTH;
    private static final double[] RESULTS = new double[LENGTH];

    private final Method method;
    private final int inputs;
    /** Takes the receiver and then the arguments, with an array for each scalar input. */
    private final MethodHandle pass;

    Loop(Method method) throws ReflectiveOperationException {
        this.method = method;
        MethodHandle call = MethodHandles.publicLookup().unreflect(method);
        if (Modifier.isStatic(method.getModifiers())) {
            call = MethodHandles.dropArguments(call, 0, Object.class);
        }
        boolean isScalar = method.getReturnType() != void.class;
        int outputs = isScalar ? 0 : method.getName().equals("sinCos") ? 2 : 1;
        inputs = isFill(method) ? 1 : method.getParameterCount() - outputs;
        MethodHandle whole = isScalar ? forEachElement(call) : call;
        pass = whole.asSpreader(Object[].class, whole.type().parameterCount())
                .asType(MethodType.methodType(void.class, Object[].class));
    }

    static boolean isFill(Method method) {
        return method.getName().startsWith("fill");
    }

    /** Such as {@code mod(long[],double[])}. */
    static String signature(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(joining(",", method.getName() + "(", ")"));
    }

    /** Returns nothing if the pattern does not suit the method, as fractions do not suit a long. */
    Optional<Runnable> on(Object receiver, Pattern pattern, Buffers buffers) {
        List<Class<?>> types = List.of(method.getParameterTypes());
        if (pattern.isForPairs() && inputs < 2) {
            return Optional.empty();
        }
        Object[] arguments = new Object[1 + types.size()];
        arguments[0] = receiver;
        for (int i = 0; i < types.size(); i++) {
            Class<?> type = types.get(i);
            Class<?> element = type.isArray() ? type.componentType() : type;
            Optional<?> argument = i < inputs
                    ? buffers.input(pattern, i, element)
                    : Optional.of(buffers.output(i, element, isFill(method) ? 2 * LENGTH : LENGTH));
            if (argument.isEmpty()) {
                return Optional.empty();
            }
            arguments[1 + i] = argument.get();
        }
        if (isFill(method)) {
            // The first index, perhaps a phase, the output, an offset and a count.
            arguments[1] = ((long[]) arguments[1])[1];
            if (types.get(1) == double.class) {
                arguments[2] = 0.25;
            }
            arguments[types.size() - 1] = 0;
            arguments[types.size()] = LENGTH;
        }
        return Optional.of(() -> run(arguments));
    }

    private void run(Object[] arguments) {
        try {
            pass.invokeExact(arguments);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** Turns (receiver, x...) into a loop over (receiver, x[]...) that stores each result. */
    private static MethodHandle forEachElement(MethodHandle call) throws ReflectiveOperationException {
        int count = call.type().parameterCount() - 1;
        MethodHandle body = MethodHandles.collectArguments(
                MethodHandles.arrayElementSetter(double[].class).bindTo(RESULTS), 1, toDouble(call));
        MethodType arrays = MethodType.methodType(void.class, call.type().parameterType(0));
        for (int i = 0; i < count; i++) {
            Class<?> array = call.type().parameterType(1 + i).arrayType();
            body = MethodHandles.collectArguments(body, 2 + 2 * i, MethodHandles.arrayElementGetter(array));
            arrays = arrays.appendParameterTypes(array);
        }
        // The body now takes (index, receiver), and then (array, index) for each input.
        int[] sources = IntStream.range(0, 2 + 2 * count)
                .map(i -> i < 2 ? i : i % 2 == 0 ? 1 + i / 2 : 0)
                .toArray();
        body = MethodHandles.permuteArguments(body, arrays.insertParameterTypes(0, int.class), sources);
        MethodHandle length =
                MethodHandles.dropArguments(MethodHandles.constant(int.class, LENGTH), 0, arrays.parameterList());
        return MethodHandles.countedLoop(length, null, body);
    }

    /** Of a record, keeps the first component. */
    private static MethodHandle toDouble(MethodHandle call) throws ReflectiveOperationException {
        Class<?> result = call.type().returnType();
        MethodHandle number = result.isRecord()
                ? MethodHandles.filterReturnValue(
                        call, MethodHandles.publicLookup().unreflect(result.getRecordComponents()[0].getAccessor()))
                : call;
        return number.asType(number.type().changeReturnType(double.class));
    }
}
