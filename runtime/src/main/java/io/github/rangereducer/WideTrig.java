package io.github.rangereducer;

/**
 * A {@link DoubleTrig} that also takes a {@code long} or a two-part number, exactly. {@link RangeReducer} generates
 * implementations.
 *
 * <p>A pair {@code hi, lo} stands for the real sum of any two doubles, in either order of size, even if {@code hi + lo}
 * overflows. A zero sum has the sign of {@code hi + lo}.
 *
 * <p>Under {@link Rounding#CORRECT}, equal values give equal bits, however they are passed.
 */
public interface WideTrig extends DoubleTrig {
    /**
     * Returns the sine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the sine
     */
    double sin(long x);

    /**
     * Applies {@link #sin(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void sin(long[] x, double[] out);

    /**
     * Applies {@link #sin(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sin(long[] x, double[] out, int from, int to);

    /**
     * Returns the sine of 2π·(hi + lo)/period.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the sine, or NaN if a part is NaN or infinite
     */
    double sin(double hi, double lo);

    /**
     * Returns the cosine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the cosine
     */
    double cos(long x);

    /**
     * Applies {@link #cos(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void cos(long[] x, double[] out);

    /**
     * Applies {@link #cos(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void cos(long[] x, double[] out, int from, int to);

    /**
     * Returns the cosine of 2π·(hi + lo)/period.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the cosine, or NaN if a part is NaN or infinite
     */
    double cos(double hi, double lo);

    /**
     * Returns the tangent of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the tangent
     */
    double tan(long x);

    /**
     * Applies {@link #tan(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void tan(long[] x, double[] out);

    /**
     * Applies {@link #tan(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void tan(long[] x, double[] out, int from, int to);

    /**
     * Returns the tangent of 2π·(hi + lo)/period.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the tangent, or NaN if a part is NaN or infinite
     */
    double tan(double hi, double lo);

    /**
     * Returns the sine and cosine of 2π·x/period, from one reduction.
     *
     * @param x any value, with all its bits
     * @return both values
     */
    DoubleSinCos sinCos(long x);

    /**
     * Applies {@link #sinCos(long)} to every element.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    void sinCos(long[] x, double[] sin, double[] cos);

    /**
     * Applies {@link #sinCos(long)} to a range of elements.
     *
     * @param x the inputs
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void sinCos(long[] x, double[] sin, double[] cos, int from, int to);

    /**
     * Returns the sine and cosine of 2π·(hi + lo)/period, from one reduction.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return both values, which are NaN if a part is NaN or infinite
     */
    DoubleSinCos sinCos(double hi, double lo);
}
