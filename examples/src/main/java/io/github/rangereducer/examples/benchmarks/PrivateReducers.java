package io.github.rangereducer.examples.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Other libraries' reducers modulo pi/2, which are not public. The JIT inlines through a static final method handle
 * as through a direct call. Each has a holder of its own, so that one loads where the other cannot.
 */
final class PrivateReducers {
    private PrivateReducers() {}

    static final class CommonsMath {
        /** Takes an x of 0.5 or more, and stores the quadrant, hi and lo. */
        static final MethodHandle REDUCE_PAYNE_HANEK =
                find("org.apache.commons.math3.util.FastMath", "reducePayneHanek", void.class);

        private CommonsMath() {}
    }

    static final class Fdlibm {
        /** Returns the quadrant, and stores hi and lo. JDK 17 has it only in C; later ones must open java.lang. */
        static final MethodHandle REM_PIO2 = find("java.lang.FdLibm$RemPio2", "__ieee754_rem_pio2", int.class);

        private Fdlibm() {}
    }

    private static MethodHandle find(String className, String method, Class<?> returnType) {
        try {
            Class<?> owner = Class.forName(className);
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .findStatic(owner, method, MethodType.methodType(returnType, double.class, double[].class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot reach " + className + "." + method, e);
        }
    }
}
