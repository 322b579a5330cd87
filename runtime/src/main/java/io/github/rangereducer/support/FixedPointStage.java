package io.github.rangereducer.support;

/** Stage 1: reduces to quarter turns, and settles an axis or calls {@link FixedPointSeries}. Allocates nothing. */
final class FixedPointStage {
    // θ < 1.01·(π/2)·2^-61, so 1 - cos θ < θ²/2 < 1.3 units.
    private static final long FLAT_COSINE_ERROR = 2;

    private final FixedPointTurns turns;

    FixedPointStage(ExactPeriod period) {
        turns = new FixedPointTurns(period);
    }

    double evaluate(TrigFunction function, double head, double tail, double last, double phase, Rounder rounder) {
        // A lifted angle is under half a quarter turn, so its nearest axis is still zero.
        int lift = turns.lift(head, phase);
        long f3 = turns.column(3, head, tail, last, phase, 2 + lift);
        long f2 = turns.column(2, head, tail, last, phase, 2 + lift) + Limbs.carry(f3);
        long f1 = turns.column(1, head, tail, last, phase, 2 + lift) + Limbs.carry(f2);
        long whole = turns.column(0, head, tail, last, phase, 2 + lift) + Limbs.carry(f1);

        // t is the distance to the nearest integer, below 1/2. The complement takes 1 from it where the columns'
        // shortfall adds to it, so either way it is off by under 3.03·2^-183.
        long upperHalf = (f1 >>> (Limbs.BITS - 1)) & 1;
        long t1 = (f1 ^ -upperHalf) & Limbs.MASK;
        long t2 = (f2 ^ -upperHalf) & Limbs.MASK;
        long t3 = (f3 ^ -upperHalf) & Limbs.MASK;
        int quadrant = (int) (whole + upperHalf) & 3;
        boolean sine = function.leadsWithSine(quadrant);

        double magnitude;
        if (t1 != 0) {
            // Shifting by at most 60 bits makes that error under 1.52 units, and truncation adds less than 1.
            int zeros = Limbs.leadingZeros(t1);
            long high = Limbs.extract(t1, t2, Limbs.BITS - zeros);
            long low = Limbs.extract(t2, t3, Limbs.BITS - zeros);
            magnitude = FixedPointSeries.evaluate(sine, function == TrigFunction.TAN, high, low, zeros + lift, rounder);
        } else if (t2 == 0 && turns.isCoarse(head, tail, last, phase)) {
            // The true distance is under 2^-121, and so is zero.
            return onAxis(function, quadrant, head, phase);
        } else if (!sine && function != TrigFunction.TAN) {
            magnitude = rounder.roundIfSure(Limbs.ONE, 0, FLAT_COSINE_ERROR, 0);
        } else {
            return Double.NaN;
        }
        return function.isNegative(quadrant, upperHalf != 0) ? -magnitude : magnitude;
    }

    /**
     * The angle's sign matters only at a multiple of half a turn. The estimate is off by under 2^-50·(|estimate| +
     * |phase|), which is under 1/16 + 2^-50·|estimate| for a phase below 2^46, and under |estimate|/8 for an estimate
     * above 2^-46·|phase|.
     */
    private double onAxis(TrigFunction function, int quadrant, double head, double phase) {
        double estimate = turns.estimate(head) + phase;
        if (Math.abs(phase) >= 0x1p46 * Math.max(1, Math.abs(estimate))) {
            return Double.NaN;
        }
        return function.onAxis(quadrant, estimate < -0.25);
    }
}
