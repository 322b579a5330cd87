package io.github.rangereducer.processor.number;

import java.math.BigInteger;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) {
    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("zero denominator");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public boolean is(Dyadic value) {
        return value.multiply(Dyadic.of(denominator)).compareTo(Dyadic.of(numerator)) == 0;
    }

    /** The value with a relative error below 2^-bits, and none where it has a finite binary form that short. */
    public Dyadic approximate(int bits) {
        return Dyadic.of(numerator).divide(Dyadic.of(denominator), bits);
    }
}
