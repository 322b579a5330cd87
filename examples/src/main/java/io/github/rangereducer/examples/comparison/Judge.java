package io.github.rangereducer.examples.comparison;

import io.github.rangereducer.examples.benchmarks.Workload.Output;
import io.github.rangereducer.examples.support.Reference;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;

/** Measures a result's error in ulps of the true result. */
final class Judge {
    private static final MathContext QUOTIENT = new MathContext(60);
    private static final BigDecimal FULL_CIRCLE = BigDecimal.valueOf(360);
    private static final BigDecimal PI_OVER_128 = Reference.turns(1, 256);
    private static final BigDecimal PI_OVER_8 = Reference.turns(1, 16);
    private static final BigDecimal PI_OVER_2 = Reference.turns(1, 4);

    private record Answer(Quantity quantity, double x, Output output) {}

    private final boolean isFloat;
    private final Map<Answer, Double> verdicts = new HashMap<>();
    private final Map<Double, BigDecimal> sines = new HashMap<>();
    private final Map<Double, BigDecimal> cosines = new HashMap<>();

    Judge(boolean isFloat) {
        this.isFloat = isFloat;
    }

    /** Most subjects give the same answer to most inputs, so each answer is judged once. */
    double ulps(Quantity quantity, double x, Output output) {
        return verdicts.computeIfAbsent(new Answer(quantity, x, output), answer -> measure(quantity, x, output));
    }

    private double measure(Quantity quantity, double x, Output output) {
        if (!Double.isFinite(output.first()) || !Double.isFinite(output.second())) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal first = new BigDecimal(output.first());
        BigDecimal second = new BigDecimal(output.second());
        BigDecimal pair = first.add(second);
        return switch (quantity) {
            case PI_OVER_128 -> ulps(pair, rest(x, output.k(), PI_OVER_128));
            case PI_OVER_8 -> ulps(pair, rest(x, output.k(), PI_OVER_8));
            case PI_OVER_2 -> ulps(pair, rest(x, output.k(), PI_OVER_2));
            case STEPS -> ulps(pair, rest(x, output.k(), PI_OVER_128).divide(PI_OVER_128, QUOTIENT));
            case RADIANS -> ulps(first, representativeNear(first, x, Reference.TWO_PI));
            case DEGREES -> ulps(first, representativeNear(first, x, FULL_CIRCLE));
            case SIN -> ulps(first, sin(x));
            case COS -> ulps(first, cos(x));
            case TAN -> ulps(first, sin(x).divide(cos(x), QUOTIENT));
            case SIN_COS -> Math.max(ulps(first, sin(x)), ulps(second, cos(x)));
        };
    }

    private double ulps(BigDecimal result, BigDecimal exact) {
        BigDecimal magnitude = exact.abs().round(QUOTIENT);
        double rounded = isFloat ? magnitude.floatValue() : magnitude.doubleValue();
        // Just below a power of two the spacing is half that of the rounded value.
        boolean roundedUp = new BigDecimal(rounded).compareTo(magnitude) > 0;
        double ulp = isFloat
                ? Math.ulp(roundedUp ? Math.nextDown((float) rounded) : (float) rounded)
                : Math.ulp(roundedUp ? Math.nextDown(rounded) : rounded);
        return result.subtract(exact).abs().round(QUOTIENT).doubleValue() / ulp;
    }

    private static BigDecimal rest(double x, int k, BigDecimal step) {
        return Reference.remainder(new BigDecimal(x).subtract(step.multiply(BigDecimal.valueOf(k))), Reference.TWO_PI);
    }

    private static BigDecimal representativeNear(BigDecimal result, double x, BigDecimal period) {
        return result.add(Reference.remainder(new BigDecimal(x).subtract(result), period));
    }

    private BigDecimal sin(double x) {
        return sines.computeIfAbsent(x, key -> Reference.sin(new BigDecimal(key)));
    }

    private BigDecimal cos(double x) {
        return cosines.computeIfAbsent(x, key -> Reference.cos(new BigDecimal(key)));
    }
}
