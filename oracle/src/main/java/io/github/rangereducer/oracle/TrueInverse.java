package io.github.rangereducer.oracle;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The true value of an inverse function, in any unit. Each is the angle of a point, by Euler's series. */
public final class TrueInverse {
    private static final int FIRST_BITS = 160;

    /** Beside an axis, an angle can be within 2^-2400 of a tie. One that is in doubt at this many bits is a tie. */
    private static final int LAST_BITS = 16 * FIRST_BITS;

    private static final int GUARD_BITS = 32;

    private final InverseFunction function;
    private final double[] arguments;
    private final Map<Integer, BigFloat> turns = new ConcurrentHashMap<>();

    public TrueInverse(InverseFunction function, double... arguments) {
        this.function = function;
        this.arguments = arguments.clone();
    }

    /** The call with its correctly rounded result. */
    public InverseCase in(Modulus period, Binary format) {
        return new InverseCase(function, arguments, nearest(period, format));
    }

    public double nearest(Modulus period, Binary format) {
        double estimate = function.estimate(arguments);
        if (Double.isNaN(estimate)) {
            return estimate;
        }
        for (int bits = FIRST_BITS; ; bits *= 2) {
            BigFloat size = turns(bits).times(period.precise().roundToBits(bits + GUARD_BITS));
            BigFloat doubt = size.shift(-bits);
            if (bits == LAST_BITS || format.round(size.minus(doubt)) == format.round(size.plus(doubt))) {
                return Math.copySign(format.round(size.roundToBits(bits)), estimate);
            }
        }
    }

    /** The size of the angle in turns, with a relative error well under 2^-bits. */
    public BigFloat turns(int bits) {
        return turns.computeIfAbsent(bits, key -> compute(bits + GUARD_BITS));
    }

    private BigFloat compute(int bits) {
        double first = arguments[0];
        if (function == InverseFunction.ASIN || function == InverseFunction.ACOS) {
            BigFloat given = BigFloat.of(first).abs();
            BigFloat square = BigFloat.ONE.minus(given.times(given));
            BigFloat other = square.signum() == 0 ? square : Series.sqrt(square, bits);
            return function == InverseFunction.ASIN
                    ? ofPoint(given, other, false, bits)
                    : ofPoint(other, given, first < 0, bits);
        }
        double second = function == InverseFunction.ATAN ? 1 : arguments[1];
        boolean isFar = Double.isInfinite(first) || Double.isInfinite(second);
        return ofPoint(size(first, isFar), size(second, isFar), Math.copySign(1, second) < 0, bits);
    }

    /** Beside an infinity, any finite coordinate counts as zero. */
    private static BigFloat size(double coordinate, boolean isFar) {
        return BigFloat.of(isFar ? (Double.isInfinite(coordinate) ? 1 : 0) : Math.abs(coordinate));
    }

    private static BigFloat ofPoint(BigFloat height, BigFloat width, boolean isLeft, int bits) {
        BigFloat right = height.exceeds(width)
                ? BigFloat.of(0.25).minus(ofSlope(width, height, bits))
                : ofSlope(height, width, bits);
        return isLeft ? BigFloat.of(0.5).minus(right) : right;
    }

    /** With z = a^2 / (a^2 + b^2), the arctangent of a / b is z b / a (1 + 2/3 z + 2/3 4/5 z^2 + ...). */
    private static BigFloat ofSlope(BigFloat a, BigFloat b, int bits) {
        if (a.signum() == 0) {
            return a;
        }
        BigFloat squares = a.times(a).plus(b.times(b)).roundToBits(bits);
        BigInteger z = a.times(a).over(squares, bits).shift(bits).floor();
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = BigInteger.ONE.shiftLeft(bits);
        for (long even = 2; term.signum() > 0; even += 2) {
            sum = sum.add(term);
            term = term.multiply(z)
                    .shiftRight(bits)
                    .multiply(BigInteger.valueOf(even))
                    .divide(BigInteger.valueOf(even + 1));
        }
        BigFloat turn = Series.PI.shift(1).roundToBits(bits);
        return new BigFloat(sum, -bits).times(a).times(b).over(squares.times(turn), bits);
    }
}
