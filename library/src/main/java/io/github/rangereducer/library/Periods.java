package io.github.rangereducer.library;

import io.github.rangereducer.FloatPeriodic;
import io.github.rangereducer.Periodic;
import java.math.BigDecimal;

/**
 * Ready-made periods, and periods that are known only at run time.
 *
 * <pre>{@code
 * Periods.degrees().sin(30);                       // 0.5
 * Periods.ofRatio(sampleRate, frequency).fillCosSin(sampleIndex, iq, 0, iq.length / 2);
 * Periods.of(pulsarPeriod).fraction(seconds, subseconds);
 * }</pre>
 *
 * <p>sin, cos, tan, the wraps and the oscillators are correctly rounded, and the quotient is exact.
 * Every argument is taken as exact, so a {@code double} means its binary value.
 *
 * <p>Instances are immutable and thread-safe, and run at good speed with or without hardware FMA. Making one costs
 * as much as a few hundred sines, so keep it if it is used often.
 *
 * <p>They are values too. Periods that are exactly equal are {@code equals}, {@code toString} spells the exact period as
 * the annotation would, and each is {@link java.io.Serializable}.
 */
public final class Periods {
    static {
        RuntimeCheck.run();
    }

    private Periods() {}

    /**
     * Returns the period 2π, for angles in radians.
     *
     * @return a shared instance
     */
    public static Periodic radians() {
        return ReadyMade_RadiansImpl.INSTANCE;
    }

    /**
     * Returns the period 360, for angles in degrees.
     *
     * @return a shared instance
     */
    public static Periodic degrees() {
        return ReadyMade_DegreesImpl.INSTANCE;
    }

    /**
     * Returns the period 1, for angles in turns.
     *
     * @return a shared instance
     */
    public static Periodic turns() {
        return ReadyMade_TurnsImpl.INSTANCE;
    }

    /**
     * Returns the period 2, for angles in half-turns, as in sinPi.
     *
     * @return a shared instance
     */
    public static Periodic halfTurns() {
        return ReadyMade_HalfTurnsImpl.INSTANCE;
    }

    /**
     * Returns the trigonometry of {@code float} values in radians.
     *
     * @return a shared instance
     */
    public static FloatPeriodic floatRadians() {
        return ReadyMade_FloatRadiansImpl.INSTANCE;
    }

    /**
     * Returns the trigonometry of {@code float} values in degrees.
     *
     * @return a shared instance
     */
    public static FloatPeriodic floatDegrees() {
        return ReadyMade_FloatDegreesImpl.INSTANCE;
    }

    /**
     * Returns the trigonometry of {@code float} values in turns.
     *
     * @return a shared instance
     */
    public static FloatPeriodic floatTurns() {
        return ReadyMade_FloatTurnsImpl.INSTANCE;
    }

    /**
     * Returns the trigonometry of {@code float} values in half-turns, as in sinPi.
     *
     * @return a shared instance
     */
    public static FloatPeriodic floatHalfTurns() {
        return ReadyMade_FloatHalfTurnsImpl.INSTANCE;
    }

    /**
     * Returns a period that is exactly a {@code double}. For a decimal such as 0.1, use {@link #of(BigDecimal)}.
     *
     * @param period from 1e-18 to 1e24
     * @return the period
     * @throws IllegalArgumentException if it is not positive, not finite or out of range
     */
    public static Periodic of(double period) {
        return RunTimePeriod.of(CheckedPeriods.of(period));
    }

    /**
     * Returns a whole period, such as the size of an FFT.
     *
     * @param period any positive value
     * @return the period
     * @throws IllegalArgumentException if it is not positive
     */
    public static Periodic of(long period) {
        return RunTimePeriod.of(CheckedPeriods.of(period));
    }

    /**
     * Returns a decimal period.
     *
     * @param period from 1e-18 to 1e24, with at most 10,000 digits
     * @return the period
     * @throws IllegalArgumentException if it is not positive, out of range or too long
     */
    public static Periodic of(BigDecimal period) {
        return RunTimePeriod.of(CheckedPeriods.of(period));
    }

    /**
     * Returns the exact ratio of two values, such as a sample rate over a frequency.
     *
     * @param numerator the dividend
     * @param denominator the divisor
     * @return the period
     * @throws IllegalArgumentException if the ratio is not from 1e-18 to 1e24, or a part is not finite
     */
    public static Periodic ofRatio(double numerator, double denominator) {
        return RunTimePeriod.of(CheckedPeriods.ofRatio(numerator, denominator));
    }

    /**
     * Returns the exact ratio of two values, such as a sample rate over a frequency.
     *
     * @param numerator the dividend
     * @param denominator the divisor
     * @return the period
     * @throws IllegalArgumentException if the ratio is not from 1e-18 to 1e24, or a part is not finite
     */
    public static Periodic ofRatio(long numerator, double denominator) {
        return RunTimePeriod.of(CheckedPeriods.ofRatio(numerator, denominator));
    }

    /**
     * Returns the exact ratio of two values, such as a sample rate over a frequency.
     *
     * @param numerator the dividend
     * @param denominator the divisor
     * @return the period
     * @throws IllegalArgumentException if the ratio is not from 1e-18 to 1e24, or a part is not finite
     */
    public static Periodic ofRatio(double numerator, long denominator) {
        return RunTimePeriod.of(CheckedPeriods.ofRatio(numerator, denominator));
    }

    /**
     * Returns the exact ratio of two values, such as a sample rate over a frequency.
     *
     * @param numerator the dividend
     * @param denominator the divisor
     * @return the period
     * @throws IllegalArgumentException if the ratio is not from 1e-18 to 1e24
     */
    public static Periodic ofRatio(long numerator, long denominator) {
        return RunTimePeriod.of(CheckedPeriods.ofRatio(numerator, denominator));
    }

    /**
     * Returns the exact ratio of two values, such as a sample rate over a frequency.
     *
     * @param numerator the dividend
     * @param denominator the divisor
     * @return the period
     * @throws IllegalArgumentException if the ratio is not from 1e-18 to 1e24, or a part has over 10,000 digits
     */
    public static Periodic ofRatio(BigDecimal numerator, BigDecimal denominator) {
        return RunTimePeriod.of(CheckedPeriods.ofRatio(numerator, denominator));
    }

    /**
     * Returns the period 2π/omega, so that {@code sin(x)} is the sine of the exact product omega·x.
     *
     * @param omega the radians in one unit of the argument
     * @return the period
     * @throws IllegalArgumentException if omega is not positive or not finite, or the period is not from 1e-18 to 1e24
     */
    public static Periodic ofAngularFrequency(double omega) {
        return RunTimePeriod.of(CheckedPeriods.ofAngularFrequency(omega));
    }

    /**
     * Returns the period 2π/omega, so that {@code sin(x)} is the sine of the exact product omega·x.
     *
     * @param omega the radians in one unit of the argument, with all its bits
     * @return the period
     * @throws IllegalArgumentException if omega is not positive, or the period is below 1e-18
     */
    public static Periodic ofAngularFrequency(long omega) {
        return RunTimePeriod.of(CheckedPeriods.ofAngularFrequency(omega));
    }
}
