package io.github.rangereducer.support;

/**
 * Stage 0 for the commonest zeros and poles: one double that is a multiple of a quarter of a short rational period. One
 * division finds it, in a third of the time that a reduction takes.
 */
final class ExactAxes {
    // period/4 = oddNumerator·2^twos/q with q odd. The first is zero if there is none that can divide a significand.
    private final long oddNumerator;
    private final int twos;
    private final int lowBitsOfQ;

    ExactAxes(ExactPeriod period) {
        Rational ratio = period.ratio();
        if (ratio == null || ratio.oddNumeratorBits() > Doubles.PRECISION) {
            oddNumerator = 0;
            twos = 0;
            lowBitsOfQ = 0;
        } else {
            oddNumerator = ratio.numerator
                    .shiftRight(ratio.numerator.getLowestSetBit())
                    .longValue();
            twos = ratio.twos() - 2;
            lowBitsOfQ = ratio.denominator
                    .shiftRight(ratio.denominator.getLowestSetBit())
                    .intValue();
        }
    }

    double evaluate(TrigFunction function, double x) {
        long m = Doubles.significand(x);
        int zeros = Long.numberOfTrailingZeros(m);
        int doublings = Doubles.exponent(x) + zeros - twos;
        if (oddNumerator == 0 || doublings < 0 || m % oddNumerator != 0) {
            return Double.NaN;
        }
        long quarterTurns = (((m / oddNumerator) >> zeros) * lowBitsOfQ) << Math.min(doublings, 2);
        return function.onAxis((int) quarterTurns & 3, x < 0);
    }
}
