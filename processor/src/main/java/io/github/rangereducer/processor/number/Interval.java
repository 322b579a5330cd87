package io.github.rangereducer.processor.number;

import java.math.BigInteger;
import java.util.Optional;

/** An interval that contains a real number. Its ends are rounded outwards to {@code precision} significant bits. */
public record Interval(Dyadic low, Dyadic high, int precision) {
    public Interval {
        low = roundDown(low, precision);
        high = roundDown(high.negate(), precision).negate();
    }

    public static Interval of(Rational value, int precision) {
        Dyadic numerator = Dyadic.of(value.numerator());
        return value.isInteger()
                ? new Interval(numerator, numerator, precision)
                : around(value.approximate(precision), precision);
    }

    /** Encloses a number of which this is an approximation with a relative error below 2^-precision. */
    public static Interval around(Dyadic approximation, int precision) {
        Dyadic error = approximation.abs().scale(1 - precision);
        return new Interval(approximation.subtract(error), approximation.add(error), precision);
    }

    private static Dyadic roundDown(Dyadic x, int bits) {
        int dropped = x.significand().abs().bitLength() - bits;
        return dropped <= 0 ? x : new Dyadic(x.significand().shiftRight(dropped), x.exponent() + dropped);
    }

    public Dyadic width() {
        return high.subtract(low);
    }

    public Dyadic middle() {
        return low.add(high).scale(-1);
    }

    /** The largest absolute value inside. */
    public Dyadic magnitude() {
        return max(low.abs(), high.abs());
    }

    /** A number of bits b such that the width is below 2^-b times anything inside; 0 if zero is inside. */
    public int accuracy() {
        if (low.signum() * high.signum() <= 0) {
            return 0;
        }
        Dyadic width = width();
        return width.isZero() ? precision : Math.min(low.log2Ufp(), high.log2Ufp()) - width.log2Ufp() - 1;
    }

    public Interval negate() {
        return new Interval(high.negate(), low.negate(), precision);
    }

    public Interval add(Interval other) {
        return new Interval(low.add(other.low), high.add(other.high), precision);
    }

    public Interval multiply(Interval other) {
        Dyadic a = low.multiply(other.low);
        Dyadic b = low.multiply(other.high);
        Dyadic c = high.multiply(other.low);
        Dyadic d = high.multiply(other.high);
        return new Interval(min(min(a, b), min(c, d)), max(max(a, b), max(c, d)), precision);
    }

    /** Zero must be outside. */
    public Interval reciprocal() {
        return new Interval(
                around(Dyadic.ONE.divide(high, precision), precision).low,
                around(Dyadic.ONE.divide(low, precision), precision).high,
                precision);
    }

    /** Zero must be outside. */
    public Interval power(int exponent) {
        if (exponent <= 0) {
            return exponent == 0 ? of(Rational.ONE, precision) : reciprocal().power(-exponent);
        }
        Interval half = power(exponent / 2);
        Interval square = half.multiply(half);
        return exponent % 2 == 0 ? square : square.multiply(this);
    }

    // Each function below is evaluated at the low end only, and its slope bounds the other.

    /** Everything inside must be positive. */
    public Interval sqrt() {
        int scale = Math.floorDiv(low.log2Ufp(), 2) - precision;
        Dyadic root = new Dyadic(Apfloats.root(low.scale(-2 * scale).floor(), 2), scale);
        // root <= sqrt(low) <= sqrt(high), so sqrt(high) = high / sqrt(high) <= high / root.
        return new Interval(root, around(high.divide(root, precision), precision).high, precision);
    }

    /** The width must be at most 1/2, and the magnitude below 2^15. */
    public Interval exp() {
        Dyadic start = new Dyadic(low.scale(precision).floor(), -precision);
        Interval atStart = around(Apfloats.exp(start, precision + 1), precision);
        // e^d <= 1 + 2d for 0 <= d <= 1.
        Dyadic growth = Dyadic.ONE.add(high.subtract(start).scale(1));
        return new Interval(atStart.low, atStart.high.multiply(growth), precision);
    }

    /** Everything inside must be positive. */
    public Interval ln() {
        Dyadic atLow = Apfloats.ln(low, precision);
        Dyadic error = Dyadic.powerOfTwo(-precision);
        // ln(high) - ln(low) <= width / low <= width / ufp(low).
        Dyadic growth = width().scale(-low.log2Ufp());
        return new Interval(atLow.subtract(error), atLow.add(error).add(growth), precision);
    }

    /**
     * A fraction inside whose numerator and denominator have at most this many bits together. Everything inside must be
     * positive, and {@code bits} below the accuracy: such a fraction is then a convergent of the low end (Legendre).
     */
    public Optional<Rational> simpleFraction(int bits) {
        Rational start = Rational.of(low);
        BigInteger[] remainders = {start.numerator(), start.denominator()};
        BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
        while (remainders[1].signum() != 0) {
            BigInteger[] step = remainders[0].divideAndRemainder(remainders[1]);
            BigInteger p = step[0].multiply(last[0]).add(before[0]);
            BigInteger q = step[0].multiply(last[1]).add(before[1]);
            if (p.bitLength() + q.bitLength() > bits) {
                break;
            }
            if (low.multiply(Dyadic.of(q)).compareTo(Dyadic.of(p)) <= 0
                    && high.multiply(Dyadic.of(q)).compareTo(Dyadic.of(p)) >= 0) {
                return Optional.of(new Rational(p, q));
            }
            remainders = new BigInteger[] {remainders[1], step[1]};
            before = last;
            last = new BigInteger[] {p, q};
        }
        return Optional.empty();
    }

    private static Dyadic min(Dyadic a, Dyadic b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    private static Dyadic max(Dyadic a, Dyadic b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
