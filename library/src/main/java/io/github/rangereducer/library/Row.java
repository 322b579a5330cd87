package io.github.rangereducer.library;

import static io.github.rangereducer.library.AnyPeriod.LIMBS;
import static io.github.rangereducer.library.AnyPeriod.LIMB_BITS;
import static io.github.rangereducer.library.AnyPeriod.STEP_BITS;

import io.github.rangereducer.support.ExactPeriod;
import java.math.BigInteger;

/**
 * A row of a Payne-Hanek table: the steps in 2^shift, moved by whole periods to between one and two periods, and cut
 * into limbs. Its field is final, so threads can share a row with no lock.
 */
final class Row {
    private static final int BITS = LIMBS * LIMB_BITS;

    /** The last limb is a multiple of 2 to this power. */
    private static final int GRID = STEP_BITS + 1 - BITS;

    private final double[] limbs = new double[LIMBS];

    Row(ExactPeriod period, int shift) {
        // In units of the grid, a period is 2^(BITS - 1). The bits are off by under two units.
        BigInteger onePeriod = BigInteger.ONE.shiftLeft(BITS - 1);
        BigInteger rest = period.scaledFrequency(shift + BITS - 1)
                .and(onePeriod.subtract(BigInteger.ONE))
                .add(onePeriod);
        for (int j = 0; j < LIMBS; j++) {
            int unit = (LIMBS - 1 - j) * LIMB_BITS;
            BigInteger nearest = rest.shiftRight(unit - 1).add(BigInteger.ONE).shiftRight(1);
            limbs[j] = Math.scalb((double) nearest.longValueExact(), unit + GRID);
            rest = rest.subtract(nearest.shiftLeft(unit));
        }
    }

    double limb(int index) {
        return limbs[index];
    }
}
