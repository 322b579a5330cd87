package io.github.rangereducer;

import io.github.rangereducer.support.Longs;

/**
 * Divides a {@code double} by the step, and keeps the whole count. Use it where that count matters beyond one period, as
 * the power of two does in an exponential. {@link RangeReducer} generates implementations, for {@link Format#BINARY64}.
 */
public interface Divider {
    /**
     * Splits x so that x = steps·step + hi + lo, to within {@link Certificate#divisionError()}·|x|.
     *
     * <p>|hi + lo| is at most about half a step.
     *
     * @param x a value of at most 2<sup>40</sup> steps in size; the generated class's Javadoc states the exact limit
     * @return the number of steps, which may be negative, and the rest in the units of x
     * @throws ArithmeticException if x is NaN, infinite or past the limit
     */
    Division divide(double x);

    /**
     * Applies {@link #divide(double)} to an integer, without rounding it.
     *
     * @param x a value within the same limit
     * @return the result for that very value
     * @throws ArithmeticException if x is past the limit. An implementation that was not generated may also throw if no
     *     {@code double} equals x.
     */
    default Division divide(long x) {
        return divide(Longs.toDouble(x));
    }
}
