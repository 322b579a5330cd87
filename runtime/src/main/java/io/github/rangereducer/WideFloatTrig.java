package io.github.rangereducer;

/**
 * A {@link FloatTrig} that also takes a {@code long}, exactly. {@link RangeReducer} generates implementations.
 *
 * <p>With {@code FloatTrig} alone, Java rounds an integer argument to a {@code float}, which loses bits past
 * 2<sup>24</sup>.
 */
public interface WideFloatTrig extends FloatTrig {
    /**
     * Returns the sine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the sine
     */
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
