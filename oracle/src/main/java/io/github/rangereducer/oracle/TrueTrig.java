package io.github.rangereducer.oracle;

import java.math.BigInteger;

/**
 * The sine, cosine and tangent of 2 pi x / period, to about 160 bits.
 *
 * <p>Each series is summed as its first term plus a correction, and that sum is exact. So a tiny angle that is itself
 * a rounding boundary, as with a period of 4 pi, still falls on the correct side.
 */
public final class TrueTrig {
    private static final int BITS = 192;
    private static final int TERMS = 24;
    private static final BigFloat TWO_PI = Series.PI.shift(1).roundToBits(256);
    private static final BigInteger[] INVERSE_FACTORIALS = inverseFactorials();

    private final double x;
    private final int quadrant;
    private final boolean onAxis;
    private final BigFloat sin;
    private final BigFloat cos;
    private final BigFloat tan;

    /** x must be finite. */
    public TrueTrig(Modulus period, double x) {
        this(period.turns(x), x);
    }

    /** For an argument of so many turns. Only the sign of x counts. */
    public TrueTrig(BigFloat turns, double x) {
        BigFloat angle = turns.centered(-2).times(TWO_PI).roundToBits(BITS - 16);
        BigFloat square = angle.times(angle).roundToBits(BITS);
        BigFloat cube = square.times(angle);
        BigFloat sinTail = tail(square, 3);
        BigFloat cosTail = tail(square, 2);
        BigFloat smallSin = angle.minus(cube.times(sinTail));
        BigFloat smallCos = BigFloat.ONE.minus(square.times(cosTail));
        this.x = x;
        this.quadrant = turns.shift(2).nearestInteger().intValue() & 3;
        this.onAxis = angle.signum() == 0;
        boolean swapped = quadrant % 2 == 1;
        BigFloat anySin = swapped ? smallCos : smallSin;
        BigFloat anyCos = swapped ? smallSin.negate() : smallCos;
        BigFloat anyTan = swapped
                ? (onAxis ? BigFloat.ZERO : anySin.over(anyCos, BITS))
                : angle.plus(cube.times(cosTail.minus(sinTail).over(smallCos.roundToBits(BITS), BITS)));
        // Far from an axis, dropping the last bits makes the rational values 1/2 and 1 exact.
        int kept = angle.exponent() < -8 ? 1 << 16 : 160;
        this.sin = (quadrant < 2 ? anySin : anySin.negate()).roundToBits(kept);
        this.cos = (quadrant < 2 ? anyCos : anyCos.negate()).roundToBits(kept);
        this.tan = anyTan.roundToBits(kept);
    }

    /** At x / period + phase turns. A zero angle has the sign of x only if there is no phase. */
    public static TrueTrig of(Modulus period, Argument x, double phase) {
        BigFloat turns = period.inTurns(x.exact()).plus(BigFloat.of(phase));
        return new TrueTrig(turns, phase == 0 ? x.sign() : turns.signum());
    }

    /** Whether the angle is a multiple of a right angle, so that every value is 0, 1, -1 or a pole. */
    public boolean onAxis() {
        return onAxis;
    }

    /** The value; zero stands in for a pole. */
    public BigFloat value(TrigFunction function) {
        return switch (function) {
            case SIN -> sin;
            case COS -> cos;
            case TAN -> tan;
        };
    }

    /** The correctly rounded value, with zeros and poles signed as IEEE 754 signs sinPi, cosPi and tanPi. */
    public double nearest(TrigFunction function, Binary format) {
        if (value(function).signum() != 0) {
            return format.round(value(function));
        }
        double zero = Math.copySign(0.0, x);
        return switch (function) {
            case SIN -> zero;
            case COS -> 0.0;
            case TAN -> new double[] {zero, Double.POSITIVE_INFINITY, -zero, Double.NEGATIVE_INFINITY}[quadrant];
        };
    }

    /** 1/first! - square/(first + 2)! + square^2/(first + 4)! - ... */
    private static BigFloat tail(BigFloat square, int first) {
        BigInteger fixed = square.shift(BITS).nearestInteger();
        int terms = square.exponent() < -BITS / TERMS ? BITS / -(square.exponent() + 1) + 1 : TERMS;
        BigInteger sum = BigInteger.ZERO;
        for (int i = Math.min(terms, TERMS) - 1; i >= 0; i--) {
            sum = INVERSE_FACTORIALS[first + 2 * i].subtract(sum.multiply(fixed).shiftRight(BITS));
        }
        return new BigFloat(sum, -BITS);
    }

    private static BigInteger[] inverseFactorials() {
        BigInteger[] inverses = new BigInteger[2 * TERMS + 2];
        inverses[0] = BigInteger.ONE.shiftLeft(BITS);
        for (int i = 1; i < inverses.length; i++) {
            inverses[i] = inverses[i - 1].divide(BigInteger.valueOf(i));
        }
        return inverses;
    }
}
