package io.github.rangereducer.support;

/**
 * The wraps' stages for one period, cheapest first, and the ends of their intervals. The argument is finite
 * {@link Pairs} parts whose sum is not zero.
 */
final class WrapStages {
    private static final double BELOW_ONE = 1 - 0x1p-53;

    private final FixedPointWraps fixedPoint;
    private final BigIntegerWraps bigInteger;
    private final double atMostHalf;
    private final double belowHalf;
    private final double belowPeriod;

    WrapStages(ExactPeriod period) {
        fixedPoint = new FixedPointWraps(period);
        bigInteger = new BigIntegerWraps(period);
        atMostHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), false));
        belowHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), true));
        belowPeriod = bigInteger.limit(length -> Math.nextDown(length.toDouble()));
    }

    double wrap(Wrap wrap, double head, double tail) {
        // Rounding is monotonic, so a head that passes these tests has its sum inside the interval too.
        if (wrap.isCentered() ? Math.abs(head) < atMostHalf : wrap == Wrap.MOD && head > 0 && head <= belowPeriod) {
            return head;
        }
        // Under 2^-59 of a period from the upper end, the nearest value is the greatest allowed or the one after it.
        if (head < 0 && head > -0x1p-60 * belowPeriod) {
            return greatest(wrap);
        }
        double nearest = fixedPoint.wrap(wrap, head, tail);
        if (Double.isNaN(nearest)) {
            nearest = bigInteger.wrap(wrap, head, tail);
        }
        return nearest < -atMostHalf ? -atMostHalf : Math.min(nearest, greatest(wrap));
    }

    long quotient(double head, double tail) {
        if (Math.abs(head) <= belowPeriod) {
            return head < 0 ? -1 : 0;
        }
        long quotient = fixedPoint.quotient(head, tail);
        return quotient == FixedPointWraps.UNSURE ? bigInteger.quotient(head, tail) : quotient;
    }

    private double greatest(Wrap wrap) {
        if (wrap.isCentered()) {
            return wrap == Wrap.REMAINDER ? atMostHalf : belowHalf;
        }
        return wrap == Wrap.MOD ? belowPeriod : BELOW_ONE;
    }

    private static double roundDown(Rational value, boolean strictly) {
        double nearest = value.toDouble();
        int side = value.plus(-nearest).signum();
        return side < 0 || (strictly && side == 0) ? Math.nextDown(nearest) : nearest;
    }
}
