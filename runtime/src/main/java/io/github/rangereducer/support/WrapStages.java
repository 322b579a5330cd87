package io.github.rangereducer.support;

/**
 * The wraps' stages for one period and one format, cheapest first, and the ends of their intervals. The argument is
 * finite {@link Triples} parts whose sum is not zero.
 */
final class WrapStages {
    private final ResultFormat format;
    private final FixedPointWraps fixedPoint;
    private final BigIntegerWraps bigInteger;
    private final double atMostHalf;
    private final double belowHalf;
    private final double belowPeriod;

    WrapStages(ExactPeriod period, ResultFormat format) {
        this.format = format;
        fixedPoint = new FixedPointWraps(period);
        bigInteger = new BigIntegerWraps(period);
        atMostHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), false, format));
        belowHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), true, format));
        belowPeriod = bigInteger.limit(length -> format.nextDown(length.round(format)));
    }

    double wrap(WrapFunction wrap, double head, double tail, double last) {
        // Such a head is the rounded sum. Rounding is monotonic, so if it is inside the interval, the sum is too.
        if (last == 0 && format.holds(head) && isInside(wrap, head)) {
            return head;
        }
        // Under 2^-59 of a period from the upper end, the nearest value is the greatest allowed or the one after it.
        if (!wrap.isCentered() && head < 0 && head > -0x1p-60 * belowPeriod) {
            return greatest(wrap);
        }
        double nearest = fixedPoint.wrap(wrap, head, tail, last, format);
        if (Double.isNaN(nearest)) {
            nearest = bigInteger.wrap(wrap, head, tail, last, format);
        }
        return nearest < -atMostHalf ? -atMostHalf : Math.min(nearest, greatest(wrap));
    }

    long quotient(double head, double tail, double last) {
        if (last == 0 && Math.abs(head) <= belowPeriod) {
            return head < 0 ? -1 : 0;
        }
        long quotient = fixedPoint.quotient(head, tail, last);
        return quotient == FixedPointWraps.UNSURE ? bigInteger.quotient(head, tail, last) : quotient;
    }

    private boolean isInside(WrapFunction wrap, double x) {
        return wrap.isCentered() ? Math.abs(x) < atMostHalf : wrap == WrapFunction.MOD && x > 0 && x <= belowPeriod;
    }

    private double greatest(WrapFunction wrap) {
        if (wrap.isCentered()) {
            return wrap == WrapFunction.REMAINDER ? atMostHalf : belowHalf;
        }
        return wrap == WrapFunction.MOD ? belowPeriod : format.nextDown(1);
    }

    private static double roundDown(Rational value, boolean strictly, ResultFormat format) {
        double nearest = value.round(format);
        int side = value.plus(-nearest).signum();
        return side < 0 || (strictly && side == 0) ? format.nextDown(nearest) : nearest;
    }
}
