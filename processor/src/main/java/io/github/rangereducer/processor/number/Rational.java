package io.github.rangereducer.processor.number;

import java.math.BigInteger;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = new Rational(BigInteger.ONE, BigInteger.TWO);

    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("zero denominator");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public static Rational of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    public static Rational of(BigInteger integer) {
        return new Rational(integer, BigInteger.ONE);
    }

    public static Rational of(Dyadic value) {
        return new Rational(
                value.significand().shiftLeft(Math.max(0, value.exponent())),
                BigInteger.ONE.shiftLeft(Math.max(0, -value.exponent())));
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    /** The length in bits of the longer of the numerator and the denominator. */
    public int size() {
        return Math.max(numerator.abs().bitLength(), denominator.bitLength());
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    public BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    public Rational add(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational multiply(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** Whether the power is certain to have a numerator or denominator of more than this many bits. */
    public boolean powerExceeds(BigInteger exponent, int bits) {
        return exponent.abs().multiply(BigInteger.valueOf(size() - 1L)).compareTo(BigInteger.valueOf(bits)) >= 0;
    }

    /** A power of a value that is not zero, which {@link #powerExceeds} has shown to be of modest size. */
    public Rational power(BigInteger exponent) {
        // Only the parity matters for 1 and -1, whose exponent can be huge.
        int count = size() == 1 ? (exponent.testBit(0) ? 1 : 0) : exponent.abs().intValueExact();
        BigInteger top = numerator.pow(count);
        BigInteger bottom = denominator.pow(count);
        return exponent.signum() < 0 ? new Rational(bottom, top) : new Rational(top, bottom);
    }

    public String text() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    public boolean is(Dyadic value) {
        return value.multiply(Dyadic.of(denominator)).compareTo(Dyadic.of(numerator)) == 0;
    }

    /** The value with a relative error below 2^-bits, and none where it has a finite binary form that short. */
    public Dyadic approximate(int bits) {
        return Dyadic.of(numerator).divide(Dyadic.of(denominator), bits);
    }
}
