package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value: its absolute value is from lower to upper, and it is a multiple of 2^grid.
 *
 * @param isNonNegative if not, it may have either sign
 */
public record Range(double lower, double upper, int grid, boolean isNonNegative) {
    /** Zero is on every grid. This one is beyond any exponent, and still safe to add. */
    public static final Range ZERO = new Range(0, 0, 1 << 20);

    static final Range ANY = new Range(0, Double.POSITIVE_INFINITY, -(1 << 20));

    public Range(double lower, double upper, int grid) {
        this(lower, upper, grid, false);
    }

    public static Range of(Dyadic value) {
        return value.isZero() ? ZERO : new Range(value.absDown(), value.absUp(), value.exponent());
    }

    /** The values of a type whose leading bit is 2^exponent, times 2^-shift. */
    public static Range binade(Precision type, int exponent, int shift) {
        int grid = type.log2Ulp(exponent) - shift;
        double lower = Directed.power(exponent - shift);
        return new Range(lower, (lower - Directed.power(grid)) + lower, grid);
    }

    /** Any value of a type up to a size. */
    public static Range upTo(Precision type, double upper) {
        return new Range(0, upper, type.etiny());
    }

    /** The values of this range that are not negative. Sums and products of such values are known to be so too. */
    public Range nonNegative() {
        return new Range(lower, upper, grid, true);
    }

    Range negate() {
        return isNonNegative ? new Range(lower, upper, grid) : this;
    }

    public boolean isZero() {
        return upper == 0;
    }

    public Range plus(Range other) {
        boolean addsUp = isNonNegative && other.isNonNegative;
        return new Range(
                addsUp ? Math.max(lower, other.lower) : Math.max(leastSum(other), other.leastSum(this)),
                Directed.addUp(upper, other.upper),
                Math.min(grid, other.grid),
                addsUp);
    }

    /** The sum is not zero if this is the larger, or if the other lies between the points of this one's grid. */
    private double leastSum(Range other) {
        double offGrid = Math.min(other.lower, Directed.subtractDown(Directed.power(grid), other.upper));
        return Math.max(Directed.subtractDown(lower, other.upper), offGrid);
    }

    /** Whether adding the other leaves this as it is. Below a power of two, values are half an ulp apart. */
    boolean absorbs(Range other, Precision type) {
        return lower > 0 && other.upper < Directed.power(type.log2Ulp(Directed.log2Ufp(lower)) - 2);
    }

    public Range times(Range other) {
        return isZero() || other.isZero()
                ? ZERO
                : new Range(
                        Directed.multiplyDown(lower, other.lower),
                        Directed.multiplyUp(upper, other.upper),
                        grid + other.grid,
                        isNonNegative && other.isNonNegative);
    }

    /** This range with another upper bound taken into account. A value on a grid and below it is zero. */
    public Range atMost(double bound) {
        double least = Math.min(upper, bound);
        return least == 0 || Directed.log2Ufp(least) < grid ? ZERO : new Range(lower, least, grid, isNonNegative);
    }

    /** The same values, with the upper bound brought down to the grid if that is whole numbers. */
    Range onGrid() {
        return grid >= 0 ? atMost(Math.floor(upper)) : this;
    }

    /** Whether every value in the range is a value of the type. */
    public boolean fits(Precision type) {
        return isZero() || (grid >= type.etiny() && upper <= Directed.power(grid + type.p()));
    }

    /** Bounds the error of rounding a value in the range. A power of two at the very top does not round. */
    public double halfUlp(Precision type) {
        double below = Math.max(Math.nextDown(upper), Double.MIN_VALUE);
        return Directed.powerUp(type.log2Ulp(Directed.log2Ufp(below)) - 1);
    }

    /** The range after rounding, which is monotonic and takes no value off a grid. */
    public Range rounded(Precision type) {
        if (isZero()) {
            return this;
        }
        int lowUlp = lower == 0 ? type.etiny() : type.log2Ulp(Directed.log2Ufp(lower));
        if (type.p() == Precision.DOUBLE.p()) {
            return new Range(lower, upper, Math.max(grid, lowUlp));
        }
        int highUlp = type.log2Ulp(Directed.log2Ufp(upper));
        return new Range(
                Math.scalb(Math.floor(Math.scalb(lower, -lowUlp)), lowUlp),
                Math.scalb(Math.max(1, Math.ceil(Math.scalb(upper, -highUlp))), highUlp),
                Math.max(grid, lowUlp));
    }

    /** Written out for the same reason as {@link Precision#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range that
                && lower == that.lower
                && upper == that.upper
                && grid == that.grid
                && isNonNegative == that.isNonNegative;
    }

    @Override
    public int hashCode() {
        return grid;
    }
}
