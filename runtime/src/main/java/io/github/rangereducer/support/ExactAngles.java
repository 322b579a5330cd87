package io.github.rangereducer.support;

import java.math.BigInteger;

/**
 * Stage 0 for the angles whose sine, cosine or tangent is rational or a pole. With a rational period these are all
 * multiples of 1/24 turn, by Niven's theorem. Every other result is irrational, so the later stages meet no tie.
 */
final class ExactAngles {
    /** For periods of which no double but zero is a multiple of 1/24. */
    static final ExactAngles NONE = new ExactAngles(1, Integer.MAX_VALUE, 0);

    private static final int PARTS = 24;
    private static final int QUARTER = PARTS / 4;

    // period/24 = oddNumerator·2^twos / oddDenominator, in lowest terms.
    private final long oddNumerator;
    private final int twos;
    private final int oddDenominatorResidue;

    private ExactAngles(long oddNumerator, int twos, int oddDenominatorResidue) {
        this.oddNumerator = oddNumerator;
        this.twos = twos;
        this.oddDenominatorResidue = oddDenominatorResidue;
    }

    static ExactAngles ofPeriod(BigInteger numerator, BigInteger denominator) {
        BigInteger parts = BigInteger.valueOf(PARTS);
        BigInteger partDenominator = denominator.multiply(parts);
        BigInteger common = oddPart(numerator.gcd(partDenominator));
        BigInteger oddNumerator = oddPart(numerator).divide(common);
        if (oddNumerator.bitLength() > 53) {
            return NONE;
        }
        return new ExactAngles(
                oddNumerator.longValue(),
                numerator.getLowestSetBit() - partDenominator.getLowestSetBit(),
                oddPart(partDenominator).divide(common).mod(parts).intValue());
    }

    double evaluate(TrigFunction function, long m, int e) {
        int zeros = Long.numberOfTrailingZeros(m);
        long odd = m >>> zeros;
        if (e + zeros < twos || odd % oddNumerator != 0) {
            return Double.NaN;
        }
        // From 2^3 on, powers of two alternate between 8 and 16 modulo 24.
        int doublings = e + zeros - twos;
        int shift = doublings < 3 ? doublings : 4 - (doublings & 1);
        int part = (int) (((odd / oddNumerator * oddDenominatorResidue) << shift) % PARTS);
        return switch (function) {
            case SIN -> sine(part);
            case COS -> sine((part + QUARTER) % PARTS);
            case TAN -> tangent(part);
        };
    }

    private static double sine(int part) {
        return switch (part) {
            case 0, 12 -> 0.0;
            case 2, 10 -> 0.5;
            case 6 -> 1;
            case 14, 22 -> -0.5;
            case 18 -> -1;
            default -> Double.NaN;
        };
    }

    private static double tangent(int part) {
        return switch (part) {
            case 0 -> 0.0;
            case 3, 15 -> 1;
            case 6 -> Double.POSITIVE_INFINITY;
            case 9, 21 -> -1;
            case 12 -> -0.0;
            case 18 -> Double.NEGATIVE_INFINITY;
            default -> Double.NaN;
        };
    }

    private static BigInteger oddPart(BigInteger value) {
        return value.shiftRight(value.getLowestSetBit());
    }
}
