package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Wraps in exact arithmetic. Each question put here is monotonic in the period. So an irrational period is enclosed
 * between two rationals, ever more tightly, until both give one answer.
 */
final class BigIntegerWraps {
    private static final int FIRST_SCALE = 320;

    private final ExactPeriod period;

    BigIntegerWraps(ExactPeriod period) {
        this.period = period;
    }

    /** Returns the nearest value, which may be just outside the interval. */
    double wrap(WrapFunction wrap, double head, double tail, double last, ResultFormat format) {
        Rational x = Rational.of(head).plus(tail).plus(last);
        BigInteger periods = decide(head, tail, last, length -> wholePeriods(wrap, x.over(length), head));
        return decide(head, tail, last, length -> {
            Rational rest = x.plus(length.times(periods.negate()));
            if (rest.signum() == 0) {
                return wrap.zero(head);
            }
            return (wrap == WrapFunction.FRACTION ? rest.over(length) : rest).round(format);
        });
    }

    long quotient(double head, double tail, double last) {
        Rational x = Rational.of(head).plus(tail).plus(last);
        BigInteger periods = decide(head, tail, last, length -> x.over(length).floor());
        if (periods.bitLength() >= Long.SIZE) {
            throw new ArithmeticException(
                    "the quotient of " + head + (tail == 0 ? "" : " + " + tail) + (last == 0 ? "" : " + " + last)
                            + " by the period does not fit a long: it needs " + (periods.bitLength() + 1) + " bits");
        }
        return periods.longValue();
    }

    /** Returns a rising function of the period; if stored bits cannot decide it, the least value that it may have. */
    double limit(Function<Rational, Double> question) {
        Double answer = answer(FIRST_SCALE, question);
        return answer != null ? answer : question.apply(bound(period.maxScale(), 2));
    }

    private static BigInteger wholePeriods(WrapFunction wrap, Rational turns, double head) {
        if (!wrap.isCentered()) {
            return turns.floor();
        }
        Rational shifted = turns.plus(0.5);
        BigInteger nearest = shifted.floor();
        return !wrap.tieGoesDown(head) && shifted.isInteger() ? nearest.subtract(BigInteger.ONE) : nearest;
    }

    private <T> T decide(double head, double tail, double last, Function<Rational, T> question) {
        T answer = answer(FIRST_SCALE + Math.max(0, Math.getExponent(head)), question);
        if (answer == null) {
            throw new ArithmeticException("cannot wrap " + Pairs.describe(head, tail, last)
                    + ": the result is too close to zero, an end of its interval or a rounding boundary for the stored"
                    + " bits of the period to decide; if the period is rational, write it as a fraction");
        }
        return answer;
    }

    /** Returns null only if the frequency is stored and its bits cannot decide. */
    private <T> @Nullable T answer(int firstScale, Function<Rational, T> question) {
        Rational ratio = period.ratio();
        if (ratio != null) {
            return question.apply(ratio);
        }
        for (long wanted = firstScale; ; wanted *= 2) {
            int scale = (int) Math.min(wanted, period.maxScale());
            T answer = question.apply(bound(scale, 2));
            if (answer.equals(question.apply(bound(scale, -2)))) {
                return answer;
            }
            if (scale == period.maxScale()) {
                return null;
            }
        }
    }

    /** An error of 2 gives a lower bound on the period, and -2 an upper one. */
    private Rational bound(int scale, int frequencyError) {
        return new Rational(BigInteger.ONE, period.frequency(scale).add(BigInteger.valueOf(frequencyError)), scale);
    }
}
