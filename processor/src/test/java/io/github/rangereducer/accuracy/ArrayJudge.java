package io.github.rangereducer.accuracy;

import java.lang.reflect.Array;
import java.util.Arrays;

/** Holds the array forms to the bits of the scalar forms. */
final class ArrayJudge {
    private ArrayJudge() {}

    /** Checks every array method of the class on one array. */
    static void check(Subject subject, double[] x) {
        Calls calls = subject.calls();
        Operation.offeredBy(calls).parallelStream()
                .forEach(operation -> assertSameBits(
                        subject, operation, x, operation.byScalar(calls, x), operation.byArray(calls, x)));
    }

    static void assertSameBits(Subject subject, Operation operation, double[] x, Object[] expected, Object[] actual) {
        if (Arrays.deepEquals(expected, actual)) {
            return;
        }
        for (int output = 0; output < expected.length; output++) {
            for (int i = 0; i < x.length; i++) {
                Object wanted = Array.get(expected[output], i);
                Object found = Array.get(actual[output], i);
                if (!wanted.equals(found)) {
                    String place = "output " + output + " at index " + i + " of " + x.length;
                    throw subject.fault("array " + operation, x[i], found.toString(), place + " should be " + wanted);
                }
            }
        }
        throw new AssertionError(subject + ": the outputs of " + operation + " are not as long as its input");
    }
}
