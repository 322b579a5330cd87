package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The correctly rounded sine, cosine and tangent of 2&pi;&middot;x/period, for the inputs that a generated fast path
 * cannot settle.
 *
 * <p>Special values are {@link Math}'s. With a rational period, exact zeros and poles follow IEEE 754's sinPi, cosPi
 * and tanPi. Instances are thread-safe, and compute their constants on first use.
 */
public final class AccurateTrig {
    private static final int MIN_FREQUENCY_BITS = 2048;
    private static final int MIN_PERIOD_EXPONENT = -64;
    private static final int MAX_PERIOD_EXPONENT = 84;
    private static final AccurateTrig RADIANS = new AccurateTrig(Frequency.radians(), () -> ExactAngles.NONE, true);

    private final Frequency frequency;
    private final Supplier<ExactAngles> exactAngles;
    private final boolean isRadians;
    private volatile @Nullable Stages stages;

    private AccurateTrig(Frequency frequency, Supplier<ExactAngles> exactAngles, boolean isRadians) {
        this.frequency = frequency;
        this.exactAngles = exactAngles;
        this.isRadians = isRadians;
    }

    /**
     * Returns the functions of period 2&pi;.
     *
     * @return a shared instance
     */
    public static AccurateTrig radians() {
        return RADIANS;
    }

    /**
     * Returns the functions of a rational period.
     *
     * @param numeratorHex the period's numerator, in hexadecimal digits
     * @param denominatorHex the period's denominator, likewise
     * @return a new instance
     * @throws IllegalArgumentException if either is not a positive integer, or the period is far outside 1e-18 to 1e24
     */
    public static AccurateTrig ofRationalPeriod(String numeratorHex, String denominatorHex) {
        BigInteger numerator = parsePositive("numerator", numeratorHex);
        BigInteger denominator = parsePositive("denominator", denominatorHex);
        checkPeriodExponent(numerator.bitLength() - denominator.bitLength());
        return new AccurateTrig(
                Frequency.ofRationalPeriod(numerator, denominator),
                () -> ExactAngles.ofPeriod(numerator, denominator),
                false);
    }

    /**
     * Returns the functions of an irrational period, given 1/period = (significand + d)&middot;2<sup>exponent</sup>
     * with |d| &lt; 2. They throw {@link ArithmeticException} for an input whose rounding depends on d. Generated
     * classes pass 3072 bits: with a period of 4&pi;, the sine of the least double takes over 2150.
     *
     * @param significandHex the significand, in hexadecimal digits
     * @param exponent the power of two that scales it
     * @return a new instance
     * @throws IllegalArgumentException if the significand is not a positive integer of at least 2048 bits, or the
     *     period is far outside 1e-18 to 1e24
     */
    public static AccurateTrig ofFrequency(String significandHex, int exponent) {
        BigInteger significand = parsePositive("significand", significandHex);
        if (significand.bitLength() < MIN_FREQUENCY_BITS) {
            throw new IllegalArgumentException(
                    "the significand has " + significand.bitLength() + " bits, but needs " + MIN_FREQUENCY_BITS);
        }
        checkPeriodExponent(-((long) significand.bitLength() + exponent));
        return new AccurateTrig(Frequency.stored(significand, -exponent), () -> ExactAngles.NONE, false);
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double sin(double x) {
        return evaluate(TrigFunction.SIN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double cos(double x) {
        return evaluate(TrigFunction.COS, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code double}
     */
    public double tan(double x) {
        return evaluate(TrigFunction.TAN, x, ResultFormat.BINARY64);
    }

    /**
     * Returns the sine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float sin(float x) {
        return (float) evaluate(TrigFunction.SIN, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the cosine of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float cos(float x) {
        return (float) evaluate(TrigFunction.COS, x, ResultFormat.BINARY32);
    }

    /**
     * Returns the tangent of 2&pi;&middot;x/period.
     *
     * @param x any value
     * @return the nearest {@code float}
     */
    public float tan(float x) {
        return (float) evaluate(TrigFunction.TAN, x, ResultFormat.BINARY32);
    }

    private double evaluate(TrigFunction function, double x, ResultFormat format) {
        double magnitude = Math.abs(x);
        if (!Double.isFinite(x)) {
            return Double.NaN;
        }
        if (x == 0 || (isRadians && magnitude < format.tinyAngle())) {
            return function == TrigFunction.COS ? 1 : x;
        }
        double result = stages().evaluate(function, magnitude, format);
        if (Double.isNaN(result)) {
            throw new ArithmeticException("cannot round " + function + "(" + Double.toHexString(x)
                    + "): the result is too close to a zero, a pole or a rounding boundary for the stored bits of"
                    + " the period to decide; use a period that is not tuned to this input, or rounding = FAITHFUL");
        }
        return x < 0 && function != TrigFunction.COS ? -result : result;
    }

    /** Threads that race here build equal values, so no lock is needed. */
    private Stages stages() {
        Stages known = stages;
        if (known == null) {
            known = new Stages(frequency, exactAngles.get());
            stages = known;
        }
        return known;
    }

    private static BigInteger parsePositive(String name, String hex) {
        String problem = "the " + name + " must be a positive hexadecimal integer";
        BigInteger value;
        try {
            value = new BigInteger(hex, 16);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
        if (value.signum() <= 0) {
            throw new IllegalArgumentException(problem);
        }
        return value;
    }

    private static void checkPeriodExponent(long exponent) {
        if (exponent < MIN_PERIOD_EXPONENT || exponent > MAX_PERIOD_EXPONENT) {
            throw new IllegalArgumentException("the period, about 2^" + exponent + ", is outside 1e-18 to 1e24");
        }
    }
}
