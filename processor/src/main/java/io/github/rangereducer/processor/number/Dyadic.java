package io.github.rangereducer.processor.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An exact number {@code significand * 2^exponent}. The significand is odd or zero, so equal values are equal. */
public record Dyadic(BigInteger significand, int exponent) implements Comparable<Dyadic> {
    public static final Dyadic ZERO = of(0);
    public static final Dyadic ONE = of(1);

    public Dyadic {
        int zeros = significand.getLowestSetBit();
        exponent = zeros < 0 ? 0 : Math.addExact(exponent, zeros);
        significand = zeros <= 0 ? significand : significand.shiftRight(zeros);
    }

    public static Dyadic of(BigInteger integer) {
        return new Dyadic(integer, 0);
    }

    /** The exact value of a finite double. */
    public static Dyadic of(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(value + " is not finite");
        }
        int exponent = Math.getExponent(value) - 52;
        return new Dyadic(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    public static Dyadic powerOfTwo(int exponent) {
        return new Dyadic(BigInteger.ONE, exponent);
    }

    public int signum() {
        return significand.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    /** log2 of ufp, the weight of the highest set bit. The value must not be zero. */
    public int log2Ufp() {
        return exponent + significand.abs().bitLength() - 1;
    }

    public Dyadic negate() {
        return new Dyadic(significand.negate(), exponent);
    }

    public Dyadic abs() {
        return signum() < 0 ? negate() : this;
    }

    /** This times 2^power. */
    public Dyadic scale(int power) {
        return new Dyadic(significand, Math.addExact(exponent, power));
    }

    public Dyadic add(Dyadic other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int low = Math.min(exponent, other.exponent);
        return new Dyadic(
                significand.shiftLeft(exponent - low).add(other.significand.shiftLeft(other.exponent - low)), low);
    }

    public Dyadic subtract(Dyadic other) {
        return add(other.negate());
    }

    public Dyadic multiply(Dyadic other) {
        return new Dyadic(significand.multiply(other.significand), Math.addExact(exponent, other.exponent));
    }

    /** The quotient, cut towards zero, with a relative error below 2^-bits. */
    public Dyadic divide(Dyadic divisor, int bits) {
        int shift = Math.max(0, bits + 2 + divisor.significand.bitLength() - significand.bitLength());
        return new Dyadic(
                significand.shiftLeft(shift).divide(divisor.significand), exponent - shift - divisor.exponent);
    }

    public BigInteger floor() {
        return significand.shiftLeft(exponent);
    }

    /** The nearest multiple of 2^power, ties to even. */
    public Dyadic roundToMultiple(int power) {
        int dropped = power - exponent;
        if (dropped <= 0) {
            return this;
        }
        BigInteger below = significand.shiftRight(dropped);
        // The significand is odd, so only a single dropped bit can be a tie.
        boolean up = dropped == 1 ? below.testBit(0) : significand.testBit(dropped - 1);
        return new Dyadic(up ? below.add(BigInteger.ONE) : below, power);
    }

    /** The nearest number of this many significant bits, ties to even. */
    public Dyadic round(int bits) {
        return isZero() ? this : roundToMultiple(log2Ufp() - bits + 1);
    }

    /** The nearest double, ties to even. */
    public double toDouble() {
        if (isZero()) {
            return 0;
        }
        Dyadic rounded = roundToMultiple(log2UlpAsDouble());
        return Math.scalb(rounded.significand.doubleValue(), rounded.exponent);
    }

    /** The least double that is at least the absolute value. */
    public double absUp() {
        boolean isExact = isZero() || (log2Ufp() <= Double.MAX_EXPONENT && exponent >= log2UlpAsDouble());
        return isExact ? absDown() : Math.nextUp(absDown());
    }

    /** The greatest double that is at most the absolute value. */
    public double absDown() {
        if (isZero() || log2Ufp() > Double.MAX_EXPONENT) {
            return isZero() ? 0 : Double.MAX_VALUE;
        }
        int ulp = log2UlpAsDouble();
        return Math.scalb((double) significand.abs().shiftLeft(exponent - ulp).longValue(), ulp);
    }

    private int log2UlpAsDouble() {
        return Precision.DOUBLE.log2Ulp(log2Ufp());
    }

    @Override
    public int compareTo(Dyadic other) {
        return subtract(other).signum();
    }

    /** Written out for the same reason as {@link Precision#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dyadic that && exponent == that.exponent && significand.equals(that.significand);
    }

    @Override
    public int hashCode() {
        return 31 * significand.hashCode() + exponent;
    }
}
