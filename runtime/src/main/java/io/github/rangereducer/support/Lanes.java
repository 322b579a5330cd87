package io.github.rangereducer.support;

/**
 * What generated array methods share: argument checks and scratch memory.
 *
 * <p>A <em>lane</em> is a stretch of the scratch array that holds one variable of a kernel for a chunk of inputs.
 */
public final class Lanes {
    private static final double[] ZEROS = new double[512];
    private static final float[] FLOAT_ZEROS = new float[ZEROS.length];

    // These hold only arrays, so a long-lived thread keeps no class loader alive.
    private static final ThreadLocal<double[]> DOUBLES = new ThreadLocal<>();
    private static final ThreadLocal<float[]> FLOATS = new ThreadLocal<>();

    private Lanes() {}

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
     * Checks that two outputs are not the same array.
     *
     * @param first one output
     * @param second the other
     * @throws IllegalArgumentException if they are
     */
    @SuppressWarnings("ReferenceEquality")
    public static void checkDistinct(Object first, Object second) {
        if (first == second) {
            throw new IllegalArgumentException("one array was passed as two outputs");
        }
    }

    /**
     * Returns this thread's scratch doubles, with whatever they last held.
     *
     * @param length how many are needed
     * @return at least that many
     */
    public static double[] doubles(int length) {
        double[] scratch = DOUBLES.get();
        if (scratch == null || scratch.length < length) {
            scratch = new double[length];
            DOUBLES.set(scratch);
        }
        return scratch;
    }

    /**
     * Returns this thread's scratch floats, with whatever they last held.
     *
     * @param length how many are needed
     * @return at least that many
     */
    public static float[] floats(int length) {
        float[] scratch = FLOATS.get();
        if (scratch == null || scratch.length < length) {
            scratch = new float[length];
            FLOATS.set(scratch);
        }
        return scratch;
    }

    /**
     * Finds the next element of a lane that is not +0.0.
     *
     * @param scratch the scratch array
     * @param lane where the lane starts in it
     * @param from the element to start at
     * @param count the elements in the lane, at most 512
     * @return the element's index in the lane, or {@code count} if there is none
     */
    public static int nextNonZero(double[] scratch, int lane, int from, int count) {
        int offset = Mismatch.find(scratch, lane + from, ZEROS, from, count - from);
        return offset < 0 ? count : from + offset;
    }

    /**
     * Finds the next element of a lane of floats that is not +0.0.
     *
     * @param scratch the scratch array
     * @param lane where the lane starts in it
     * @param from the element to start at
     * @param count the elements in the lane, at most 512
     * @return the element's index in the lane, or {@code count} if there is none
     */
    public static int nextNonZero(float[] scratch, int lane, int from, int count) {
        int offset = Mismatch.find(scratch, lane + from, FLOAT_ZEROS, from, count - from);
        return offset < 0 ? count : from + offset;
    }
}
