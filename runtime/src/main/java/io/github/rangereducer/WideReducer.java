package io.github.rangereducer;

import io.github.rangereducer.support.Longs;

/**
 * A {@link DoubleReducer} that also takes a {@code long} or a two-part number, exactly. {@link RangeReducer} generates
 * implementations.
 *
 * <p>A pair {@code hi, lo} stands for the real sum of any two doubles, in either order of size, even if {@code hi + lo}
 * overflows. A zero sum has the sign of {@code hi + lo}.
 *
 * <p>These forms of {@code reduce} and {@code reduceInSteps} have no branch, and an exact multiple of the step gives a
 * rest of zero. Their error bound is absolute: there is no relative one.
 */
public interface WideReducer extends DoubleReducer, Wrapping {
    /**
     * Splits x so that x ≡ k·step + r.hi + r.lo (mod period), to within {@link Certificate#wideAbsoluteError()}.
     *
     * @param x any value, with all its bits
     * @return r: the number of steps, and the rest in the units of x
     */
    @Override
    DoubleReduction reduce(long x);

    /**
     * Applies {@link #reduce(long)} to every element.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     */
    void reduce(long[] x, int[] k, double[] hi, double[] lo);

    /**
     * Applies {@link #reduce(long)} to a range of elements.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void reduce(long[] x, int[] k, double[] hi, double[] lo, int from, int to);

    /**
     * Splits (hi + lo) so that (hi + lo) ≡ k·step + r.hi + r.lo (mod period), to within {@link
     * Certificate#wideAbsoluteError()}.
     *
     * <p>A part that is NaN or infinite gives NaN in both parts of the rest, and some {@code k} in range.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return r: the number of steps, and the rest in the units of x
     */
    DoubleReduction reduce(double hi, double lo);

    /**
     * Applies {@link #reduce(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    DoubleReduction reduce(long hi, double lo);

    /**
     * Applies {@link #reduce(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleReduction reduce(double hi, long lo) {
        return reduce(lo, hi);
    }

    /**
     * Applies {@link #reduce(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleReduction reduce(long hi, long lo) {
        return reduce(hi + lo, Longs.carry(hi, lo));
    }

    /**
     * Splits x so that x / step ≡ k + r.hi + r.lo (mod 2<sup>n+1</sup>), to within {@link Certificate#wideStepError()}.
     *
     * @param x any value, with all its bits
     * @return r: the number of steps, and the rest as a fraction of a step
     */
    @Override
    DoubleReduction reduceInSteps(long x);

    /**
     * Applies {@link #reduceInSteps(long)} to every element.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     */
    void reduceInSteps(long[] x, int[] k, double[] hi, double[] lo);

    /**
     * Applies {@link #reduceInSteps(long)} to a range of elements.
     *
     * @param x the inputs
     * @param k receives the numbers of steps
     * @param hi receives the leading parts
     * @param lo receives the trailing parts
     * @param from the first index, in the input and the output alike
     * @param to the index after the last
     */
    void reduceInSteps(long[] x, int[] k, double[] hi, double[] lo, int from, int to);

    /**
     * Splits (hi + lo) so that (hi + lo) / step ≡ k + r.hi + r.lo (mod 2<sup>n+1</sup>), to within {@link
     * Certificate#wideStepError()}.
     *
     * <p>A part that is NaN or infinite gives NaN in both parts of the rest, and some {@code k} in range.
     *
     * @param hi one part
     * @param lo the other part, of any size
     * @return r: the number of steps, and the rest as a fraction of a step
     */
    DoubleReduction reduceInSteps(double hi, double lo);

    /**
     * Applies {@link #reduceInSteps(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    DoubleReduction reduceInSteps(long hi, double lo);

    /**
     * Applies {@link #reduceInSteps(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleReduction reduceInSteps(double hi, long lo) {
        return reduceInSteps(lo, hi);
    }

    /**
     * Applies {@link #reduceInSteps(double, double)} to the exact sum of the parts.
     *
     * @param hi one part
     * @param lo the other part
     * @return the result for their sum
     */
    default DoubleReduction reduceInSteps(long hi, long lo) {
        return reduceInSteps(hi + lo, Longs.carry(hi, lo));
    }
}
