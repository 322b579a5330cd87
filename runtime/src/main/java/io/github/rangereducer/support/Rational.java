package io.github.rangereducer.support;

import java.math.BigInteger;

/** The exact number numerator/denominator·2^exponent. The denominator is positive, and nothing is cancelled. */
final class Rational {
    final BigInteger numerator;
    final BigInteger denominator;
    final int exponent;

    Rational(BigInteger numerator, BigInteger denominator, int exponent) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.exponent = exponent;
    }

    static Rational of(BigInteger integer) {
        return new Rational(integer, BigInteger.ONE, 0);
    }

    static Rational of(double x) {
        return new Rational(
                BigInteger.valueOf(Doubles.significand(x)), BigInteger.ONE, x == 0 ? 0 : Doubles.exponent(x));
    }

    Rational plus(double x) {
        return x == 0 ? this : plus(of(x));
    }

    Rational plus(Rational other) {
        int common = Math.min(exponent, other.exponent);
        BigInteger left = numerator.multiply(other.denominator).shiftLeft(exponent - common);
        BigInteger right = other.numerator.multiply(denominator).shiftLeft(other.exponent - common);
        return new Rational(left.add(right), denominator.multiply(other.denominator), common);
    }

    Rational minus(Rational other) {
        return plus(new Rational(other.numerator.negate(), other.denominator, other.exponent));
    }

    Rational times(Rational other) {
        return new Rational(
                numerator.multiply(other.numerator),
                denominator.multiply(other.denominator),
                exponent + other.exponent);
    }

    Rational times(BigInteger factor) {
        return new Rational(numerator.multiply(factor), denominator, exponent);
    }

    Rational timesPowerOfTwo(int power) {
        return new Rational(numerator, denominator, exponent + power);
    }

    Rational over(Rational positive) {
        return new Rational(
                numerator.multiply(positive.denominator),
                denominator.multiply(positive.numerator),
                exponent - positive.exponent);
    }

    /** The same number as a ratio of odd integers with no common factor, or as 0/1. */
    Rational cancelled() {
        if (signum() == 0) {
            return of(BigInteger.ZERO);
        }
        BigInteger above = numerator.shiftRight(numerator.getLowestSetBit());
        BigInteger below = denominator.shiftRight(denominator.getLowestSetBit());
        if (Math.max(above.bitLength(), below.bitLength()) >= Long.SIZE) {
            BigInteger common = above.gcd(below);
            return new Rational(above.divide(common), below.divide(common), twos());
        }
        // BigInteger's gcd would take most of the time of a new period.
        long common = gcdOfOdd(Math.abs(above.longValue()), below.longValue());
        return new Rational(
                BigInteger.valueOf(above.longValue() / common), BigInteger.valueOf(below.longValue() / common), twos());
    }

    private static long gcdOfOdd(long first, long second) {
        long a = first;
        long b = second;
        while (a != b) {
            long difference = a - b;
            long sign = difference >> (Long.SIZE - 1);
            b += difference & sign;
            a = ((difference ^ sign) - sign) >> Long.numberOfTrailingZeros(difference);
        }
        return a;
    }

    /** Returns n such that this, if not zero, is between 2^(n-1) and 2^(n+1) in size. */
    int roughExponent() {
        return numerator.abs().bitLength() - denominator.bitLength() + exponent;
    }

    int signum() {
        return numerator.signum();
    }

    /** Returns n such that this, if not zero, is 2^n times a ratio of odd integers. */
    int twos() {
        return exponent + numerator.getLowestSetBit() - denominator.getLowestSetBit();
    }

    /** Returns the length of a positive integer without its factors of two. */
    static int oddBits(BigInteger value) {
        return value.bitLength() - value.getLowestSetBit();
    }

    BigInteger floor() {
        // Nested floors equal one floor. For a negative n, floor(n/d) = ~(~n/d).
        BigInteger scaled = numerator.shiftLeft(exponent);
        if (denominator.equals(BigInteger.ONE)) {
            return scaled;
        }
        return scaled.signum() < 0 ? scaled.not().divide(denominator).not() : scaled.divide(denominator);
    }

    boolean isInteger() {
        return plus(of(floor().negate())).signum() == 0;
    }

    double toDouble() {
        return round(ResultFormat.BINARY64);
    }

    /** Rounds to nearest, and a tie to even. */
    double round(ResultFormat format) {
        return signum() == 0 ? 0 : signum() * format.round(numerator.abs(), denominator, exponent);
    }
}
