package io.github.rangereducer.support;

/**
 * The wraps' stages for one period and one format, cheapest first, and the ends of their intervals. The argument is
 * finite {@link Triples} parts whose sum is not zero.
 */
final class WrapStages {
    private final ResultFormat format;
    private final OneWordWraps oneWord;
    private final FixedPointWraps fixedPoint;
    private final BigIntegerWraps bigInteger;
    private final double atMostHalf;
    private final double belowHalf;
    private final double belowPeriod;
    private final double belowOne;

    WrapStages(ExactPeriod period, ResultFormat format) {
        this.format = format;
        oneWord = new OneWordWraps(period);
        fixedPoint = new FixedPointWraps(period, format);
        bigInteger = new BigIntegerWraps(period);
        atMostHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), false, format));
        belowHalf = bigInteger.limit(length -> roundDown(length.timesPowerOfTwo(-1), true, format));
        belowPeriod = bigInteger.limit(length -> format.nextDown(length.round(format)));
        belowOne = format.nextDown(1);
    }

    /** Starts after the stage in one word. */
    double wrap(WrapFunction wrap, double head, double tail, double last) {
        // Such a head rounds as the sum does. Rounding is monotonic, so if it is inside the interval, the sum is too.
        if (last == 0 && isInside(wrap, head) && (tail == 0 || format.narrow(head) == head)) {
            return format.narrow(head);
        }
        // Under 2^-59 of a period from the upper end, the nearest value is the greatest allowed or the one after it.
        if (!wrap.isCentered() && head < 0 && head > -0x1p-60 * belowPeriod) {
            return greatest(wrap);
        }
        double nearest = fixedPoint.wrap(wrap, head, tail, last);
        return inside(wrap, Double.isNaN(nearest) ? bigInteger.wrap(wrap, head, tail, last, format) : nearest);
    }

    /** Takes a {@code long} that is not zero. */
    double wrap(WrapFunction wrap, long x) {
        double nearest = oneWord.evaluate(wrap, x, 0, format);
        return Double.isNaN(nearest) ? wrap(wrap, Pairs.head(x), Pairs.tail(x), 0) : inside(wrap, nearest);
    }

    /** Takes any x, and returns NaN unless one word is enough. */
    double wrapIfSure(WrapFunction wrap, double x) {
        return inside(wrap, oneWord.evaluate(wrap, x, format));
    }

    /** The same for any two doubles. The format is {@code BINARY64}. */
    double wrapPairIfSure(WrapFunction wrap, double hi, double lo) {
        return inside(wrap, oneWord.ofPair(wrap, hi, lo));
    }

    /** The same for a {@code long} and any double. */
    double wrapSumIfSure(WrapFunction wrap, long whole, double rest) {
        return inside(wrap, oneWord.ofSum(wrap, whole, rest));
    }

    private double inside(WrapFunction wrap, double nearest) {
        double greatest = greatest(wrap);
        return nearest < -atMostHalf ? -atMostHalf : nearest > greatest ? greatest : nearest;
    }

    long quotient(double head, double tail, double last) {
        if (last == 0 && Math.abs(head) <= belowPeriod) {
            return head < 0 ? -1 : 0;
        }
        double fraction = last != 0
                ? Double.NaN
                : tail == 0
                        ? oneWord.evaluate(WrapFunction.QUOTIENT, head, format)
                        : oneWord.ofPair(WrapFunction.QUOTIENT, head, tail);
        return quotient(fraction, head, tail, last);
    }

    /** The same for a {@code long} that is not zero. */
    long quotient(long x) {
        return quotient(oneWord.evaluate(WrapFunction.QUOTIENT, x, 0, format), Pairs.head(x), Pairs.tail(x), 0);
    }

    /** The fraction is off by at most 1/8, or is NaN. Below 2^48, the estimate and the difference add under 1/4. */
    private long quotient(double fraction, double head, double tail, double last) {
        double nearlyWhole = fixedPoint.estimate(head) - fraction;
        if (Math.abs(nearlyWhole) < 0x1p48) {
            return (long) Math.rint(nearlyWhole);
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
        return wrap == WrapFunction.MOD ? belowPeriod : belowOne;
    }

    private static double roundDown(Rational value, boolean strictly, ResultFormat format) {
        double nearest = value.round(format);
        int side = value.plus(-nearest).signum();
        return side < 0 || (strictly && side == 0) ? format.nextDown(nearest) : nearest;
    }
}
