package io.github.rangereducer.support;

import java.util.Objects;

/**
 * What generated array methods share: argument checks and scratch memory.
 *
 * <p>A <em>lane</em> is a stretch of the scratch array that holds one variable of a kernel for a chunk of inputs.
 */
public final class Lanes {
    private static final double[] ZEROS = new double[512];
    private static final float[] FLOAT_ZEROS = new float[ZEROS.length];

    private static final ScratchPool<double[]> DOUBLES = new ScratchPool<>();
    private static final ScratchPool<float[]> FLOATS = new ScratchPool<>();

    /** A prime, so that a sample does not keep step with a pattern in the input. */
    private static final int SAMPLE_STRIDE = 23;

    /** A vector search is slow to start, so the next few elements are tried first. */
    private static final int NEARBY = 2;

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

    /**
     * Returns scratch doubles for this thread alone, until it releases them.
     *
     * @param length how many are needed
     * @return at least that many, with whatever they last held
     */
    public static double[] borrowDoubles(int length) {
        double[] scratch = DOUBLES.take();
        if (scratch == null || scratch.length < length) {
            scratch = new double[length];
            DOUBLES.keep(scratch);
        }
        return scratch;
    }

    /**
     * Gives borrowed doubles back.
     *
     * @param scratch what {@link #borrowDoubles} returned
     */
    public static void release(double[] scratch) {
        DOUBLES.release(scratch);
    }

    /**
     * Guesses from a sample whether seven in eight of a chunk's elements are below a limit in size. NaN is not.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param count its elements
     * @param limit the limit
     * @return the guess
     */
    public static boolean isMostlyBelow(double[] x, int start, int count, double limit) {
        int allowed = count / (8 * SAMPLE_STRIDE);
        for (int i = 0; i < count && allowed >= 0; i += SAMPLE_STRIDE) {
            allowed -= Math.abs(x[start + i]) < limit ? 0 : 1;
        }
        return allowed >= 0;
    }

    /**
     * Finds the next element of a chunk that is below a limit in size.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param from the element to start at
     * @param count the elements in the chunk
     * @param limit the limit
     * @return the element's index in the chunk, or {@code count} if there is none
     */
    public static int nextBelow(double[] x, int start, int from, int count, double limit) {
        // Bits are quicker to compare, and those of NaN are above any limit's.
        long limitBits = Double.doubleToRawLongBits(limit);
        for (int i = from; i < count; i++) {
            if ((Double.doubleToRawLongBits(x[start + i]) & Long.MAX_VALUE) < limitBits) {
                return i;
            }
        }
        return count;
    }

    /**
     * Returns scratch floats for this thread alone, until it releases them.
     *
     * @param length how many are needed
     * @return at least that many, with whatever they last held
     */
    public static float[] borrowFloats(int length) {
        float[] scratch = FLOATS.take();
        if (scratch == null || scratch.length < length) {
            scratch = new float[length];
            FLOATS.keep(scratch);
        }
        return scratch;
    }

    /**
     * Gives borrowed floats back.
     *
     * @param scratch what {@link #borrowFloats} returned
     */
    public static void release(float[] scratch) {
        FLOATS.release(scratch);
    }

    /**
     * Guesses from a sample whether seven in eight of a chunk's elements are below a limit in size. NaN is not.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param count its elements
     * @param limit the limit
     * @return the guess
     */
    public static boolean isMostlyBelow(float[] x, int start, int count, float limit) {
        int allowed = count / (8 * SAMPLE_STRIDE);
        for (int i = 0; i < count && allowed >= 0; i += SAMPLE_STRIDE) {
            allowed -= Math.abs(x[start + i]) < limit ? 0 : 1;
        }
        return allowed >= 0;
    }

    /**
     * Finds the next element of a chunk that is below a limit in size.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param from the element to start at
     * @param count the elements in the chunk
     * @param limit the limit
     * @return the element's index in the chunk, or {@code count} if there is none
     */
    public static int nextBelow(float[] x, int start, int from, int count, float limit) {
        int limitBits = Float.floatToRawIntBits(limit);
        for (int i = from; i < count; i++) {
            if ((Float.floatToRawIntBits(x[start + i]) & Integer.MAX_VALUE) < limitBits) {
                return i;
            }
        }
        return count;
    }

    /**
     * Guesses from its ends and its middle whether a chunk holds only values below a limit in size, or not finite.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param count its elements
     * @param limit the limit
     * @return the guess
     */
    public static boolean looksSpecial(double[] x, int start, int count, double limit) {
        return isSpecial(x[start], limit)
                && isSpecial(x[start + count / 2], limit)
                && isSpecial(x[start + count - 1], limit);
    }

    /**
     * Guesses from its ends and its middle whether a chunk holds only values below a limit in size, or not finite.
     *
     * @param x the input
     * @param start where the chunk starts
     * @param count its elements
     * @param limit the limit
     * @return the guess
     */
    public static boolean looksSpecial(float[] x, int start, int count, float limit) {
        return isSpecial(x[start], limit)
                && isSpecial(x[start + count / 2], limit)
                && isSpecial(x[start + count - 1], limit);
    }

    private static boolean isSpecial(double x, double limit) {
        return !(Math.abs(x) >= limit && Math.abs(x) < Double.POSITIVE_INFINITY);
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
        for (int i = from; i < Math.min(from + NEARBY, count); i++) {
            if (Double.doubleToRawLongBits(scratch[lane + i]) != 0) {
                return i;
            }
        }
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
        for (int i = from; i < Math.min(from + NEARBY, count); i++) {
            if (Float.floatToRawIntBits(scratch[lane + i]) != 0) {
                return i;
            }
        }
        int offset = Mismatch.find(scratch, lane + from, FLOAT_ZEROS, from, count - from);
        return offset < 0 ? count : from + offset;
    }
}
