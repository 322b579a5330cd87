package io.github.rangereducer.support;

import java.util.Arrays;

/** {@link Arrays#mismatch}, which HotSpot vectorises, or a plain loop where it is missing, as before Android 13. */
@AndroidGuarded
final class Mismatch {
    private static final boolean IN_LIBRARY = isInLibrary();

    private Mismatch() {}

    /** Returns the offset of the first of so many elements that differ, or -1. */
    @BeforeJava9(use = "findByLoop")
    static int find(double[] a, int aFrom, double[] b, int bFrom, int length) {
        return IN_LIBRARY
                ? Arrays.mismatch(a, aFrom, aFrom + length, b, bFrom, bFrom + length)
                : findByLoop(a, aFrom, b, bFrom, length);
    }

    @BeforeJava9(use = "findByLoop")
    static int find(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return IN_LIBRARY
                ? Arrays.mismatch(a, aFrom, aFrom + length, b, bFrom, bFrom + length)
                : findByLoop(a, aFrom, b, bFrom, length);
    }

    static int findByLoop(double[] a, int aFrom, double[] b, int bFrom, int length) {
        for (int i = 0; i < length; i++) {
            if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return -1;
    }

    static int findByLoop(float[] a, int aFrom, float[] b, int bFrom, int length) {
        for (int i = 0; i < length; i++) {
            if (Float.compare(a[aFrom + i], b[bFrom + i]) != 0) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isInLibrary() {
        try {
            return Arrays.mismatch(new double[0], 0, 0, new double[0], 0, 0) < 0;
        } catch (NoSuchMethodError missing) {
            return false;
        }
    }
}
