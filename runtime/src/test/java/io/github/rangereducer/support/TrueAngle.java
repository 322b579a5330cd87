package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The sine and cosine of x/period + phase turns, by {@link Reference}. On an axis, one of them is exactly zero. */
record TrueAngle(BigDecimal sin, BigDecimal cos, boolean negative, MathContext context) {
    static TrueAngle of(TestPeriod period, BigDecimal x, double phase) {
        BigDecimal quarter = period.length().multiply(new BigDecimal("0.25"));
        BigDecimal travelled = x.multiply(period.cycles()).add(new BigDecimal(phase).multiply(period.length()));
        BigDecimal quarters = travelled.divide(quarter, 0, RoundingMode.HALF_UP);
        BigDecimal rest = travelled.subtract(quarters.multiply(quarter));

        // A small angle may be a midpoint, so its cube must show.
        int zeros = rest.signum() == 0 ? 0 : magnitude(period.length()) - magnitude(rest);
        MathContext context = new MathContext(Math.min(70 + 2 * zeros, 760));
        BigDecimal turns = rest.round(context).divide(period.length().round(context), context);
        BigDecimal sin = Reference.evaluate(TrigFunction.SIN, turns, context.getPrecision());
        BigDecimal cos = Reference.evaluate(TrigFunction.COS, turns, context.getPrecision());
        boolean negative = travelled.signum() < 0;
        return switch (quarters.toBigInteger().intValue() & 3) {
            case 0 -> new TrueAngle(sin, cos, negative, context);
            case 1 -> new TrueAngle(cos, sin.negate(), negative, context);
            case 2 -> new TrueAngle(sin.negate(), cos.negate(), negative, context);
            default -> new TrueAngle(cos.negate(), sin, negative, context);
        };
    }

    void assertRounded(TrigFunction function, double actual, ResultFormat format, Object input) {
        String description = function + " of " + input + " gave " + actual;
        if (sin.signum() == 0 || cos.signum() == 0) {
            double sinPi = sin.signum() == 0 && negative ? -0.0 : sin.signum();
            double cosPi = cos.signum();
            double expected = switch (function) {
                case SIN -> sinPi;
                case COS -> cosPi;
                case TAN -> sinPi / cosPi;
            };
            assertEquals(expected, actual, description);
        } else {
            BigDecimal exact = switch (function) {
                case SIN -> sin;
                case COS -> cos;
                case TAN -> sin.divide(cos, context);
            };
            assertTrue(Reference.isNearest(actual, exact, format), description);
        }
    }

    private static int magnitude(BigDecimal value) {
        return value.precision() - value.scale();
    }
}
