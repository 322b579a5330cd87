package io.github.rangereducer.support;

import java.math.BigInteger;

/** Tells that an angle of a phase which is near a zero is on it, and which sign that zero has, with no allocation. */
final class PhaseZeros {
    /** Longer coefficients are not worth cancelling. */
    private static final int MAX_CANCELLED_BITS = 4096;

    /** Over the 33 roundings of the coefficients and of Horner's rule, and the time's two in each of 16 powers. */
    private static final double ESTIMATE_ERROR = 0x1p-46;

    private final double[] coefficients;

    // Each coefficient is a multiple of 1/(q·2^twos), for an odd q < 2^oddBits.
    private final int oddBits;
    private final int twos;

    PhaseZeros(ExactPhase phase) {
        coefficients = phase.roundedCoefficients();
        BigInteger common = BigInteger.ONE;
        int mostTwos = 0;
        boolean isLong = false;
        for (int power = 1; power <= phase.degree() && !isLong; power++) {
            Rational coefficient = phase.coefficient(power);
            isLong = Math.max(coefficient.numerator.bitLength(), coefficient.denominator.bitLength())
                    > MAX_CANCELLED_BITS;
            if (!isLong) {
                Rational cancelled = coefficient.cancelled();
                common = common.multiply(cancelled.denominator.divide(common.gcd(cancelled.denominator)));
                mostTwos = Math.max(mostTwos, -cancelled.exponent);
            }
        }
        oddBits = isLong ? MAX_CANCELLED_BITS : common.bitLength();
        twos = mostTwos;
    }

    /** Whether the angle is either a multiple of 2^-gridBits turns, or more than 2^-nearBits from every such one. */
    boolean isCoarse(int gridBits, int nearBits, long whole, double hi, double lo, double phase) {
        if (whole == 0 && hi + lo == 0) {
            return Math.max(gridBits, -Doubles.lowestBit(phase)) < nearBits;
        }
        boolean isWhole = lo == 0 && hi == Math.rint(hi);
        int ofTime = isWhole ? 0 : coefficients.length * Math.max(0, -PhaseRows.lowestBit(whole, hi, lo));
        return oddBits + Math.max(Math.max(gridBits, twos + ofTime), -Doubles.lowestBit(phase)) <= nearBits;
    }

    /** For an angle that is a multiple of half a turn, returns zero with its sign, or NaN if that is in doubt. */
    double signedZero(long whole, double hi, double lo, double phase) {
        // Where the first sum cancels, it is exact.
        double time = whole == 0 || hi == 0 ? whole + (hi + lo) : (Pairs.head(whole) + hi) + Pairs.tail(whole);
        if (time == 0) {
            return phase < 0 ? -0.0 : 0.0;
        }
        double estimate = 0;
        double size = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            estimate = (estimate + coefficients[i]) * time;
            // The least normal value covers what an underflow loses.
            size = (size + Math.abs(coefficients[i]) + 2 * Double.MIN_NORMAL) * Math.abs(time);
        }
        estimate += phase;
        double error = (size + Math.abs(phase)) * ESTIMATE_ERROR;
        if (error < 0.25 || error < Math.abs(estimate)) {
            return estimate < -0.25 ? -0.0 : 0.0;
        }
        return Double.NaN;
    }
}
