package io.github.rangereducer.support;

/**
 * The proved sine kernels, for an angle that is known only nearly. The library's build generates them. An angle is
 * {@code hi + lo} turns, give or take {@link #ERROR}, with |hi| ≤ {@link #MAX_HIGH} and |lo| ≤ {@link #MAX_LOW}.
 *
 * <p>A result is the nearest double to the function of every such angle, or else NaN. So it is if {@code hi} is NaN.
 */
public interface PhaseKernels {
    /** How far the true angle may be from the sum of the parts. */
    double ERROR = 0x1p-76;

    /** Bounds the leading part. */
    double MAX_HIGH = 0x1p14;

    /** Bounds the low part. */
    double MAX_LOW = 0x1p-25;

    /** The leading part is a multiple of 2 to minus this power. */
    int HEAD_BITS = 53;

    /** Whether a proof that took these figures as given covers the angles that the runtime makes. */
    static boolean areProvedFor(double error, double maxHigh, double maxLow, int headBits) {
        return error >= ERROR && maxHigh >= MAX_HIGH && maxLow >= MAX_LOW && headBits >= HEAD_BITS;
    }

    /** Returns the sine, or NaN. */
    double sin(double hi, double lo);

    /** Returns the cosine, or NaN. */
    double cos(double hi, double lo);

    /** Applies {@link #sin(double, double)} to a range of elements. */
    void sin(double[] hi, double[] lo, double[] out, int from, int to);

    /** Applies {@link #cos(double, double)} to a range of elements. */
    void cos(double[] hi, double[] lo, double[] out, int from, int to);

    /** Writes the sine and the cosine, each or NaN, of a range of elements. */
    void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to);
}
