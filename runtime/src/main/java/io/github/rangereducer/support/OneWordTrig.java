package io.github.rangereducer.support;

/** Stage 0: settles most angles that are on an axis or beside one, tiny angles included. Gives NaN for the others. */
final class OneWordTrig extends OneWordTurns {
    private final ExactAxes axes;

    OneWordTrig(ExactPeriod period) {
        super(period);
        axes = new ExactAxes(period);
    }

    /** Takes a normal x. */
    double evaluate(TrigFunction function, double x, ResultFormat format) {
        int quadrant = axes.quadrant(x);
        return quadrant == ExactAxes.NONE
                ? evaluate(function, significand(x), exponent(x), format)
                : function.onAxis(quadrant, x < 0);
    }

    /** Takes m·2^exponent, which is not zero. */
    double evaluate(TrigFunction function, long m, int exponent, ResultFormat format) {
        return evaluate(function, m, exponent, firstLift(exponent), 0, format);
    }

    private double evaluate(
            TrigFunction function, long m, int exponent, int lift, int knownQuadrant, ResultFormat format) {
        long turns = high(m, exponent + lift);
        long distance = turns << 2 >> 2;
        // A lifted angle is nearest to zero, so only the first pass can find a quadrant.
        int quadrant = knownQuadrant | (int) ((turns - distance) >>> (Long.SIZE - 2));
        long before = distance >> (Long.SIZE - 1);
        long high = distance ^ before;
        long low = low(m, exponent + lift) ^ before;
        if (high >= LEAST_HIGH) {
            int zeros = Long.numberOfLeadingZeros(high);
            double magnitude = SmallAngles.evaluate(
                    function.leadsWithSine(quadrant),
                    function == TrigFunction.TAN,
                    leadingWord(high, low, zeros),
                    zeros - 2 + lift,
                    format);
            return function.isNegative(quadrant, before != 0) ? -magnitude : magnitude;
        }
        if (isZero(high, low, exponent, lift)) {
            return function.onAxis(quadrant, m < 0);
        }
        return canLift(exponent + lift) ? evaluate(function, m, exponent, lift + LIFT, quadrant, format) : Double.NaN;
    }
}
