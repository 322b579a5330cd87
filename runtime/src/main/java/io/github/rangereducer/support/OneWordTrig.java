package io.github.rangereducer.support;

/** Stage 0: settles most angles that are on an axis or beside one, tiny angles included. Gives NaN for the others. */
final class OneWordTrig extends OneWordTurns<TrigFunction> {
    private final ExactAxes axes;

    OneWordTrig(ExactPeriod period) {
        super(period, 2);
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
        int lift = firstLift(exponent);
        long turns = high(m, exponent + lift);
        long distance = turns << 2 >> 2;
        int quadrant = (int) ((turns - distance) >>> (Long.SIZE - 2));
        long before = distance >> (Long.SIZE - 1);
        long high = distance ^ before;
        long low = low(m, exponent + lift) ^ before;
        int zeros = Long.numberOfLeadingZeros(high);
        return high >= LEAST_HIGH
                ? beside(function, quadrant, before != 0, leadingWord(high, low, zeros), zeros + lift, format)
                : lifted(function, m, exponent, lift, quadrant, high, low, format);
    }

    @Override
    double beside(TrigFunction function, int quadrant, boolean before, long t, int zeros, ResultFormat format) {
        double magnitude = SmallAngles.evaluate(
                function.leadsWithSine(quadrant), function == TrigFunction.TAN, t, zeros - 2, format);
        return function.isNegative(quadrant, before) ? -magnitude : magnitude;
    }

    @Override
    double at(TrigFunction function, int quadrant, double sign, ResultFormat format) {
        return function.onAxis(quadrant, sign < 0);
    }
}
