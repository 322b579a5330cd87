package io.github.rangereducer.support;

/**
 * Samples and searches the chunks that array methods work on.
 *
 * <p>A <em>strip</em> is a stretch of the scratch array that holds one variable of a kernel for a chunk of inputs.
 */
public final class Chunks {
    private static final double[] ZEROS = new double[512];
    private static final float[] FLOAT_ZEROS = new float[ZEROS.length];

    /** A prime, so that a sample does not keep step with a pattern in the input. */
    private static final int SAMPLE_STRIDE = 23;

    /** A smaller sample comes first, and settles it if it is all below the limit. */
    private static final int GLANCE_STRIDE = 53;

    /** A vector search is slow to start, so the next few elements are tried first. */
    private static final int NEARBY = 2;

    private Chunks() {}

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
        int first = 0;
        while (first < count && Math.abs(x[start + first]) < limit) {
            first += GLANCE_STRIDE;
        }
        if (first >= count) {
            return true;
        }
        int allowed = count / (8 * SAMPLE_STRIDE);
        for (int i = 0; i < count && allowed >= 0; i += SAMPLE_STRIDE) {
            allowed -= Math.abs(x[start + i]) < limit ? 0 : 1;
        }
        return allowed >= 0;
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
        int first = 0;
        while (first < count && Math.abs(x[start + first]) < limit) {
            first += GLANCE_STRIDE;
        }
        if (first >= count) {
            return true;
        }
        int allowed = count / (8 * SAMPLE_STRIDE);
        for (int i = 0; i < count && allowed >= 0; i += SAMPLE_STRIDE) {
            allowed -= Math.abs(x[start + i]) < limit ? 0 : 1;
        }
        return allowed >= 0;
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
     * Finds the next element of a strip that is not +0.0.
     *
     * @param scratch the scratch array
     * @param strip where the strip starts in it
     * @param from the element to start at
     * @param count the elements in the strip, at most 512
     * @return the element's index in the strip, or {@code count} if there is none
     */
    public static int nextNonZero(double[] scratch, int strip, int from, int count) {
        for (int i = from; i < Math.min(from + NEARBY, count); i++) {
            if (Double.doubleToRawLongBits(scratch[strip + i]) != 0) {
                return i;
            }
        }
        int offset = Mismatch.find(scratch, strip + from, ZEROS, from, count - from);
        return offset < 0 ? count : from + offset;
    }

    /**
     * Finds the next element of a strip of floats that is not +0.0.
     *
     * @param scratch the scratch array
     * @param strip where the strip starts in it
     * @param from the element to start at
     * @param count the elements in the strip, at most 512
     * @return the element's index in the strip, or {@code count} if there is none
     */
    public static int nextNonZero(float[] scratch, int strip, int from, int count) {
        for (int i = from; i < Math.min(from + NEARBY, count); i++) {
            if (Float.floatToRawIntBits(scratch[strip + i]) != 0) {
                return i;
            }
        }
        int offset = Mismatch.find(scratch, strip + from, FLOAT_ZEROS, from, count - from);
        return offset < 0 ? count : from + offset;
    }
}
