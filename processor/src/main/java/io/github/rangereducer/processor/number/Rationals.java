package io.github.rangereducer.processor.number;

import java.math.BigInteger;

/** Arithmetic on fractions. */
public final class Rationals {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HALF = new Rational(BigInteger.ONE, BigInteger.TWO);

    private Rationals() {}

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

    public static int signum(Rational a) {
        return a.numerator().signum();
    }

    public static boolean isInteger(Rational a) {
        return a.denominator().equals(BigInteger.ONE);
    }

    /** The length in bits of the longer of the numerator and the denominator. */
    public static int size(Rational a) {
        return Math.max(a.numerator().abs().bitLength(), a.denominator().bitLength());
    }

    public static int compare(Rational a, Rational b) {
        return a.numerator().multiply(b.denominator()).compareTo(b.numerator().multiply(a.denominator()));
    }

    public static BigInteger floor(Rational a) {
        return a.numerator().subtract(a.numerator().mod(a.denominator())).divide(a.denominator());
    }

    public static Rational add(Rational a, Rational b) {
        return new Rational(
                a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator()));
    }

    public static Rational multiply(Rational a, Rational b) {
        return new Rational(
                a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator()));
    }

    /** Whether the power is certain to have a numerator or denominator of more than this many bits. */
    public static boolean powerExceeds(Rational base, BigInteger exponent, int bits) {
        return exponent.abs().multiply(BigInteger.valueOf(size(base) - 1L)).compareTo(BigInteger.valueOf(bits)) >= 0;
    }

    /** A power of a non-zero base, which {@link #powerExceeds} has shown to be of modest size. */
    public static Rational power(Rational base, BigInteger exponent) {
        // Only the parity matters for 1 and -1, whose exponent can be huge.
        int count =
                size(base) == 1 ? (exponent.testBit(0) ? 1 : 0) : exponent.abs().intValueExact();
        BigInteger top = base.numerator().pow(count);
        BigInteger bottom = base.denominator().pow(count);
        return exponent.signum() < 0 ? new Rational(bottom, top) : new Rational(top, bottom);
    }

    public static String text(Rational a) {
        return isInteger(a) ? a.numerator().toString() : a.numerator() + "/" + a.denominator();
    }
}
