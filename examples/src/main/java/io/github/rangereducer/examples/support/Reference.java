package io.github.rangereducer.examples.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Slow, plain arithmetic that errors are measured against. It shares no code with what it measures. */
public final class Reference {
    /** Reducing the largest double cancels 309 digits, and the closest cases 20 more. */
    private static final int PI_DIGITS = 420;

    private static final MathContext SERIES = new MathContext(70);

    /** By Machin's formula, pi/4 = 4 atan(1/5) - atan(1/239). */
    public static final BigDecimal TWO_PI = new BigDecimal(
            atanOfInverse(5).shiftLeft(2).subtract(atanOfInverse(239)).shiftLeft(3), PI_DIGITS);

    private Reference() {}

    /** Returns the given fraction of a turn, in radians. */
    public static BigDecimal turns(long numerator, long denominator) {
        return TWO_PI.multiply(BigDecimal.valueOf(numerator))
                .divide(BigDecimal.valueOf(denominator), RoundingMode.HALF_EVEN);
    }

    /** Returns how far a value is from the exact one. */
    public static double error(double value, BigDecimal exact) {
        return new BigDecimal(value).subtract(exact).abs().doubleValue();
    }

    /** Returns x less the nearest multiple of the period. */
    private static BigDecimal remainder(BigDecimal x, BigDecimal period) {
        return x.subtract(period.multiply(x.divide(period, 0, RoundingMode.HALF_EVEN)));
    }

    /** Returns the sine to within 1e-65, for any x in the range of a double. */
    public static BigDecimal sin(BigDecimal x) {
        BigDecimal term = remainder(x, TWO_PI).round(SERIES);
        BigDecimal minusSquare = term.multiply(term, SERIES).negate();
        BigDecimal sum = term;
        // The first term left out is below pi^81 / 81!, or 1e-80.
        for (long n = 3; n < 81; n += 2) {
            term = term.multiply(minusSquare).divide(BigDecimal.valueOf(n * (n - 1)), SERIES);
            sum = sum.add(term, SERIES);
        }
        return sum;
    }

    /** Returns atan(1/n), scaled by 10^PI_DIGITS. */
    private static BigInteger atanOfInverse(int n) {
        BigInteger minusSquare = BigInteger.valueOf((long) -n * n);
        BigInteger power = BigInteger.TEN.pow(PI_DIGITS).divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        for (int odd = 1; power.signum() != 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.divide(minusSquare);
        }
        return sum;
    }
}
