package io.github.rangereducer;

/**
 * Sine, cosine and tangent of {@code float} arguments, for any period. {@link RangeReducer} generates implementations.
 *
 * <p>The angle is 2π·x/period: the default period gives radians, {@code "360"} degrees, {@code "2"} sinPi and cosPi,
 * and {@code "1"} turns. Results are rounded as {@link RangeReducer#rounding()} says.
 *
 * <p>Special values are those of {@link Math}. With a rational period, exact zeros and poles follow IEEE 754's sinPi,
 * cosPi and tanPi.
 *
 * <p>An integer argument is never rounded. A standalone class that did not ask for the wide forms may throw {@link
 * ArithmeticException} for one that no {@code float} equals.
 *
 * <p>An array method gives the same bits as its scalar method, but for a NaN's sign and payload, which Java leaves
 * open. An output may be the input array. The method throws before anything is written if an array is null, the range
 * is bad, one array is passed as two outputs, or the lengths differ and there is no range.
 */
public interface FloatTrig {
    /**
     * Returns the sine of 2π·x/period.
     *
     * @param x any value
     * @return the sine, or NaN if x is NaN or infinite
     */
    float sin(float x);

    /**
     * Applies {@link #sin(float)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    float sin(long x);

    /**
     * Applies {@link #sin(float)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void sin(float[] x, float[] out);

    /**
     * Applies {@link #sin(float)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sin(float[] x, float[] out, int from, int to);

    /**
     * Returns the cosine of 2π·x/period.
     *
     * @param x any value
     * @return the cosine, or NaN if x is NaN or infinite
     */
    float cos(float x);

    /**
     * Applies {@link #cos(float)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    float cos(long x);

    /**
     * Applies {@link #cos(float)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void cos(float[] x, float[] out);

    /**
     * Applies {@link #cos(float)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void cos(float[] x, float[] out, int from, int to);

    /**
     * Returns the tangent of 2π·x/period.
     *
     * @param x any value
     * @return the tangent, or NaN if x is NaN or infinite
     */
    float tan(float x);

    /**
     * Applies {@link #tan(float)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    float tan(long x);

    /**
     * Applies {@link #tan(float)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void tan(float[] x, float[] out);

    /**
     * Applies {@link #tan(float)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void tan(float[] x, float[] out, int from, int to);

    /**
     * Returns the sine and cosine of 2π·x/period, from one reduction.
     *
     * @param x any value
     * @return both values, which are NaN if x is NaN or infinite
     */
    FloatSinCos sinCos(float x);

    /**
     * Applies {@link #sinCos(float)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    FloatSinCos sinCos(long x);

    /**
     * Applies {@link #sinCos(float)} to every element.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    void sinCos(float[] x, float[] sin, float[] cos);

    /**
     * Applies {@link #sinCos(float)} to a range of elements.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sinCos(float[] x, float[] sin, float[] cos, int from, int to);
}
