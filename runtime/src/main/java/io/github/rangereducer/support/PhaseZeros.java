package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.Arrays;

/** Tells that an angle of a phase which is near a zero is on it, and which sign that zero has, with no allocation. */
final class PhaseZeros {
    /** Longer coefficients are not worth cancelling. */
    private static final int MAX_CANCELLED_BITS = 4096;

    /** Over the 33 roundings of the coefficients and of Horner's rule, and the time's two in each of 16 powers. */
    private static final double ESTIMATE_ERROR = 0x1p-46;

    private final double[] coefficients;

    /** Each coefficient is under 2 to this power in size. */
    private final int[] topBits;

    // Each coefficient is a multiple of 1/(q·2^twos), for an odd q < 2^oddBits.
    private final int oddBits;
    private final int twos;

    // The signs of the angle after time zero and before it, or 0 if the terms have both.
    private final int signAfter;
    private final int signBefore;

    PhaseZeros(ExactPhase phase) {
        signAfter = commonSign(phase, 1);
        signBefore = commonSign(phase, -1);
        coefficients = phase.roundedCoefficients();
        topBits = new int[phase.degree()];
        Arrays.setAll(topBits, i -> phase.topBit(i + 1));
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
        oddBits = isLong ? ExactPhase.COUNTLESS : common.bitLength();
        twos = mostTwos;
    }

    private static int commonSign(ExactPhase phase, int ofTime) {
        int least = 0;
        int most = 0;
        for (int power = 1; power <= phase.degree(); power++) {
            int sign = phase.coefficient(power).signum() * (power % 2 == 0 ? 1 : ofTime);
            least = Math.min(least, sign);
            most = Math.max(most, sign);
        }
        return least + most;
    }

    /**
     * Whether the angle is either a multiple of 2^-gridBits turns, or more than 2^-nearBits from every such one. A
     * whole part of the time makes no difference.
     */
    boolean isCoarse(int gridBits, int nearBits, double hi, double lo, double phase) {
        if (Math.max(gridBits, Places.fractionBits(phase)) + oddBits > nearBits) {
            return false;
        }
        int ofTime = Math.max(0, Math.max(Places.fractionBits(hi), Places.fractionBits(lo)));
        return oddBits + twos + coefficients.length * ofTime <= nearBits;
    }

    /**
     * For an angle within 2^-nearBits turns of a quarter turn, returns some n such that it is within 2^-n. That is far
     * more if the time is tiny, or a tiny way from one that is on the quarter turn.
     */
    int nearerBits(int nearBits, long whole, double hi, double lo, double phase) {
        // The time is a start plus a move, and the start is zero unless it has two parts. It then has any
        // whole part in it too.
        boolean isSum = hi != 0 && (whole != 0 || lo != 0);
        double start = 0;
        double move = whole + hi + lo;
        if (isSum) {
            boolean hiMoves = whole != 0 || Math.abs(hi) < Math.abs(lo);
            start = hiMoves ? lo : hi;
            move = hiMoves ? hi : lo;
        }
        int ofMove = Math.getExponent(move) + 1;
        int ofTimes = Math.max(Math.getExponent(whole + start) + 1, ofMove) + 1;
        // By the mean value theorem, the power j adds under j·|coefficient|·|time|^(j-1)·|move|. The powers sum to
        // under 2^8.
        int largest = -ExactPhase.COUNTLESS;
        for (int i = 0; i < topBits.length; i++) {
            largest = Math.max(largest, topBits[i] + i * ofTimes);
        }
        int bits = -(largest + ofMove + 8);
        boolean startsOnIt = (!isSum && phase == 0) || isCoarse(2, nearBits - 1, start, 0, phase);
        return bits > nearBits && startsOnIt ? bits : nearBits;
    }

    /** For an angle that is a multiple of half a turn, returns zero with its sign, or NaN if that is in doubt. */
    double signedZero(long whole, double hi, double lo, double phase) {
        if (phase == 0 && (whole == 0 || hi == 0)) {
            double time = whole + (hi + lo);
            int sign = time > 0 ? signAfter : signBefore;
            if (sign != 0 && time != 0) {
                return sign > 0 ? 0.0 : -0.0;
            }
        }
        return estimatedZero(whole, hi, lo, phase);
    }

    private double estimatedZero(long whole, double hi, double lo, double phase) {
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
