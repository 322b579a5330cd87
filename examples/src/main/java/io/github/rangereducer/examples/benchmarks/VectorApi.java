package io.github.rangereducer.examples.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * The Vector API's SIN, through method handles: javac 17 always warns of an incubator module, which would fail the
 * build. The handles are constants, so C2 compiles the loop as if the calls were direct, and allocates no vector.
 */
final class VectorApi {
    private static final int LANES;

    /** {@code (x, j, out, i) -> DoubleVector.fromArray(SPECIES_PREFERRED, x, j).lanewise(SIN).intoArray(out, i)}. */
    private static final MethodHandle STORE_SINES;

    static {
        try {
            Class<?> vector = type("DoubleVector");
            Class<?> speciesType = type("VectorSpecies");
            Object species = vector.getField("SPECIES_PREFERRED").get(null);
            Object sin = type("VectorOperators").getField("SIN").get(null);
            LANES = (int) speciesType.getMethod("length").invoke(species);

            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            MethodHandle load =
                    lookup.findStatic(vector, "fromArray", methodType(vector, speciesType, double[].class, int.class));
            MethodHandle apply =
                    lookup.findVirtual(vector, "lanewise", methodType(vector, type("VectorOperators$Unary")));
            MethodHandle store =
                    lookup.findVirtual(vector, "intoArray", methodType(void.class, double[].class, int.class));
            MethodHandle sines =
                    MethodHandles.filterReturnValue(load.bindTo(species), MethodHandles.insertArguments(apply, 1, sin));
            STORE_SINES = MethodHandles.collectArguments(store, 0, sines);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The Vector API needs --add-modules=jdk.incubator.vector", e);
        }
    }

    private VectorApi() {}

    static void sin(double[] x, double[] out) throws Throwable {
        int whole = x.length & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            STORE_SINES.invokeExact(x, i, out, i);
        }
        for (int i = whole; i < x.length; i++) {
            out[i] = Math.sin(x[i]);
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("jdk.incubator.vector." + name);
    }
}
