package io.github.rangereducer.benchmarks.loops;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * The Vector API's SIN and COS, through method handles: javac 17 always warns of an incubator module, which would fail
 * the build. The handles are constants, so C2 compiles a loop as if the calls were direct, and allocates no vector.
 */
final class VectorApi {
    private static final int DOUBLE_LANES;
    private static final MethodHandle DOUBLE_SIN;
    private static final MethodHandle DOUBLE_COS;
    private static final int FLOAT_LANES;
    private static final MethodHandle FLOAT_SIN;

    static {
        try {
            DOUBLE_LANES = lanes(type("DoubleVector"));
            DOUBLE_SIN = lanewise(type("DoubleVector"), double[].class, "SIN");
            DOUBLE_COS = lanewise(type("DoubleVector"), double[].class, "COS");
            FLOAT_LANES = lanes(type("FloatVector"));
            FLOAT_SIN = lanewise(type("FloatVector"), float[].class, "SIN");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The Vector API needs " + Workload.ADD_VECTOR_API, e);
        }
    }

    private VectorApi() {}

    static void sin(double[] x, double[] out) throws Throwable {
        int whole = x.length & -DOUBLE_LANES;
        for (int i = 0; i < whole; i += DOUBLE_LANES) {
            DOUBLE_SIN.invokeExact(x, i, out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }

    static void sin(float[] x, float[] out) throws Throwable {
        int whole = x.length & -FLOAT_LANES;
        for (int i = 0; i < whole; i += FLOAT_LANES) {
            FLOAT_SIN.invokeExact(x, i, out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = (float) Math.sin(x[i]);
        }
    }

    static void sinCos(double[] x, double[] sin, double[] cos) throws Throwable {
        int whole = x.length & -DOUBLE_LANES;
        for (int i = 0; i < whole; i += DOUBLE_LANES) {
            DOUBLE_SIN.invokeExact(x, i, sin, i);
            DOUBLE_COS.invokeExact(x, i, cos, i);
        }
        for (int i = whole; i < x.length; i++) {
            sin[i] = Math.sin(x[i]);
            cos[i] = Math.cos(x[i]);
        }
    }

    /** Returns {@code (x, j, out, i) -> fromArray(SPECIES_PREFERRED, x, j).lanewise(operator).intoArray(out, i)}. */
    private static MethodHandle lanewise(Class<?> vector, Class<?> array, String operator)
            throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        MethodHandle load = lookup.findStatic(
                        vector, "fromArray", methodType(vector, type("VectorSpecies"), array, int.class))
                .bindTo(species(vector));
        MethodHandle apply = MethodHandles.insertArguments(
                lookup.findVirtual(vector, "lanewise", methodType(vector, type("VectorOperators$Unary"))),
                1,
                type("VectorOperators").getField(operator).get(null));
        MethodHandle store = lookup.findVirtual(vector, "intoArray", methodType(void.class, array, int.class));
        return MethodHandles.collectArguments(store, 0, MethodHandles.filterReturnValue(load, apply));
    }

    private static int lanes(Class<?> vector) throws ReflectiveOperationException {
        return (int) type("VectorSpecies").getMethod("length").invoke(species(vector));
    }

    private static Object species(Class<?> vector) throws ReflectiveOperationException {
        return vector.getField("SPECIES_PREFERRED").get(null);
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("jdk.incubator.vector." + name);
    }
}
