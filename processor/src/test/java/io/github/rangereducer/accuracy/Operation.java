package io.github.rangereducer.accuracy;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.FloatTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A method that has a scalar and an array form. Arrays are {@code double[]}, {@code float[]} or {@code int[]}. */
enum Operation {
    REDUCE("reduce", 3),
    REDUCE_IN_STEPS("reduceInSteps", 3),
    REMAINDER("remainder", 1),
    MOD("mod", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    SIN_COS("sinCos", 2);

    private final String methodName;
    private final int outputCount;

    Operation(String methodName, int outputCount) {
        this.methodName = methodName;
        this.outputCount = outputCount;
    }

    static List<Operation> offeredBy(Calls calls) {
        boolean hasTrig = calls.instance() instanceof DoubleTrig || calls.instance() instanceof FloatTrig;
        return hasTrig ? List.of(values()) : List.of(REDUCE, REDUCE_IN_STEPS, REMAINDER, MOD);
    }

    /** The index of the first output that has the type of the input; only k comes before it. */
    int firstFloatingOutput() {
        return outputCount == 3 ? 1 : 0;
    }

    /** Output arrays that hold one whole number throughout. */
    Object[] outputs(Binary format, int length, int filling) {
        double[][] columns = new double[outputCount][length];
        Arrays.stream(columns).forEach(column -> Arrays.fill(column, filling));
        return pack(format, columns);
    }

    /** What the array form must write: the scalar form's result for each input. */
    Object[] byScalar(Calls calls, double[] x) {
        double[][] columns = new double[outputCount][x.length];
        for (int i = 0; i < x.length; i++) {
            double[] row = scalar(calls, x[i]);
            for (int output = 0; output < outputCount; output++) {
                columns[output][i] = row[output];
            }
        }
        return pack(calls.format(), columns);
    }

    Object[] byArray(Calls calls, double[] x) {
        Object[] outputs = outputs(calls.format(), x.length, -1);
        call(calls, calls.format().pack(x), outputs);
        return outputs;
    }

    /** Calls the array form, with {@code from} and {@code to} if they are given. */
    void call(Calls calls, Object x, Object[] outputs, int... range) {
        List<Object> arguments = new ArrayList<>();
        arguments.add(x);
        arguments.addAll(Arrays.asList(outputs));
        Arrays.stream(range).forEach(arguments::add);
        Class<?>[] types = new Class<?>[arguments.size()];
        Arrays.fill(types, calls.format() == Binary.DOUBLE ? double[].class : float[].class);
        Arrays.fill(types, 1, 1 + firstFloatingOutput(), int[].class);
        Arrays.fill(types, 1 + outputCount, types.length, int.class);
        try {
            calls.instance().getClass().getMethod(methodName, types).invoke(calls.instance(), arguments.toArray());
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new LinkageError("Cannot call " + methodName, e);
        }
    }

    @Override
    public String toString() {
        return methodName;
    }

    private double[] scalar(Calls calls, double x) {
        return switch (this) {
            case REDUCE -> row(calls.reduce(x));
            case REDUCE_IN_STEPS -> row(calls.reduceInSteps(x));
            case REMAINDER -> new double[] {calls.remainder(x)};
            case MOD -> new double[] {calls.mod(x)};
            case SIN -> new double[] {calls.apply(TrigFunction.SIN, x)};
            case COS -> new double[] {calls.apply(TrigFunction.COS, x)};
            case TAN -> new double[] {calls.apply(TrigFunction.TAN, x)};
            case SIN_COS -> row(calls.sinCos(x));
        };
    }

    private static double[] row(DoubleReduction reduction) {
        return new double[] {reduction.k(), reduction.hi(), reduction.lo()};
    }

    private static double[] row(DoubleSinCos both) {
        return new double[] {both.sin(), both.cos()};
    }

    private Object[] pack(Binary format, double[][] columns) {
        Object[] arrays = new Object[outputCount];
        Arrays.setAll(
                arrays,
                i -> i < firstFloatingOutput()
                        ? Arrays.stream(columns[i]).mapToInt(k -> (int) k).toArray()
                        : format.pack(columns[i]));
        return arrays;
    }
}
