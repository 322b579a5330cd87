package io.github.rangereducer.benchmarks.loops;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.apache.commons.math3.util.FastMath;

/** Commons Math's reducer modulo pi/2, which is private. The JIT inlines through a constant method handle. */
final class CommonsMath {
    /** Takes an x of 0.5 or more, and stores the quadrant, hi and lo. */
    static final MethodHandle REDUCE_PAYNE_HANEK;

    static {
        try {
            REDUCE_PAYNE_HANEK = MethodHandles.privateLookupIn(FastMath.class, MethodHandles.lookup())
                    .findStatic(
                            FastMath.class, "reducePayneHanek", methodType(void.class, double.class, double[].class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot reach FastMath.reducePayneHanek", e);
        }
    }

    private CommonsMath() {}
}
