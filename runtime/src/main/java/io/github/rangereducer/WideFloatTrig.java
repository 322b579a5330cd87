package io.github.rangereducer;

/**
 * A {@link FloatTrig} that is quick for every {@code long}, and takes arrays of them. {@link RangeReducer} generates
 * implementations.
 */
public interface WideFloatTrig extends FloatTrig {
    /**
     * Returns the sine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the sine
     */
    @Override
    float sin(long x);

    /**
     * Applies {@link #sin(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void sin(long[] x, float[] out);

    /**
     * Applies {@link #sin(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sin(long[] x, float[] out, int from, int to);

    /**
     * Returns the cosine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the cosine
     */
    @Override
    float cos(long x);

    /**
     * Applies {@link #cos(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void cos(long[] x, float[] out);

    /**
     * Applies {@link #cos(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void cos(long[] x, float[] out, int from, int to);

    /**
     * Returns the tangent of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the tangent
     */
    @Override
    float tan(long x);

    /**
     * Applies {@link #tan(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void tan(long[] x, float[] out);

    /**
     * Applies {@link #tan(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void tan(long[] x, float[] out, int from, int to);

    /**
     * Returns the sine and cosine of 2π·x/period, from one reduction.
     *
     * @param x any value, with all its bits
     * @return both values
     */
    @Override
    FloatSinCos sinCos(long x);

    /**
     * Applies {@link #sinCos(long)} to every element.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    void sinCos(long[] x, float[] sin, float[] cos);

    /**
     * Applies {@link #sinCos(long)} to a range of elements.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sinCos(long[] x, float[] sin, float[] cos, int from, int to);
}
