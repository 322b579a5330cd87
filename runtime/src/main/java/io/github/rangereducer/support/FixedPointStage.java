package io.github.rangereducer.support;

/** Stage 1: reduces to quarter turns, and settles an axis or sums a series. Allocates nothing. */
final class FixedPointStage extends FixedPointTurns<TrigFunction> {
    FixedPointStage(ExactPeriod period) {
        super(period, 2);
    }

    @Override
    double beside(
            TrigFunction function,
            long mark,
            boolean before,
            long high,
            long low,
            int zeros,
            int lowestBit,
            Rounder rounder) {
        int quadrant = (int) mark & 3;
        double magnitude = FixedPointSeries.evaluate(
                function.leadsWithSine(quadrant), function == TrigFunction.TAN, high, low, zeros, rounder);
        return function.isNegative(quadrant, before) ? -magnitude : magnitude;
    }

    /**
     * The angle's sign matters only at a multiple of half a turn. The estimate is off by under 2^-50·(|estimate| +
     * |phase|), which is under 1/16 + 2^-50·|estimate| for a phase below 2^46, and under |estimate|/8 for an estimate
     * above 2^-46·|phase|.
     */
    @Override
    double at(TrigFunction function, long mark, double head, double phase, int lowestBit, Rounder rounder) {
        double estimate = estimate(head) + phase;
        if (phase != 0 && Math.abs(phase) >= 0x1p46 * Math.max(1, Math.abs(estimate))) {
            return Double.NaN;
        }
        return function.onAxis((int) mark & 3, estimate < -0.25);
    }
}
