package io.github.rangereducer;

/**
 * The inverse trigonometric functions of {@code double} arguments, in the unit of any period. {@link RangeReducer}
 * generates implementations.
 *
 * <p>A result is the true angle times period/2π, so the default period gives radians, {@code "360"} degrees, {@code "2"}
 * half-turns and {@code "1"} turns. It is the nearest {@code double}, with ties to even, whatever
 * {@link RangeReducer#rounding()} says. The ends of each range below are rounded likewise. Special values are those of
 * {@link Math}, in the period's unit.
 *
 * <p>An array method gives the same bits as its scalar method, but for a NaN's sign and payload, which Java leaves
 * open. The output may be an input array. The method throws before anything is written if an array is null, the range
 * is bad, or the lengths differ and there is no range.
 */
public interface DoubleInverseTrig {
    /**
     * Returns the angle whose sine is x.
     *
     * @param x any value
     * @return an angle from -period/4 to period/4, or NaN if x is NaN or outside [-1, 1]
     */
    double asin(double x);

    /**
     * Applies {@link #asin(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void asin(double[] x, double[] out);

    /**
     * Applies {@link #asin(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in every array alike
     * @param to the index after the last
     */
    void asin(double[] x, double[] out, int from, int to);

    /**
     * Returns the angle whose cosine is x.
     *
     * @param x any value
     * @return an angle from 0 to period/2, or NaN if x is NaN or outside [-1, 1]
     */
    double acos(double x);

    /**
     * Applies {@link #acos(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void acos(double[] x, double[] out);

    /**
     * Applies {@link #acos(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in every array alike
     * @param to the index after the last
     */
    void acos(double[] x, double[] out, int from, int to);

    /**
     * Returns the angle whose tangent is x.
     *
     * @param x any value
     * @return an angle from -period/4 to period/4, or NaN if x is NaN
     */
    double atan(double x);

    /**
     * Applies {@link #atan(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void atan(double[] x, double[] out);

    /**
     * Applies {@link #atan(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in every array alike
     * @param to the index after the last
     */
    void atan(double[] x, double[] out, int from, int to);

    /**
     * Returns the angle from the positive x axis to the point (x, y).
     *
     * @param y any value
     * @param x any value
     * @return an angle from -period/2 to period/2 with the sign of y, or NaN if either is NaN
     */
    double atan2(double y, double x);

    /**
     * Applies {@link #atan2(double, double)} to every point.
     *
     * @param y the y coordinates
     * @param x the x coordinates
     * @param out receives the results
     */
    void atan2(double[] y, double[] x, double[] out);

    /**
     * Applies {@link #atan2(double, double)} to a range of points.
     *
     * @param y the y coordinates
     * @param x the x coordinates
     * @param out receives the results
     * @param from the first index, in every array alike
     * @param to the index after the last
     */
    void atan2(double[] y, double[] x, double[] out, int from, int to);
}
