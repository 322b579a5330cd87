package io.github.rangereducer;

import io.github.rangereducer.support.Longs;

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
    @Override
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
     * Applies {@link #sin(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double sin(long hi, double lo);

    /**
     * Applies {@link #sin(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double sin(double hi, long lo) {
        return sin(lo, hi);
    }

    /**
     * Applies {@link #sin(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double sin(long hi, long lo) {
        return sin(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #sin(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void sin(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #sin(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void sin(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns the cosine of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the cosine
     */
    @Override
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
     * Applies {@link #cos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double cos(long hi, double lo);

    /**
     * Applies {@link #cos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double cos(double hi, long lo) {
        return cos(lo, hi);
    }

    /**
     * Applies {@link #cos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double cos(long hi, long lo) {
        return cos(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #cos(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void cos(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #cos(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void cos(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns the tangent of 2π·x/period.
     *
     * @param x any value, with all its bits
     * @return the tangent
     */
    @Override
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
     * Applies {@link #tan(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double tan(long hi, double lo);

    /**
     * Applies {@link #tan(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double tan(double hi, long lo) {
        return tan(lo, hi);
    }

    /**
     * Applies {@link #tan(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double tan(long hi, long lo) {
        return tan(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #tan(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void tan(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #tan(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void tan(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns the sine and cosine of 2π·x/period, from one reduction.
     *
     * @param x any value, with all its bits
     * @return both values
     */
    @Override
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

    /**
     * Applies {@link #sinCos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    DoubleSinCos sinCos(long hi, double lo);

    /**
     * Applies {@link #sinCos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleSinCos sinCos(double hi, long lo) {
        return sinCos(lo, hi);
    }

    /**
     * Applies {@link #sinCos(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleSinCos sinCos(long hi, long lo) {
        return sinCos(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #sinCos(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param sin receives the sines
     * @param cos receives the cosines
     */
    void sinCos(double[] hi, double[] lo, double[] sin, double[] cos);

    /**
     * Applies {@link #sinCos(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param sin receives the sines
     * @param cos receives the cosines
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to);
}
