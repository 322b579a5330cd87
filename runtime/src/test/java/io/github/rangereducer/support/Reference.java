package io.github.rangereducer.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;

/** Plain decimal trigonometry that shares nothing with the code under test. */
final class Reference {
    static final MathContext WIDE = new MathContext(1200);
    static final BigDecimal TWO = BigDecimal.valueOf(2);
    static final BigDecimal TWO_PI = gaussLegendrePi().multiply(TWO);

    private Reference() {}

    /** The function of an angle in turns, computed with that many digits after the whole turns are removed. */
    static BigDecimal evaluate(TrigFunction function, BigDecimal turns, int digits) {
        MathContext context = new MathContext(digits);
        BigDecimal fraction = turns.subtract(turns.setScale(0, RoundingMode.HALF_EVEN));
        BigDecimal angle = fraction.round(context).multiply(TWO_PI.round(context), context);
        return switch (function) {
            case SIN -> taylor(angle, 1, context);
            case COS -> taylor(angle, 0, context);
            case TAN -> taylor(angle, 1, context).divide(taylor(angle, 0, context), context);
        };
    }

    /** Whether the exact value has the result's sign, and lies between the midpoints on either side of it. */
    static boolean isNearest(double result, BigDecimal exact, ResultFormat format) {
        if (Double.isNaN(result) || Math.copySign(1, result) != exact.signum()) {
            return false;
        }
        boolean wide = format == ResultFormat.BINARY64;
        DoubleUnaryOperator ulp = wide ? Math::ulp : value -> Math.ulp((float) value);
        double magnitude = Math.abs(result);
        double below = wide ? Math.nextDown(magnitude) : Math.nextDown((float) magnitude);
        boolean aboveLower = exact.abs().compareTo(midpointAbove(below, ulp)) > 0;
        return aboveLower && (Double.isInfinite(result) || exact.abs().compareTo(midpointAbove(magnitude, ulp)) < 0);
    }

    static BigDecimal scalb(BigInteger value, int exponent) {
        return exponent >= 0
                ? new BigDecimal(value.shiftLeft(exponent))
                : new BigDecimal(value.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    private static BigDecimal midpointAbove(double value, DoubleUnaryOperator ulp) {
        return new BigDecimal(value).add(new BigDecimal(ulp.applyAsDouble(value)).multiply(new BigDecimal("0.5")));
    }

    private static BigDecimal taylor(BigDecimal angle, int firstPower, MathContext context) {
        BigDecimal square = angle.multiply(angle, context);
        BigDecimal term = angle.pow(firstPower);
        BigDecimal negligible = term.abs().scaleByPowerOfTen(-context.getPrecision());
        BigDecimal sum = BigDecimal.ZERO;
        for (long n = firstPower + 2L; term.abs().compareTo(negligible) > 0; n += 2) {
            sum = sum.add(term, context);
            term = term.multiply(square).divide(BigDecimal.valueOf(n * (1 - n)), context);
        }
        return sum;
    }

    private static BigDecimal gaussLegendrePi() {
        BigDecimal a = BigDecimal.ONE;
        BigDecimal b = new BigDecimal("0.5").sqrt(WIDE);
        BigDecimal t = new BigDecimal("0.25");
        for (int i = 0; i < 11; i++) {
            BigDecimal mean = a.add(b).divide(TWO, WIDE);
            b = a.multiply(b, WIDE).sqrt(WIDE);
            t = t.subtract(a.subtract(mean).pow(2).multiply(TWO.pow(i)), WIDE);
            a = mean;
        }
        return a.pow(2).divide(t, WIDE);
    }
}
