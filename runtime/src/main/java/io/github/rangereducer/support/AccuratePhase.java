package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The accurate path of a phase: 244 bits of the angle, and then the exact ratio. A time is as in {@link PhaseRows}. One
 * that is not finite gives NaN.
 */
final class AccuratePhase {
    /** The inverse of a frequency with such an exponent is an {@link ExactPeriod}. */
    private static final int PERIOD_BITS = 62;

    private static final long EXACT_LONGS = 1L << Doubles.PRECISION;

    private final ExactPhase exact;
    private final PhaseRows rows;
    private final boolean isSteadyPeriod;

    // Threads that race for one of these make equal ones.
    private @Nullable PhaseZeros zeros;
    private @Nullable PeriodFrequency steady;
    private @Nullable ExactWraps wraps;

    AccuratePhase(ExactPhase exact, PhaseRows rows) {
        this.exact = exact;
        this.rows = rows;
        isSteadyPeriod = exact.degree() == 1 && Math.abs(exact.coefficient(1).roughExponent()) <= PERIOD_BITS;
    }

    /** The phase, which is added to the angle, must be finite. */
    double sine(TrigFunction function, long whole, double hi, double lo, double phase, ResultFormat format) {
        if (!Double.isFinite(hi) || !Double.isFinite(lo)) {
            return Double.NaN;
        }
        PeriodFrequency steady = steady();
        int sign = steady == null ? 0 : exact.coefficient(1).signum();
        if (steady != null && hi == 0 && lo == 0 && whole != Long.MIN_VALUE) {
            return steady.sample(function, sign * whole, phase, format);
        }
        if (steady != null && isPair(whole, hi, lo) && phase == 0 && format == ResultFormat.BINARY64) {
            return steady.ofPair(function, sign * hi, sign * (whole + lo));
        }
        double result = Double.NaN;
        long[] angle = rows.wideAngle(whole, hi, lo);
        if (angle != null) {
            int lift = (int) angle[WidePolynomial.LIFT];
            if (lift == 0) {
                result = WideTurns.sine(function, angle[0], angle[1], angle[2], angle[3], phase, format);
            } else if (phase == 0) {
                result = function == TrigFunction.COS ? 1 : WideTurns.ofTiny(true, angle, lift, format);
            }
            PhaseRows.release(angle);
        }
        if (Double.isInfinite(result)) {
            result = zeroWithin(WideTurns.UNRESOLVED_BITS, function, whole, hi, lo, phase);
        }
        return Double.isNaN(result)
                ? RationalTurns.sine(function, turnsAt(whole, hi, lo).plus(phase), format)
                : result;
    }

    /**
     * For an angle within 2^-nearBits turns of a zero of the function: that zero if it is surely on it, or else
     * NaN.
     */
    double zeroWithin(int nearBits, TrigFunction function, long whole, double hi, double lo, double phase) {
        if (!zeros().isCoarse(2, nearBits, whole, hi, lo, phase)) {
            return Double.NaN;
        }
        return function == TrigFunction.COS ? 0 : zeros().signedZero(whole, hi, lo, phase);
    }

    /** For an angle within 2^-nearBits of a multiple of 2^-gridBits turns, whether it surely is that multiple. */
    boolean isMultiple(int gridBits, int nearBits, long whole, double hi, double lo) {
        return zeros().isCoarse(gridBits, nearBits, whole, hi, lo, 0);
    }

    double fraction(long whole, double hi, double lo) {
        if (!Double.isFinite(hi) || !Double.isFinite(lo)) {
            return Double.NaN;
        }
        if (isSteadyPeriod && isPair(whole, hi, lo)) {
            int sign = exact.coefficient(1).signum();
            return wraps().fraction(sign * hi, sign * (whole + lo));
        }
        double result = Double.NaN;
        long[] angle = rows.wideAngle(whole, hi, lo);
        if (angle != null) {
            int lift = (int) angle[WidePolynomial.LIFT];
            result = lift == 0
                    ? WideTurns.fraction(angle[0], angle[1], angle[2], angle[3])
                    : WideTurns.fractionOfTiny(angle, lift);
            if (lift == 0 && Double.isNaN(result) && isMultiple(WideTurns.EXACT_BITS, 3 * Limbs.BITS, whole, hi, lo)) {
                result = WideTurns.exactFraction(angle[0], angle[1], angle[2], angle[3]);
            }
            PhaseRows.release(angle);
        }
        return Double.isNaN(result) ? RationalTurns.fraction(turnsAt(whole, hi, lo)) : result;
    }

    /** Whether the time is the sum of the doubles hi and whole + lo, and is not zero. */
    private static boolean isPair(long whole, double hi, double lo) {
        return -EXACT_LONGS <= whole && whole <= EXACT_LONGS && hi + (whole + lo) != 0;
    }

    private Rational turnsAt(long whole, double hi, double lo) {
        return exact.turnsAt(Rational.of(BigInteger.valueOf(whole)).plus(hi).plus(lo));
    }

    /**
     * The size of a steady frequency, if it is that of a period. Its accurate path is quick at any distance from a
     * zero.
     */
    private @Nullable PeriodFrequency steady() {
        PeriodFrequency known = steady;
        if (known == null && isSteadyPeriod) {
            known = new PeriodFrequency(period());
            steady = known;
        }
        return known;
    }

    private ExactWraps wraps() {
        ExactWraps known = wraps;
        if (known == null) {
            known = ExactWraps.of(period());
            wraps = known;
        }
        return known;
    }

    private ExactPeriod period() {
        Rational frequency = exact.coefficient(1);
        BigInteger above = frequency.numerator.abs().shiftLeft(Math.max(frequency.exponent, 0));
        BigInteger below = frequency.denominator.shiftLeft(Math.max(-frequency.exponent, 0));
        return ExactPeriod.inLowestTerms(below, above);
    }

    private PhaseZeros zeros() {
        PhaseZeros known = zeros;
        if (known == null) {
            known = new PhaseZeros(exact);
            zeros = known;
        }
        return known;
    }
}
