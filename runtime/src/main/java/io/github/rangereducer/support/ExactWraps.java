package io.github.rangereducer.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Correctly rounded residues and exact quotients, for the inputs that a generated fast path cannot settle.
 *
 * <p>A pair stands for the exact sum of its parts, and a zero sum has the sign of {@code hi + lo}. An argument that is
 * not finite gives NaN, except in {@code quotient}. Rounding is to nearest with ties to even, but staying inside the
 * interval wins. With a stored frequency, a result that its bits cannot decide throws {@link ArithmeticException}.
 *
 * <p>Instances are thread-safe, and compute their constants on first use.
 */
public final class ExactWraps {
    private final ExactPeriod period;

    // All their fields are final, so threads can share them with no barrier.
    private @Nullable WrapStages stages;
    private @Nullable WrapStages floatStages;

    private ExactWraps(ExactPeriod period) {
        this.period = period;
    }

    /**
     * Returns the wraps of a period.
     *
     * @param period the period
     * @return a new instance
     */
    public static ExactWraps of(ExactPeriod period) {
        return new ExactWraps(Objects.requireNonNull(period, "period"));
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of x.
     *
     * @param x any value
     * @return the nearest value in the interval
     */
    public double remainder(double x) {
        return wrap(WrapFunction.REMAINDER, x);
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of x.
     *
     * @param x any value, with all its bits
     * @return the nearest value in the interval
     */
    public double remainder(long x) {
        return wrap(WrapFunction.REMAINDER, x);
    }

    /**
     * Returns (hi + lo) modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of the sum.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest value in the interval
     */
    public double remainder(double hi, double lo) {
        return wrapPair(WrapFunction.REMAINDER, hi, lo);
    }

    /**
     * Returns (whole + rest) modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of the sum.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest value in the interval
     */
    public double remainder(long whole, double rest) {
        return wrapSum(WrapFunction.REMAINDER, whole, rest);
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2). A zero takes the sign of x.
     *
     * @param x any value
     * @return the nearest value in the interval
     */
    public double centeredMod(double x) {
        return wrap(WrapFunction.CENTERED_MOD, x);
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2). A zero takes the sign of x.
     *
     * @param x any value, with all its bits
     * @return the nearest value in the interval
     */
    public double centeredMod(long x) {
        return wrap(WrapFunction.CENTERED_MOD, x);
    }

    /**
     * Returns (hi + lo) modulo the period, in [-period/2, period/2). A zero takes the sign of the sum.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest value in the interval
     */
    public double centeredMod(double hi, double lo) {
        return wrapPair(WrapFunction.CENTERED_MOD, hi, lo);
    }

    /**
     * Returns (whole + rest) modulo the period, in [-period/2, period/2). A zero takes the sign of the sum.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest value in the interval
     */
    public double centeredMod(long whole, double rest) {
        return wrapSum(WrapFunction.CENTERED_MOD, whole, rest);
    }

    /**
     * Returns x modulo the period, in [0, period). It is below the rounded period, and never -0.0.
     *
     * @param x any value
     * @return the nearest value in the interval
     */
    public double mod(double x) {
        return wrap(WrapFunction.MOD, x);
    }

    /**
     * Returns x modulo the period, in [0, period). It is below the rounded period, and never -0.0.
     *
     * @param x any value, with all its bits
     * @return the nearest value in the interval
     */
    public double mod(long x) {
        return wrap(WrapFunction.MOD, x);
    }

    /**
     * Returns (hi + lo) modulo the period, in [0, period). It is below the rounded period, and never -0.0.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest value in the interval
     */
    public double mod(double hi, double lo) {
        return wrapPair(WrapFunction.MOD, hi, lo);
    }

    /**
     * Returns (whole + rest) modulo the period, in [0, period). It is below the rounded period, and never -0.0.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest value in the interval
     */
    public double mod(long whole, double rest) {
        return wrapSum(WrapFunction.MOD, whole, rest);
    }

    /**
     * Returns the fractional part of x/period, in [0, 1). It is never -0.0.
     *
     * @param x any value
     * @return the nearest value in the interval
     */
    public double fraction(double x) {
        return wrap(WrapFunction.FRACTION, x);
    }

    /**
     * Returns the fractional part of x/period, in [0, 1). It is never -0.0.
     *
     * @param x any value, with all its bits
     * @return the nearest value in the interval
     */
    public double fraction(long x) {
        return wrap(WrapFunction.FRACTION, x);
    }

    /**
     * Returns the fractional part of (hi + lo)/period, in [0, 1). It is never -0.0.
     *
     * @param hi any value
     * @param lo any value
     * @return the nearest value in the interval
     */
    public double fraction(double hi, double lo) {
        return wrapPair(WrapFunction.FRACTION, hi, lo);
    }

    /**
     * Returns the fractional part of (whole + rest)/period, in [0, 1). It is never -0.0.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the nearest value in the interval
     */
    public double fraction(long whole, double rest) {
        return wrapSum(WrapFunction.FRACTION, whole, rest);
    }

    /**
     * Returns the floor of x/period.
     *
     * @param x any value
     * @return the exact quotient
     * @throws ArithmeticException if the argument is not finite, or the quotient does not fit a {@code long}
     */
    public long quotient(double x) {
        return wholePeriods(x, 0, 0);
    }

    /**
     * Returns the floor of x/period.
     *
     * @param x any value, with all its bits
     * @return the exact quotient
     * @throws ArithmeticException if the quotient does not fit a {@code long}
     */
    public long quotient(long x) {
        return x == 0 ? 0 : stages().quotient(x);
    }

    /**
     * Returns the floor of (hi + lo)/period.
     *
     * @param hi any value
     * @param lo any value
     * @return the exact quotient
     * @throws ArithmeticException if the argument is not finite, or the quotient does not fit a {@code long}
     */
    public long quotient(double hi, double lo) {
        return wholePeriods(Pairs.head(hi, lo), Pairs.tail(hi, lo), 0);
    }

    /**
     * Returns the floor of (whole + rest)/period.
     *
     * @param whole any value, with all its bits
     * @param rest any value
     * @return the exact quotient
     * @throws ArithmeticException if the argument is not finite, or the quotient does not fit a {@code long}
     */
    public long quotient(long whole, double rest) {
        return wholePeriods(Triples.head(whole, rest), Triples.tail(whole, rest), Triples.last(whole, rest));
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of x.
     *
     * @param x any value
     * @return the nearest {@code float} in the interval
     */
    public float remainder(float x) {
        return wrapToFloat(WrapFunction.REMAINDER, x);
    }

    /**
     * Returns x modulo the period, in [-period/2, period/2]. A tie or a zero takes the sign of x.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code float} in the interval
     */
    public float remainderToFloat(long x) {
        return x == 0 ? 0 : (float) floatStages().wrap(WrapFunction.REMAINDER, x);
    }

    /**
     * Returns x modulo the period, in [0, period). It is below the period rounded to {@code float}, and never -0.0.
     *
     * @param x any value
     * @return the nearest {@code float} in the interval
     */
    public float mod(float x) {
        return wrapToFloat(WrapFunction.MOD, x);
    }

    /**
     * Returns x modulo the period, in [0, period). It is below the period rounded to {@code float}, and never -0.0.
     *
     * @param x any value, with all its bits
     * @return the nearest {@code float} in the interval
     */
    public float modToFloat(long x) {
        return x == 0 ? 0 : (float) floatStages().wrap(WrapFunction.MOD, x);
    }

    private double wrap(WrapFunction wrap, double head, double tail, double last) {
        if (!Double.isFinite(head)) {
            return Double.NaN;
        }
        return head == 0 ? wrap.zero(head) : stages().wrap(wrap, head, tail, last);
    }

    private double wrap(WrapFunction wrap, double x) {
        double quick = stages().wrapIfSure(wrap, x);
        return Double.isNaN(quick) ? wrap(wrap, x, 0, 0) : quick;
    }

    private double wrapPair(WrapFunction wrap, double hi, double lo) {
        double quick = Pairs.isDouble(hi, lo) ? wrap(wrap, hi + lo) : stages().wrapPairIfSure(wrap, hi, lo);
        return Double.isNaN(quick) ? wrap(wrap, Pairs.head(hi, lo), Pairs.tail(hi, lo), 0) : quick;
    }

    private double wrap(WrapFunction wrap, long x) {
        return x == 0 ? 0 : stages().wrap(wrap, x);
    }

    private double wrapSum(WrapFunction wrap, long whole, double rest) {
        double quick = rest == 0 ? wrap(wrap, whole) : stages().wrapSumIfSure(wrap, whole, rest);
        return Double.isNaN(quick)
                ? wrap(wrap, Triples.head(whole, rest), Triples.tail(whole, rest), Triples.last(whole, rest))
                : quick;
    }

    private float wrapToFloat(WrapFunction wrap, float x) {
        if (!Float.isFinite(x)) {
            return Float.NaN;
        }
        if (x == 0) {
            return (float) wrap.zero(x);
        }
        double quick = floatStages().wrapIfSure(wrap, x);
        return (float) (Double.isNaN(quick) ? floatStages().wrap(wrap, x, 0, 0) : quick);
    }

    private long wholePeriods(double head, double tail, double last) {
        if (!Double.isFinite(head)) {
            throw new ArithmeticException("cannot take the quotient of " + head + ": the argument is not finite");
        }
        return head == 0 ? 0 : stages().quotient(head, tail, last);
    }

    /** Threads that race here build equal values, so no lock is needed. */
    private WrapStages stages() {
        WrapStages known = stages;
        if (known == null) {
            known = new WrapStages(period, ResultFormat.BINARY64);
            stages = known;
        }
        return known;
    }

    private WrapStages floatStages() {
        WrapStages known = floatStages;
        if (known == null) {
            known = new WrapStages(period, ResultFormat.BINARY32);
            floatStages = known;
        }
        return known;
    }
}
