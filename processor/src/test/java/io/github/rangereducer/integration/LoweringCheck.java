package io.github.rangereducer.integration;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.WideTrig;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A program for a child JVM. It throws unless every array method of some classes has the scalar method's bits. */
final class LoweringCheck {
    /** Over a chunk of floats, and no multiple of a vector. */
    private static final int LENGTH = 600;

    private static final double[] SPECIAL = {0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, 1e300, -1e-300, 0x1p-1074};

    private final Object instance;
    private final Method ranged;
    private final Method scalar;
    private final int inputs;

    private LoweringCheck(Object instance, Method ranged) throws NoSuchMethodException {
        this.instance = instance;
        this.ranged = ranged;
        String name = ranged.getName();
        inputs = ranged.getParameterCount() - 2 - (name.startsWith("reduce") ? 3 : name.equals("sinCos") ? 2 : 1);
        scalar = instance.getClass()
                .getMethod(
                        name,
                        Arrays.stream(ranged.getParameterTypes(), 0, inputs)
                                .map(Class::getComponentType)
                                .toArray(Class<?>[]::new));
    }

    /**
     * The arguments are a file of hard inputs, the rounds, a pattern for the methods' names, and the classes. With over one
     * round, it runs each method until it is compiled, and then checks ranges of every length too.
     */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        double[] hard = Files.readAllLines(Path.of(arguments[0])).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        int rounds = Integer.parseInt(arguments[1]);
        int checked = 0;
        for (String name : Arrays.copyOfRange(arguments, 3, arguments.length)) {
            Object instance = Class.forName(name).getField("INSTANCE").get(null);
            for (Method method : Arrays.stream(instance.getClass().getMethods())
                    .sorted(Comparator.comparing(Method::toString))
                    .toList()) {
                Class<?>[] types = method.getParameterTypes();
                if (types.length > 3
                        && types[0].isArray()
                        && types[types.length - 1] == int.class
                        && method.getName().matches(arguments[2])) {
                    new LoweringCheck(instance, method).run(hard, rounds);
                    checked++;
                }
            }
            if (instance instanceof Oscillator oscillator && instance instanceof WideTrig trig) {
                for (int round = 0; round < rounds; round++) {
                    checkFill(oscillator, trig, 1_000_003L * round * round + 1);
                }
            }
        }
        System.out.println("checked " + checked + " methods");
    }

    private static void checkFill(Oscillator oscillator, WideTrig trig, long first) {
        double[] samples = new double[LENGTH];
        float[] floats = new float[LENGTH];
        oscillator.fillSin(first, samples, 0, LENGTH);
        oscillator.fillSin(first, floats, 0, LENGTH);
        for (int i = 0; i < LENGTH; i++) {
            // Rounding twice is wrong for one value in 2^29, and for none of these.
            if (samples[i] != trig.sin(first + i) || floats[i] != (float) samples[i]) {
                throw new AssertionError(oscillator + " fills sample " + (first + i) + " wrongly");
            }
        }
    }

    private void run(double[] hard, int rounds) throws ReflectiveOperationException {
        SplittableRandom random = new SplittableRandom(1);
        List<IntToDoubleFunction> families = List.of(
                i -> random.nextDouble(-100, 100),
                i -> i % 41 == 7 ? SPECIAL[i % SPECIAL.length] : random.nextDouble(-1e4, 1e4),
                i -> i % 2 == 0 ? 45 * (i - 300) : (i - 300) * Math.PI / 2,
                i -> 1e18 * random.nextDouble(1, 2),
                i -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-70, 70)));
        for (IntToDoubleFunction family : families) {
            Object[] x =
                    arguments(IntStream.range(0, LENGTH).mapToDouble(family).toArray());
            check(x, byScalar(x), 0, LENGTH);
        }
        Object[] x = arguments(
                IntStream.range(0, LENGTH).mapToDouble(families.get(1)).toArray());
        Object[] expected = byScalar(x);
        for (int round = 1; round < rounds; round++) {
            int from = round % 17;
            check(x, expected, from, Math.min(LENGTH, from + round));
        }
        Object[] hardX = arguments(hard);
        check(hardX, byScalar(hardX), 0, hard.length);
    }

    /** A long takes the value, and some low bits. A second input is small beside the first, or like it. */
    private Object[] arguments(double[] values) {
        Object[] arrays = new Object[inputs];
        for (int j = 0; j < inputs; j++) {
            Class<?> type = scalar.getParameterTypes()[j];
            arrays[j] = Array.newInstance(type, values.length);
            for (int i = 0; i < values.length; i++) {
                double value = j == 0 ? values[i] : values[(i + 1) % values.length] * (i % 9 == 0 ? 1 : 0x1p-56);
                if (type == long.class) {
                    Array.setLong(arrays[j], i, (long) value + (Math.abs(value) > 0x1p53 ? i : 0));
                } else if (type == float.class) {
                    Array.setFloat(arrays[j], i, (float) value);
                } else {
                    Array.setDouble(arrays[j], i, value);
                }
            }
        }
        return arrays;
    }

    private Object[] newOutputs(int length) {
        return Arrays.stream(ranged.getParameterTypes(), inputs, ranged.getParameterCount() - 2)
                .map(type -> Array.newInstance(type.getComponentType(), length))
                .toArray();
    }

    private Object[] byScalar(Object[] x) throws ReflectiveOperationException {
        Object[] outputs = newOutputs(Array.getLength(x[0]));
        for (int i = 0; i < Array.getLength(x[0]); i++) {
            int index = i;
            Object result = scalar.invoke(
                    instance,
                    Arrays.stream(x).map(array -> Array.get(array, index)).toArray());
            for (int j = 0; j < outputs.length; j++) {
                Array.set(
                        outputs[j],
                        i,
                        result instanceof Record
                                ? result.getClass()
                                        .getRecordComponents()[j]
                                        .getAccessor()
                                        .invoke(result)
                                : result);
            }
        }
        return outputs;
    }

    /** With outputs of their own, and with the last output on each input of its type. */
    private void check(Object[] x, Object[] expected, int from, int to) throws ReflectiveOperationException {
        int length = Array.getLength(x[0]);
        for (int shared = -1; shared < inputs; shared++) {
            Object[] given = x.clone();
            Object[] outputs = newOutputs(length);
            Object[] wanted = newOutputs(length);
            int last = outputs.length - 1;
            if (shared >= 0 && x[shared].getClass() == outputs[last].getClass()) {
                System.arraycopy(x[shared], 0, outputs[last], 0, length);
                System.arraycopy(x[shared], 0, wanted[last], 0, length);
                given[shared] = outputs[last];
            }
            for (int j = 0; j < outputs.length; j++) {
                System.arraycopy(expected[j], from, wanted[j], from, to - from);
            }
            List<Object> all = new ArrayList<>(Arrays.asList(given));
            all.addAll(Arrays.asList(outputs));
            all.addAll(List.of(from, to));
            ranged.invoke(instance, all.toArray());
            if (!Arrays.deepEquals(wanted, outputs)) {
                throw new AssertionError(
                        ranged + " differs on [" + from + ", " + to + "): " + difference(x, wanted, outputs));
            }
        }
    }

    private static String difference(Object[] x, Object[] wanted, Object[] found) {
        for (int j = 0; j < wanted.length; j++) {
            for (int i = 0; i < Array.getLength(wanted[j]); i++) {
                if (!Array.get(wanted[j], i).equals(Array.get(found[j], i))) {
                    return Array.get(x[0], i) + " at " + i + " gives " + Array.get(found[j], i) + ", not "
                            + Array.get(wanted[j], i);
                }
            }
        }
        return "";
    }
}
