package io.github.rangereducer.library;

import static io.github.rangereducer.library.Spelling.shortened;

import io.github.rangereducer.support.ExactPeriod;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns a user's numbers into an exact period. Each check comes before any work that grows with what it checks. */
final class CheckedPeriods {
    private static final int MAX_DIGITS = 10_000;
    private static final int DIGITS_ABOVE_ONE = 24;
    private static final int DIGITS_BELOW_ONE = 18;
    private static final BigInteger GREATEST = BigInteger.TEN.pow(DIGITS_ABOVE_ONE);
    private static final BigInteger INVERSE_OF_LEAST = BigInteger.TEN.pow(DIGITS_BELOW_ONE);
    private static final String IN_RANGE = "from 1e-" + DIGITS_BELOW_ONE + " to 1e" + DIGITS_ABOVE_ONE;

    /** No double or long is so near an end of the range of angular frequencies that these bits leave doubt. */
    private static final int FREQUENCY_SCALE = 256;

    private CheckedPeriods() {}

    static ExactPeriod of(double period) {
        return ofDoubles(period, 1, () -> Double.toString(period));
    }

    static ExactPeriod ofRatio(double numerator, double denominator) {
        return ofDoubles(numerator, denominator, () -> numerator + " / " + denominator);
    }

    static ExactPeriod of(long period) {
        return ofIntegers(BigInteger.valueOf(period), BigInteger.ONE, () -> Long.toString(period));
    }

    static ExactPeriod ofRatio(long numerator, long denominator) {
        return ofIntegers(
                BigInteger.valueOf(numerator), BigInteger.valueOf(denominator), () -> numerator + " / " + denominator);
    }

    static ExactPeriod ofRatio(long numerator, double denominator) {
        Supplier<String> value = () -> numerator + " / " + denominator;
        require(Double.isFinite(denominator), "finite", value);
        return ofScaled(BigInteger.valueOf(numerator), significand(denominator), -twos(denominator), value);
    }

    static ExactPeriod ofRatio(double numerator, long denominator) {
        Supplier<String> value = () -> numerator + " / " + denominator;
        require(Double.isFinite(numerator), "finite", value);
        return ofScaled(significand(numerator), BigInteger.valueOf(denominator), twos(numerator), value);
    }

    static ExactPeriod of(BigDecimal period) {
        checkLength("period", period);
        return ofDecimals(period, BigDecimal.ONE, () -> shortened(period));
    }

    static ExactPeriod ofRatio(BigDecimal numerator, BigDecimal denominator) {
        checkLength("numerator", numerator);
        checkLength("denominator", denominator);
        return ofDecimals(numerator, denominator, () -> shortened(numerator) + " / " + shortened(denominator));
    }

    /** The parts must not be much longer than a decimal may be. */
    static ExactPeriod ofIntegers(BigInteger numerator, BigInteger denominator) {
        return ofIntegers(numerator, denominator, () -> shortened(numerator) + " / " + shortened(denominator));
    }

    static ExactPeriod ofAngularFrequency(double omega) {
        if (!Double.isFinite(omega) || omega <= 0) {
            String wanted = Double.isFinite(omega) ? "positive" : "finite";
            throw new IllegalArgumentException("the angular frequency must be " + wanted + ", but is " + omega);
        }
        Supplier<String> value = () -> "2*pi / " + omega;
        // A little wider than the range, and within what ExactPeriod takes.
        require(omega > 0x1p-79 && omega < 0x1p64, IN_RANGE, value);
        return inRange(ExactPeriod.ofAngularFrequency(omega), value);
    }

    static ExactPeriod ofAngularFrequency(long omega) {
        if (omega <= 0) {
            throw new IllegalArgumentException("the angular frequency must be positive, but is " + omega);
        }
        return inRange(ExactPeriod.ofAngularFrequency(omega), () -> "2*pi / " + omega);
    }

    private static ExactPeriod inRange(ExactPeriod period, Supplier<String> value) {
        checkRange(BigInteger.ONE.shiftLeft(FREQUENCY_SCALE), period.scaledFrequency(FREQUENCY_SCALE), value);
        return period;
    }

    private static ExactPeriod ofDoubles(double numerator, double denominator, Supplier<String> value) {
        require(Double.isFinite(numerator) && Double.isFinite(denominator), "finite", value);
        return ofScaled(significand(numerator), significand(denominator), twos(numerator) - twos(denominator), value);
    }

    /** The ratio times 2^twos. */
    private static ExactPeriod ofScaled(
            BigInteger numerator, BigInteger denominator, int twos, Supplier<String> value) {
        return ofIntegers(numerator.shiftLeft(Math.max(twos, 0)), denominator.shiftLeft(Math.max(-twos, 0)), value);
    }

    /** The value over 2^{@link #twos}, which is an integer. */
    private static BigInteger significand(double value) {
        return BigInteger.valueOf((long) Math.scalb(value, -twos(value)));
    }

    private static int twos(double value) {
        return Math.getExponent(value) - 52;
    }

    private static ExactPeriod ofDecimals(BigDecimal numerator, BigDecimal denominator, Supplier<String> value) {
        checkSigns(numerator.signum(), denominator.signum(), value);
        long tens = (long) denominator.scale() - numerator.scale();
        // The digits cannot make up for a greater power of ten, which could take minutes to compute.
        require(Math.abs(tens) <= MAX_DIGITS + DIGITS_ABOVE_ONE, IN_RANGE, value);
        return ofIntegers(
                numerator.unscaledValue().multiply(BigInteger.TEN.pow((int) Math.max(tens, 0))),
                denominator.unscaledValue().multiply(BigInteger.TEN.pow((int) Math.max(-tens, 0))),
                value);
    }

    private static ExactPeriod ofIntegers(BigInteger numerator, BigInteger denominator, Supplier<String> value) {
        checkSigns(numerator.signum(), denominator.signum(), value);
        checkRange(numerator.abs(), denominator.abs(), value);
        // The slow paths find the exact multiples of a short ratio quickly.
        return ExactPeriod.inLowestTerms(numerator.abs(), denominator.abs());
    }

    private static void checkSigns(int numerator, int denominator, Supplier<String> value) {
        require(denominator != 0, "finite", value);
        require(numerator == denominator, "positive", value);
    }

    private static void checkRange(BigInteger numerator, BigInteger denominator, Supplier<String> value) {
        require(
                numerator.compareTo(denominator.multiply(GREATEST)) <= 0
                        && numerator.multiply(INVERSE_OF_LEAST).compareTo(denominator) >= 0,
                IN_RANGE,
                value);
    }

    static void checkLength(String name, BigDecimal number) {
        int bits = Objects.requireNonNull(number, name).unscaledValue().bitLength();
        // Counting the digits of a huge number is slow too.
        boolean isHuge = bits > 4 * MAX_DIGITS;
        if (isHuge || number.precision() > MAX_DIGITS) {
            String digits = isHuge ? "about " + Math.round(bits * Math.log10(2)) : "" + number.precision();
            throw new IllegalArgumentException(
                    "the " + name + " must have at most " + MAX_DIGITS + " digits, but has " + digits);
        }
    }

    private static void require(boolean holds, String wanted, Supplier<String> value) {
        if (!holds) {
            throw new IllegalArgumentException("the period must be " + wanted + ", but is " + value.get());
        }
    }
}
