package io.github.rangereducer.oracle;

import java.math.BigInteger;

/** The oracle's number, {@code digits * 2^scale}. Sums and products are exact. */
public final class BigFloat {
    public static final BigFloat ZERO = of(0);
    public static final BigFloat ONE = of(1);

    private final BigInteger digits;
    private final int scale;

    public BigFloat(BigInteger digits, int scale) {
        this.digits = digits;
        this.scale = digits.signum() == 0 ? 0 : scale;
    }

    public static BigFloat of(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(value + " is not finite");
        }
        int scale = Math.getExponent(value) - 52;
        return new BigFloat(BigInteger.valueOf((long) Math.scalb(value, -scale)), scale);
    }

    public static BigFloat of(long value) {
        return of(BigInteger.valueOf(value));
    }

    public static BigFloat of(BigInteger value) {
        return new BigFloat(value, 0);
    }

    public BigFloat plus(BigFloat other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        int common = Math.min(scale, other.scale);
        return new BigFloat(digits.shiftLeft(scale - common).add(other.digits.shiftLeft(other.scale - common)), common);
    }

    public BigFloat minus(BigFloat other) {
        return plus(other.negate());
    }

    public BigFloat times(BigFloat other) {
        return new BigFloat(digits.multiply(other.digits), scale + other.scale);
    }

    /** The quotient, truncated after at least this many bits. */
    public BigFloat over(BigFloat divisor, int bits) {
        int shift = Math.max(0, bits + 1 + divisor.digits.bitLength() - digits.bitLength());
        return new BigFloat(digits.shiftLeft(shift).divide(divisor.digits), scale - shift - divisor.scale);
    }

    /** This times 2^power. */
    public BigFloat shift(int power) {
        return new BigFloat(digits, scale + power);
    }

    public BigFloat negate() {
        return new BigFloat(digits.negate(), scale);
    }

    public BigFloat abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return digits.signum();
    }

    public boolean exceeds(BigFloat other) {
        return minus(other).signum() > 0;
    }

    /** The floor of log2 of the magnitude; for zero, a number below every other result. */
    public int exponent() {
        return signum() == 0 ? Integer.MIN_VALUE / 2 : digits.abs().bitLength() - 1 + scale;
    }

    public BigInteger floor() {
        return digits.shiftLeft(scale);
    }

    /** The nearest integer, with ties to even. */
    public BigInteger nearestInteger() {
        BigInteger floor = floor();
        if (scale >= 0 || !digits.testBit(-scale - 1)) {
            return floor;
        }
        boolean tie = digits.getLowestSetBit() == -scale - 1;
        return tie && !floor.testBit(0) ? floor : floor.add(BigInteger.ONE);
    }

    /** The nearest multiple of 2^power. */
    public BigFloat roundToMultiple(int power) {
        return scale >= power ? this : new BigFloat(shift(-power).nearestInteger(), power);
    }

    public BigFloat roundToBits(int bits) {
        return roundToMultiple(exponent() + 1 - bits);
    }

    /** This minus the nearest multiple of 2^power. */
    public BigFloat centered(int power) {
        return minus(roundToMultiple(power));
    }

    /** The nearest double. */
    public double toDouble() {
        if (signum() == 0) {
            return 0;
        }
        int power = Math.max(exponent(), Double.MIN_EXPONENT) - 52;
        return Math.copySign(Math.scalb(shift(-power).nearestInteger().doubleValue(), power), signum());
    }

    @Override
    public String toString() {
        double head = toDouble();
        return Double.toHexString(head)
                + (Double.isFinite(head)
                        ? " + " + Double.toHexString(minus(of(head)).toDouble())
                        : "");
    }
}
