package io.github.rangereducer;

/**
 * Reduces {@code double} arguments modulo an exact period. {@link RangeReducer} generates implementations.
 *
 * <p>A <em>step</em> is period / 2<sup>n+1</sup>. Every argument is taken as exact.
 *
 * <p>{@code remainder} and {@code mod} are rounded as {@link RangeReducer#rounding()} says.
 *
 * <p>An integer argument is never rounded. A standalone class that did not ask for the wide forms may throw {@link
 * ArithmeticException} for one that no {@code double} equals.
 *
 * <p>An array method gives the same bits as its scalar method, but for a NaN's sign and payload, which Java leaves
 * open. An output may be the input array. The method throws before anything is written if an array is null, the range
 * is bad, one array is passed as two outputs, or the lengths differ and there is no range.
 */
public interface DoubleReducer {
    /**
     * Splits x so that x ≡ k·step + hi + lo (mod period), to within {@link Certificate#absoluteError()}.
     *
     * <p>It has no branch. An exact multiple of the step gives zero in {@code hi} and {@code lo}. NaN and the
     * infinities give NaN in both, and some {@code k} in range.
     *
     * @param x any value
     * @return the number of steps, and the rest in the units of x
     */
    DoubleReduction reduce(double x);

    /**
     * Applies {@link #reduce(double)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     * @throws ArithmeticException if no {@code double} equals x, unless this is a {@link WideReducer}
     */
    DoubleReduction reduce(long x);

    /**
     * Applies {@link #reduce(double)} to every element.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     */
    void reduce(double[] x, int[] k, double[] hi, double[] lo);

    /**
     * Applies {@link #reduce(double)} to a range of elements.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void reduce(double[] x, int[] k, double[] hi, double[] lo, int from, int to);

    /**
     * Splits x so that x / step ≡ k + hi + lo (mod 2<sup>n+1</sup>), to within {@link Certificate#stepError()}.
     *
     * <p>It has no branch, and treats special values as {@link #reduce(double)} does.
     *
     * @param x any value
     * @return the number of steps, and the rest as a fraction of a step
     */
    DoubleReduction reduceInSteps(double x);

    /**
     * Applies {@link #reduceInSteps(double)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     * @throws ArithmeticException if no {@code double} equals x, unless this is a {@link WideReducer}
     */
    DoubleReduction reduceInSteps(long x);

    /**
     * Applies {@link #reduceInSteps(double)} to every element.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     */
    void reduceInSteps(double[] x, int[] k, double[] hi, double[] lo);

    /**
     * Applies {@link #reduceInSteps(double)} to a range of elements.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void reduceInSteps(double[] x, int[] k, double[] hi, double[] lo, int from, int to);

    /**
     * Returns x modulo the period, in [-period/2, period/2].
     *
     * <p>The function is odd. It returns x itself inside that interval, and a tie or a zero takes the sign of x.
     *
     * @param x any value
     * @return the remainder, or NaN if x is NaN or infinite
     */
    double remainder(double x);

    /**
     * Applies {@link #remainder(double)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    double remainder(long x);

    /**
     * Applies {@link #remainder(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void remainder(double[] x, double[] out);

    /**
     * Applies {@link #remainder(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void remainder(double[] x, double[] out, int from, int to);

    /**
     * Returns x modulo the period, in [0, period).
     *
     * <p>The result is never -0.0, and is always less than the period rounded to {@code double}. That rule wins over
     * the error bound.
     *
     * @param x any value
     * @return the residue, or NaN if x is NaN or infinite
     */
    double mod(double x);

    /**
     * Applies {@link #mod(double)} to an integer, without rounding it.
     *
     * @param x any value, with all its bits
     * @return the result for that very value
     */
    double mod(long x);

    /**
     * Applies {@link #mod(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void mod(double[] x, double[] out);

    /**
     * Applies {@link #mod(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void mod(double[] x, double[] out, int from, int to);

    /** {@return what the processor proved about this reducer} */
    Certificate certificate();
}
