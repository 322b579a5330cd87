package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A period, to as many bits as can be had, for {@link AccurateTrig} and {@link ExactWraps}.
 *
 * <p>Instances are immutable, and compute nothing until asked. The factories accept a little more than the range from
 * 1e-18 to 1e24: every period is between 2<sup>-65</sup> and 2<sup>85</sup>.
 */
public final class ExactPeriod {
    private static final int MIN_STORED_BITS = 2048;
    private static final int MIN_EXPONENT = -64;
    private static final int MAX_EXPONENT = 84;
    private static final int MAX_PUBLIC_SCALE = 1 << 16;
    private static final int ENDLESS = 1 << 20;
    private static final int ROUGH_SCALE = 160;
    private static final int INVERSION_BITS = 2 * (MAX_EXPONENT + 1) + 2;
    private static final int OMEGA_BITS = 4 - MIN_EXPONENT;

    private final IntFunction<BigInteger> frequency;
    private final int maxScale;
    private final @Nullable Rational ratio;
    private final Number omega;

    private ExactPeriod(IntFunction<BigInteger> frequency, int maxScale, @Nullable Rational ratio, Number omega) {
        this.frequency = frequency;
        this.maxScale = maxScale;
        this.ratio = ratio;
        this.omega = omega;
    }

    /**
     * Returns 2&pi;.
     *
     * @return a new instance
     */
    public static ExactPeriod radians() {
        return new ExactPeriod(Pi::scaledTurnsPerRadian, Integer.MAX_VALUE, null, 1.0);
    }

    /**
     * Returns a rational period. Common factors change no result, but exact multiples are found quickly only if the
     * numerator's odd part has under about 115 bits.
     *
     * @param numerator the numerator
     * @param denominator the denominator
     * @return a new instance
     * @throws IllegalArgumentException if either is not positive, or the period is far outside 1e-18 to 1e24
     */
    public static ExactPeriod ofRatio(BigInteger numerator, BigInteger denominator) {
        if (numerator.signum() <= 0 || denominator.signum() <= 0) {
            throw new IllegalArgumentException(
                    "the " + (numerator.signum() <= 0 ? "numerator" : "denominator") + " must be positive");
        }
        checkExponent(numerator.bitLength() - denominator.bitLength());
        return new ExactPeriod(
                scale -> denominator.shiftLeft(scale).divide(numerator),
                Integer.MAX_VALUE,
                new Rational(numerator, denominator, 0),
                0.0);
    }

    /**
     * Returns a rational period with its common factors cancelled.
     *
     * @param numerator a positive integer
     * @param denominator likewise
     * @return a new instance
     * @throws IllegalArgumentException if the period is far outside 1e-18 to 1e24
     */
    public static ExactPeriod inLowestTerms(BigInteger numerator, BigInteger denominator) {
        Rational cancelled = new Rational(numerator, denominator, 0).cancelled();
        return ofRatio(
                cancelled.numerator.shiftLeft(Math.max(cancelled.exponent, 0)),
                cancelled.denominator.shiftLeft(Math.max(-cancelled.exponent, 0)));
    }

    /**
     * Returns an irrational period, given 1/period = (significand + d)&middot;2<sup>exponent</sup> with |d| &lt; 2. A
     * result that depends on d throws {@link ArithmeticException}.
     *
     * @param significandHex the significand, in hexadecimal digits
     * @param exponent the power of two that scales it
     * @return a new instance
     * @throws IllegalArgumentException if the significand is not a positive integer of at least 2048 bits, or the
     *     period is far outside 1e-18 to 1e24
     */
    public static ExactPeriod ofFrequency(String significandHex, int exponent) {
        BigInteger significand = parseSignificand(significandHex);
        if (significand.bitLength() < MIN_STORED_BITS) {
            throw new IllegalArgumentException(
                    "the significand has " + significand.bitLength() + " bits, but needs " + MIN_STORED_BITS);
        }
        checkExponent(-((long) significand.bitLength() + exponent));
        // A shift at least halves d and adds less than 1.
        return new ExactPeriod(scale -> significand.shiftRight(-exponent - scale), -exponent, null, 0.0);
    }

    /**
     * Returns 2&pi;/omega.
     *
     * @param omega the radians in one unit of the argument, taken as exact
     * @return a new instance
     * @throws IllegalArgumentException if omega is not positive and finite, or the period is far outside 1e-18 to 1e24
     */
    public static ExactPeriod ofAngularFrequency(double omega) {
        if (omega <= 0 || !Double.isFinite(omega)) {
            throw new IllegalArgumentException("the angular frequency must be positive and finite, but is " + omega);
        }
        checkExponent(3 - Doubles.PRECISION - Doubles.exponent(omega));
        return ofAngularFrequency(Doubles.significand(omega), Doubles.exponent(omega), omega);
    }

    /**
     * Returns 2&pi;/omega.
     *
     * @param omega the radians in one unit of the argument, with all its bits
     * @return a new instance
     * @throws IllegalArgumentException if omega is not positive
     */
    public static ExactPeriod ofAngularFrequency(long omega) {
        return omega <= 0 || Pairs.tail(omega) == 0
                ? ofAngularFrequency((double) omega)
                : ofAngularFrequency(omega, 0, omega);
    }

    // omega < 2^(OMEGA_BITS - 1), so the error of 1/2π adds under 1, as does the floor.
    private static ExactPeriod ofAngularFrequency(long significand, int exponent, Number omega) {
        return new ExactPeriod(
                scale -> Pi.scaledTurnsPerRadian(scale + OMEGA_BITS)
                        .multiply(BigInteger.valueOf(significand))
                        .shiftRight(OMEGA_BITS - exponent),
                Integer.MAX_VALUE,
                null,
                omega);
    }

    /**
     * Returns the numerator of a rational period.
     *
     * @return zero for any other period
     */
    public BigInteger numerator() {
        return ratio == null ? BigInteger.ZERO : ratio.numerator;
    }

    /**
     * Returns the denominator of a rational period.
     *
     * @return zero for any other period
     */
    public BigInteger denominator() {
        return ratio == null ? BigInteger.ZERO : ratio.denominator;
    }

    /**
     * Returns omega for a period that was given as 2&pi;/omega: a {@code Double}, or a {@code Long} that no double
     * holds.
     *
     * @return zero for any other period
     */
    public Number angularFrequency() {
        return omega;
    }

    /**
     * Returns bits of 1/period.
     *
     * @param scale from 0 to 65,536; for a stored frequency, at most minus its exponent
     * @return an integer less than 2 from 2<sup>scale</sup>/period
     * @throws IllegalArgumentException if the scale is out of range
     */
    public BigInteger scaledFrequency(int scale) {
        checkScale(scale, maxScale);
        return frequency(scale);
    }

    /**
     * Returns bits of the period.
     *
     * @param scale from 0 to 65,536; for a stored frequency, at most minus its exponent, less 172
     * @return an integer less than 2 from 2<sup>scale</sup>&middot;period
     * @throws IllegalArgumentException if the scale is out of range
     */
    public BigInteger scaledPeriod(int scale) {
        checkScale(scale, maxScale - INVERSION_BITS);
        // The divisor's error moves the quotient by about 2·period²/2^INVERSION_BITS < 1/2, and the floor by under 1.
        return BigInteger.ONE.shiftLeft(2 * scale + INVERSION_BITS).divide(frequency(scale + INVERSION_BITS));
    }

    /** Returns an integer less than 2 from 2^scale/period, for a scale from 0 to {@link #maxScale}. */
    BigInteger frequency(int scale) {
        return frequency.apply(scale);
    }

    int maxScale() {
        return maxScale;
    }

    /** Returns the period if it is rational. */
    @Nullable
    Rational ratio() {
        return ratio;
    }

    /** A rational period is p·2^twos/q, with p and q odd. Returns the length of p; for any other period, a huge one. */
    int numeratorBits() {
        return ratio == null ? ENDLESS : Rational.oddBits(ratio.numerator);
    }

    /** The same for q. */
    int denominatorBits() {
        return ratio == null ? ENDLESS : Rational.oddBits(ratio.denominator);
    }

    int twos() {
        return ratio == null ? 0 : ratio.twos();
    }

    /** Returns 1/period with a relative error under 2^-53 + 2^-73. */
    double roughFrequency() {
        return Math.scalb(frequency(ROUGH_SCALE).doubleValue(), -ROUGH_SCALE);
    }

    /** Returns n such that 2^(n-2) < 1/period < 2^n. */
    int frequencyExponent() {
        return frequency(ROUGH_SCALE).add(BigInteger.valueOf(2)).bitLength() - ROUGH_SCALE;
    }

    private static BigInteger parseSignificand(String hex) {
        String problem = "the significand must be a positive hexadecimal integer";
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

    /** The period is within a factor of 2 of 2^exponent. */
    private static void checkExponent(long exponent) {
        if (exponent < MIN_EXPONENT || exponent > MAX_EXPONENT) {
            throw new IllegalArgumentException("the period, about 2^" + exponent + ", is outside 1e-18 to 1e24");
        }
    }

    private static void checkScale(int scale, int available) {
        int limit = Math.min(available, MAX_PUBLIC_SCALE);
        if (scale < 0 || scale > limit) {
            throw new IllegalArgumentException("the scale must be from 0 to " + limit + ", but is " + scale);
        }
    }
}
