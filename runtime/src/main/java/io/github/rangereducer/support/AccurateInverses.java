package io.github.rangereducer.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The correctly rounded arcsine, arccosine and arctangent, times period/2&pi;, for the inputs that a generated fast
 * path cannot settle. Ties go to even, and special values are {@link Math}'s in the period's unit.
 *
 * <p>Instances are thread-safe, and compute their constants on first use.
 */
public final class AccurateInverses {
    private final ExactPeriod period;
    private volatile @Nullable InverseStages stages;

    private AccurateInverses(ExactPeriod period) {
        this.period = period;
    }

    /**
     * Returns the functions of any period. With a stored frequency, they throw {@link ArithmeticException} for an
     * input whose rounding depends on bits that were not stored.
     *
     * @param period the period
     * @return a new instance
     */
    public static AccurateInverses of(ExactPeriod period) {
        return new AccurateInverses(Objects.requireNonNull(period, "period"));
    }

    /**
     * Returns the angle whose sine is x.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double asin(double x) {
        return asin(x, ResultFormat.BINARY64);
    }

    /**
     * Returns the angle whose sine is x.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float asin(float x) {
        return (float) asin(x, ResultFormat.BINARY32);
    }

    /**
     * Returns the angle whose cosine is x.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double acos(double x) {
        return acos(x, ResultFormat.BINARY64);
    }

    /**
     * Returns the angle whose cosine is x.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float acos(float x) {
        return (float) acos(x, ResultFormat.BINARY32);
    }

    /**
     * Returns the angle of the point (x, y).
     *
     * @param y any value
     * @param x any value
     * @return the nearest {@code double}
     */
    public double atan2(double y, double x) {
        return atan2(y, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the angle of the point (x, y).
     *
     * @param y any value
     * @param x any value
     * @return the nearest {@code float}
     */
    public float atan2(float y, float x) {
        return (float) atan2(y, x, ResultFormat.BINARY32);
    }

    private double asin(double x, ResultFormat format) {
        double size = Math.abs(x);
        if (!(size <= 1)) {
            return Double.NaN;
        }
        return Math.copySign(size <= 0.5 ? bySine(0, 1, size, format) : byHalfAngle(1, -2, size, format), x);
    }

    private double acos(double x, ResultFormat format) {
        double size = Math.abs(x);
        if (!(size <= 1)) {
            return Double.NaN;
        }
        if (size <= 0.5) {
            return bySine(1, x < 0 ? 1 : -1, size, format);
        }
        return x < 0 ? byHalfAngle(2, -2, size, format) : byHalfAngle(0, 2, size, format);
    }

    private double atan2(double y, double x, ResultFormat format) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        double height = Math.abs(y);
        double width = Math.abs(x);
        boolean left = Double.doubleToRawLongBits(x) < 0;
        double size = height > width
                ? byTangent(1, left ? 1 : -1, width, height, format)
                : byTangent(left ? 2 : 0, left ? -1 : 1, height, width, format);
        return Math.copySign(size, y);
    }

    // Each of these rounds so many quarter turns plus a multiple of an angle φ. By Niven's theorem, φ is a rational
    // number of turns only in the cases that they single out.

    /** tan φ = lesser/greater. */
    private double byTangent(int quarters, int multiple, double lesser, double greater, ResultFormat format) {
        if (lesser == 0 || (Double.isInfinite(greater) && lesser != greater)) {
            return stages().ofHours(6 * quarters, format);
        }
        return lesser == greater
                ? stages().ofHours(6 * quarters + 3 * multiple, format)
                : stages().evaluate(quarters, multiple, AngleEquation.TANGENT, lesser, greater, format);
    }

    /** sin φ = sine, which is at most 1/2. */
    private double bySine(int quarters, int multiple, double sine, ResultFormat format) {
        return sine == 0 || sine == 0.5
                ? stages().ofHours(6 * quarters + (sine == 0 ? 0 : 2 * multiple), format)
                : stages().evaluate(quarters, multiple, AngleEquation.SINE, sine, 1, format);
    }

    /** cos 2φ = cosine, which is above 1/2. So sin²φ = (1 - cosine)/2, and that is exact. */
    private double byHalfAngle(int quarters, int multiple, double cosine, ResultFormat format) {
        return cosine == 1
                ? stages().ofHours(6 * quarters, format)
                : stages().evaluate(quarters, multiple, AngleEquation.SQUARED_SINE, (1 - cosine) / 2, 1, format);
    }

    private InverseStages stages() {
        InverseStages known = stages;
        if (known == null) {
            known = new InverseStages(period);
            stages = known;
        }
        return known;
    }
}
