package io.github.rangereducer.support;

import java.util.Objects;

/** The checks of an array method's arguments. */
public final class ArrayChecks {
    private ArrayChecks() {}

    /**
     * Checks that an output is as long as the input.
     *
     * @param input the input's length
     * @param output the output's length
     * @throws IllegalArgumentException if they differ
     */
    public static void checkLength(int input, int output) {
        if (input != output) {
            throw new IllegalArgumentException("the input has " + input + " elements, but an output has " + output);
        }
    }

    /**
     * Checks that a range lies in an array.
     *
     * @param from the first index
     * @param to the index after the last
     * @param length the array's length
     * @throws IndexOutOfBoundsException if it does not, or is reversed
     */
    public static void checkRange(int from, int to, int length) {
        if (from < 0 || from > to || to > length) {
            throw new IndexOutOfBoundsException("Range [" + from + ", " + to + ") out of bounds for length " + length);
        }
    }

    /**
     * Checks that two outputs are not the same array.
     *
     * @param first one output
     * @param second the other
     * @throws IllegalArgumentException if they are
     */
    public static void checkDistinct(Object first, Object second) {
        // Arrays are equal only to themselves.
        if (Objects.equals(first, second)) {
            throw new IllegalArgumentException("one array was passed as two outputs");
        }
    }
}
