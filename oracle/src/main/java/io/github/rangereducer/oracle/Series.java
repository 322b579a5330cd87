package io.github.rangereducer.oracle;

import java.math.BigInteger;

/** Real constants from elementary series, in fixed point. Each is within 2^-6200 of the truth, relatively. */
public final class Series {
    public static final int BITS = 6400;

    private static final int HALVINGS = 64;

    private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(BITS);

    /** Euler's pi / 4 = atan(1/2) + atan(1/3). */
    public static final BigFloat PI =
            oddPowers(1, 2, -1).plus(oddPowers(1, 3, -1)).shift(2);

    private Series() {}

    public static BigFloat ratio(double numerator, double denominator) {
        return BigFloat.of(numerator).over(BigFloat.of(denominator), BITS);
    }

    public static BigFloat ln(int n) {
        return ln(n, 1);
    }

    /** ln(p/q) = 2 atanh((p - q) / (p + q)). */
    public static BigFloat ln(int p, int q) {
        return oddPowers(p - q, p + q, 1).shift(1);
    }

    public static BigFloat exp(int n) {
        return exp(BigFloat.of(n));
    }

    /** Taylor's series at x / 2^64, squared 64 times. */
    public static BigFloat exp(BigFloat x) {
        BigInteger small = x.shift(BITS - HALVINGS).nearestInteger();
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = UNIT;
        for (int i = 1; term.signum() != 0; i++) {
            sum = sum.add(term);
            term = term.multiply(small).shiftRight(BITS).divide(BigInteger.valueOf(i));
        }
        BigFloat power = new BigFloat(sum, -BITS);
        for (int i = 0; i < HALVINGS; i++) {
            power = power.times(power).roundToBits(BITS);
        }
        return power;
    }

    public static BigFloat sqrt(BigFloat square) {
        return sqrt(square, BITS);
    }

    /** By Heron's iteration, which doubles the 53 bits of the first guess each time. */
    public static BigFloat sqrt(BigFloat square, int wanted) {
        BigFloat root = BigFloat.of(Math.sqrt(square.toDouble()));
        for (int bits = 50; bits < wanted; bits *= 2) {
            root = root.plus(square.over(root, wanted)).shift(-1).roundToBits(wanted);
        }
        return root;
    }

    /** The sum of sign^i * (p/q)^(2i+1) / (2i+1): atan for sign -1, atanh for +1. */
    private static BigFloat oddPowers(long p, long q, int sign) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = UNIT.multiply(BigInteger.valueOf(p)).divide(BigInteger.valueOf(q));
        for (int odd = 1; power.signum() != 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(BigInteger.valueOf(sign * p * p)).divide(BigInteger.valueOf(q * q));
        }
        return new BigFloat(sum, -BITS);
    }
}
