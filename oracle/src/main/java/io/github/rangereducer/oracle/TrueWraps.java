package io.github.rangereducer.oracle;

import java.math.BigInteger;

/** The wraps of one argument. A value that is a binary fraction, such as a rounding tie, is exact. */
public final class TrueWraps {
    private final Modulus period;
    private final double sign;
    private final BigInteger quotient;
    private final BigFloat fraction;
    private final BigFloat above;
    private final BigFloat below;

    public TrueWraps(Modulus period, Argument x) {
        BigFloat turns = period.inTurns(x.exact());
        this.period = period;
        sign = Math.copySign(1, x.sign());
        quotient = turns.floor();
        fraction = turns.minus(BigFloat.of(quotient));
        above = period.less(x.exact(), quotient);
        below = period.less(x.exact(), quotient.add(BigInteger.ONE));
    }

    /** The floor of x / period. */
    public BigInteger quotient() {
        return quotient;
    }

    public BigFloat value(WrapFunction function) {
        if (!function.isCentered()) {
            return function == WrapFunction.MOD ? above : fraction;
        }
        int side = fraction.minus(BigFloat.of(0.5)).signum();
        boolean tieGoesUp = function == WrapFunction.REMAINDER && sign > 0;
        return side < 0 || (side == 0 && tieGoesUp) ? above : below;
    }

    /** The nearest value, ties to even, held inside the interval. A centred zero has the sign of x. */
    public double nearest(WrapFunction function, Binary format) {
        BigFloat value = value(function);
        if (value.signum() == 0) {
            return function.isCentered() ? sign * 0.0 : 0.0;
        }
        return Math.max(least(function, format), Math.min(format.round(value), greatest(function, format)));
    }

    public double least(WrapFunction function, Binary format) {
        return function.isCentered() ? -greatest(WrapFunction.REMAINDER, format) : 0.0;
    }

    public double greatest(WrapFunction function, Binary format) {
        if (!function.isCentered()) {
            return format.nextDown(function == WrapFunction.MOD ? format.round(period.precise()) : 1);
        }
        BigFloat half = period.precise().shift(-1);
        double nearest = format.round(half);
        int side = BigFloat.of(nearest).minus(half).signum();
        return side > 0 || (side == 0 && function == WrapFunction.CENTERED_MOD) ? format.nextDown(nearest) : nearest;
    }

    /** How far the value is from the nearest midpoint of the format, as a share of the value; 1 for a zero. */
    public double distanceFromTie(WrapFunction function, Binary format) {
        BigFloat value = value(function).abs();
        if (value.signum() == 0) {
            return 1;
        }
        int ulp = format.ulpExponent(value);
        return value.minus(BigFloat.ONE.shift(ulp - 1))
                .centered(ulp)
                .abs()
                .over(value, 53)
                .toDouble();
    }
}
