package io.github.rangereducer;

import io.github.rangereducer.support.Longs;

/**
 * Takes whole periods from a {@code double}, a {@code long} or a two-part number. {@link RangeReducer} generates
 * implementations, for {@link Format#BINARY64}.
 *
 * <p>Every argument is taken as exact. A pair {@code hi, lo} stands for the real sum of any two doubles, in either
 * order of size, even if {@code hi + lo} overflows. A zero sum has the sign of {@code hi + lo}. Equal values give equal
 * bits, however they are passed.
 *
 * <p>Results are rounded as {@link RangeReducer#rounding()} says, but staying inside the interval wins over that.
 *
 * <p>The array methods follow the rules of {@link DoubleReducer}.
 */
public interface Wrapping {
    /**
     * Returns x modulo the period, in [-period/2, period/2].
     *
     * <p>A tie or a zero takes the sign of the argument.
     *
     * @param x any value
     * @return the remainder, or NaN if x is NaN or infinite
     */
    double remainder(double x);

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
     * Returns x modulo the period, in [-period/2, period/2].
     *
     * <p>A tie or a zero takes the sign of the argument.
     *
     * @param x any value, with all its bits
     * @return the remainder
     */
    double remainder(long x);

    /**
     * Applies {@link #remainder(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void remainder(long[] x, double[] out);

    /**
     * Applies {@link #remainder(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void remainder(long[] x, double[] out, int from, int to);

    /**
     * Returns (hi + lo) modulo the period, in [-period/2, period/2].
     *
     * <p>A tie or a zero takes the sign of the argument.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the remainder, or NaN if a part is NaN or infinite
     */
    double remainder(double hi, double lo);

    /**
     * Applies {@link #remainder(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double remainder(long hi, double lo);

    /**
     * Applies {@link #remainder(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double remainder(double hi, long lo) {
        return remainder(lo, hi);
    }

    /**
     * Applies {@link #remainder(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double remainder(long hi, long lo) {
        return remainder(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #remainder(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void remainder(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #remainder(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void remainder(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns x modulo the period, in [0, period).
     *
     * <p>The result is never -0.0, and is always less than the period rounded to {@code double}.
     *
     * @param x any value
     * @return the residue, or NaN if x is NaN or infinite
     */
    double mod(double x);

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

    /**
     * Returns x modulo the period, in [0, period).
     *
     * <p>The result is never -0.0, and is always less than the period rounded to {@code double}.
     *
     * @param x any value, with all its bits
     * @return the residue
     */
    double mod(long x);

    /**
     * Applies {@link #mod(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void mod(long[] x, double[] out);

    /**
     * Applies {@link #mod(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void mod(long[] x, double[] out, int from, int to);

    /**
     * Returns (hi + lo) modulo the period, in [0, period).
     *
     * <p>The result is never -0.0, and is always less than the period rounded to {@code double}.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the residue, or NaN if a part is NaN or infinite
     */
    double mod(double hi, double lo);

    /**
     * Applies {@link #mod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double mod(long hi, double lo);

    /**
     * Applies {@link #mod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double mod(double hi, long lo) {
        return mod(lo, hi);
    }

    /**
     * Applies {@link #mod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double mod(long hi, long lo) {
        return mod(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #mod(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void mod(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #mod(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void mod(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns x modulo the period, in [-period/2, period/2).
     *
     * <p>This is {@code remainder}, except that a tie gives -period/2.
     *
     * @param x any value
     * @return the residue, or NaN if x is NaN or infinite
     */
    double centeredMod(double x);

    /**
     * Applies {@link #centeredMod(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void centeredMod(double[] x, double[] out);

    /**
     * Applies {@link #centeredMod(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void centeredMod(double[] x, double[] out, int from, int to);

    /**
     * Returns x modulo the period, in [-period/2, period/2).
     *
     * <p>This is {@code remainder}, except that a tie gives -period/2.
     *
     * @param x any value, with all its bits
     * @return the residue
     */
    double centeredMod(long x);

    /**
     * Applies {@link #centeredMod(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void centeredMod(long[] x, double[] out);

    /**
     * Applies {@link #centeredMod(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void centeredMod(long[] x, double[] out, int from, int to);

    /**
     * Returns (hi + lo) modulo the period, in [-period/2, period/2).
     *
     * <p>This is {@code remainder}, except that a tie gives -period/2.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the residue, or NaN if a part is NaN or infinite
     */
    double centeredMod(double hi, double lo);

    /**
     * Applies {@link #centeredMod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double centeredMod(long hi, double lo);

    /**
     * Applies {@link #centeredMod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double centeredMod(double hi, long lo) {
        return centeredMod(lo, hi);
    }

    /**
     * Applies {@link #centeredMod(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double centeredMod(long hi, long lo) {
        return centeredMod(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #centeredMod(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void centeredMod(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #centeredMod(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void centeredMod(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns the fractional part of x/period, in [0, 1).
     *
     * <p>The result is never -0.0.
     *
     * @param x any value
     * @return the fraction, or NaN if x is NaN or infinite
     */
    double fraction(double x);

    /**
     * Applies {@link #fraction(double)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void fraction(double[] x, double[] out);

    /**
     * Applies {@link #fraction(double)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void fraction(double[] x, double[] out, int from, int to);

    /**
     * Returns the fractional part of x/period, in [0, 1).
     *
     * <p>The result is never -0.0.
     *
     * @param x any value, with all its bits
     * @return the fraction
     */
    double fraction(long x);

    /**
     * Applies {@link #fraction(long)} to every element.
     *
     * @param x the inputs
     * @param out receives the results
     */
    void fraction(long[] x, double[] out);

    /**
     * Applies {@link #fraction(long)} to a range of elements.
     *
     * @param x the inputs
     * @param out receives the results
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void fraction(long[] x, double[] out, int from, int to);

    /**
     * Returns the fractional part of (hi + lo)/period, in [0, 1).
     *
     * <p>The result is never -0.0.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the fraction, or NaN if a part is NaN or infinite
     */
    double fraction(double hi, double lo);

    /**
     * Applies {@link #fraction(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    double fraction(long hi, double lo);

    /**
     * Applies {@link #fraction(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double fraction(double hi, long lo) {
        return fraction(lo, hi);
    }

    /**
     * Applies {@link #fraction(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default double fraction(long hi, long lo) {
        return fraction(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Applies {@link #fraction(double, double)} to every pair of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     */
    void fraction(double[] hi, double[] lo, double[] out);

    /**
     * Applies {@link #fraction(double, double)} to a range of pairs of elements.
     *
     * @param hi one part of each input
     * @param lo the other part
     * @param out receives the results
     * @param from the first index, in the inputs and the output alike
     * @param to the index after the last
     */
    void fraction(double[] hi, double[] lo, double[] out, int from, int to);

    /**
     * Returns the floor of x/period: the whole periods that {@code mod} takes away.
     *
     * @param x any value
     * @return the exact quotient
     * @throws ArithmeticException if x is NaN or infinite, or the quotient does not fit a {@code long}
     */
    long quotient(double x);

    /**
     * Returns the floor of x/period: the whole periods that {@code mod} takes away.
     *
     * @param x any value, with all its bits
     * @return the exact quotient
     * @throws ArithmeticException if the quotient does not fit a {@code long}
     */
    long quotient(long x);

    /**
     * Returns the floor of (hi + lo)/period: the whole periods that {@code mod} takes away.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return the exact quotient
     * @throws ArithmeticException if a part is NaN or infinite, or the quotient does not fit a {@code long}
     */
    long quotient(double hi, double lo);

    /**
     * Applies {@link #quotient(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    long quotient(long hi, double lo);

    /**
     * Applies {@link #quotient(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default long quotient(double hi, long lo) {
        return quotient(lo, hi);
    }

    /**
     * Applies {@link #quotient(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default long quotient(long hi, long lo) {
        return quotient(hi + lo, Longs.carry(hi, lo));
    }
}
