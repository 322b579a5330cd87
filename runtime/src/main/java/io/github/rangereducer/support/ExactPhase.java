package io.github.rangereducer.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A phase in turns, as an exact polynomial of the time t with no constant term. Instances are immutable, and equal if
 * their polynomials are.
 *
 * <p>Nothing here cancels common factors, which would take seconds with the longest terms.
 */
@SuppressWarnings("PatternMatchingInstanceof") // This package keeps to Java 8.
public final class ExactPhase {
    /** Stands for a count of bits that no sum of real ones reaches. */
    static final int COUNTLESS = 1 << 24;

    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private final Rational rate;

    /** The frequency and its derivatives, up to the last that is not zero. */
    private final Rational[] terms;

    /** Those of t, t² and so on. */
    private final Rational[] coefficients;

    private ExactPhase(Rational rate, Rational[] terms) {
        this.rate = rate;
        this.terms = terms;
        coefficients = new Rational[terms.length];
        Rational divisor = rate;
        for (int power = 1; power <= terms.length; power++) {
            if (power > 1) {
                divisor = divisor.times(rate).times(BigInteger.valueOf(power));
            }
            coefficients[power - 1] = terms[power - 1].over(divisor);
        }
    }

    /**
     * Returns the sum of term·(t/rate)<sup>j</sup>/j! over the terms, with j counted from 1.
     *
     * @param rate a positive {@code Long}, {@code Double} or {@code BigDecimal}, of a size that a double can have
     * @param terms at most 16 of the same, with any sign
     * @return a new instance
     */
    public static ExactPhase of(Number rate, List<Number> terms) {
        Rational[] exact = new Rational[terms.size()];
        int degree = 0;
        for (int i = 0; i < exact.length; i++) {
            exact[i] = exactly(terms.get(i));
            degree = exact[i].signum() == 0 ? degree : i + 1;
        }
        return new ExactPhase(exactly(rate), Arrays.copyOf(exact, degree));
    }

    private static Rational exactly(Number number) {
        if (number instanceof Long) {
            return Rational.of(BigInteger.valueOf(number.longValue()));
        }
        if (!(number instanceof BigDecimal) || ((BigDecimal) number).signum() == 0) {
            return Rational.of(number.doubleValue());
        }
        BigDecimal decimal = (BigDecimal) number;
        BigInteger fives = FIVE.pow(Math.abs(decimal.scale()));
        return decimal.scale() > 0
                ? new Rational(decimal.unscaledValue(), fives, -decimal.scale())
                : new Rational(decimal.unscaledValue().multiply(fives), BigInteger.ONE, -decimal.scale());
    }

    int degree() {
        return terms.length;
    }

    /** The coefficient of t^power, for any positive power. */
    Rational coefficient(int power) {
        return power <= degree() ? coefficients[power - 1] : Rational.of(BigInteger.ZERO);
    }

    /** That coefficient is under 2 to this power in size. */
    int topBit(int power) {
        return coefficient(power).signum() == 0
                ? -COUNTLESS
                : coefficient(power).roughExponent() + 1;
    }

    /** The floor of that coefficient times 2^scale. */
    BigInteger scaled(int power, int scale) {
        return coefficient(power).timesPowerOfTwo(scale).floor();
    }

    /** It goes by the terms, since each coefficient would bring its own power of the rate into the denominator. */
    Rational turnsAt(Rational time) {
        Rational s = time.over(rate);
        Rational sum = Rational.of(BigInteger.ZERO);
        for (int power = degree(); power >= 1; power--) {
            sum = sum.plus(terms[power - 1]).times(s).over(Rational.of(BigInteger.valueOf(power)));
        }
        return sum;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof ExactPhase) || ((ExactPhase) other).degree() != degree()) {
            return false;
        }
        for (int power = 1; power <= degree(); power++) {
            if (coefficient(power)
                            .minus(((ExactPhase) other).coefficient(power))
                            .signum()
                    != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(roundedCoefficients());
    }

    /** The nearest doubles, which may be zero or infinite. */
    double[] roundedCoefficients() {
        double[] rounded = new double[degree()];
        for (int i = 0; i < rounded.length; i++) {
            rounded[i] = coefficients[i].toDouble();
        }
        return rounded;
    }
}
