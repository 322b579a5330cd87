package io.github.rangereducer.support;

import java.util.Arrays;

/**
 * What generated array methods share: argument checks, scratch arrays, and the loops that depend on no parameter.
 *
 * <p>A <em>lane</em> is a scratch array that holds one variable of a kernel for a chunk of inputs.
 */
public final class Lanes {
    /** The most elements in a chunk. Later versions will not lower it. */
    public static final int CAPACITY = 512;

    /** With its header, an array of this length fills whole cache lines, so lanes made together are aligned alike. */
    private static final int DOUBLE_LENGTH = CAPACITY + 6;

    private static final int FLOAT_LENGTH = CAPACITY + 12;

    private static final double[] DOUBLE_ZEROS = new double[CAPACITY];
    private static final float[] FLOAT_ZEROS = new float[CAPACITY];

    // These hold only arrays, so a long-lived thread keeps no class loader alive.
    private static final ThreadLocal<double[][]> DOUBLES = new ThreadLocal<>();
    private static final ThreadLocal<float[][]> FLOATS = new ThreadLocal<>();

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
     * Returns this thread's lanes of doubles, with whatever they last held.
     *
     * @param count how many are needed
     * @return at least that many, each of at least {@link #CAPACITY} elements
     */
    public static double[][] doubles(int count) {
        double[][] lanes = DOUBLES.get();
        if (lanes == null || lanes.length < count) {
            lanes = new double[count][DOUBLE_LENGTH];
            DOUBLES.set(lanes);
        }
        return lanes;
    }

    /**
     * Returns this thread's lanes of floats, with whatever they last held.
     *
     * @param count how many are needed
     * @return at least that many, each of at least {@link #CAPACITY} elements
     */
    public static float[][] floats(int count) {
        float[][] lanes = FLOATS.get();
        if (lanes == null || lanes.length < count) {
            lanes = new float[count][FLOAT_LENGTH];
            FLOATS.set(lanes);
        }
        return lanes;
    }

    /**
     * Multiplies a lane by a factor, and tells whether every product's size is then within a range.
     *
     * @param lane the values, which are replaced
     * @param count how many there are
     * @param factor the factor
     * @param least the least size allowed
     * @param greatest the greatest size allowed
     * @param spare another lane, which is overwritten
     * @return whether all are in range; NaN is not
     */
    public static boolean scaleWithin(
            double[] lane, int count, double factor, double least, double greatest, double[] spare) {
        for (int i = 0; i < count; i++) {
            double scaled = lane[i] * factor;
            double above = Math.abs(scaled) - least;
            double below = greatest - Math.abs(scaled);
            lane[i] = scaled;
            // Zero if neither is negative. A comparison would keep the loop from vectorising.
            spare[i] = (Math.abs(above) - above) + (Math.abs(below) - below);
        }
        return nextNonZero(spare, 0, count) == count;
    }

    /**
     * Multiplies a lane by a factor, and tells whether every product's size is then within a range.
     *
     * @param lane the values, which are replaced
     * @param count how many there are
     * @param factor the factor
     * @param least the least size allowed
     * @param greatest the greatest size allowed
     * @param spare another lane, which is overwritten
     * @return whether all are in range; NaN is not
     */
    public static boolean scaleWithin(
            float[] lane, int count, float factor, float least, float greatest, float[] spare) {
        for (int i = 0; i < count; i++) {
            float scaled = lane[i] * factor;
            float above = Math.abs(scaled) - least;
            float below = greatest - Math.abs(scaled);
            lane[i] = scaled;
            spare[i] = (Math.abs(above) - above) + (Math.abs(below) - below);
        }
        return Arrays.mismatch(spare, 0, count, FLOAT_ZEROS, 0, count) < 0;
    }

    /**
     * Finds the next element of a lane that is not +0.0.
     *
     * @param lane the lane
     * @param from where to start
     * @param count where to stop
     * @return its index, or {@code count} if there is none
     */
    public static int nextNonZero(double[] lane, int from, int count) {
        int offset = Arrays.mismatch(lane, from, count, DOUBLE_ZEROS, from, count);
        return offset < 0 ? count : from + offset;
    }
}
