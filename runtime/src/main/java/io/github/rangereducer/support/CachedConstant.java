package io.github.rangereducer.support;

import java.math.BigInteger;
import java.util.function.IntFunction;

/** A real constant c that can be computed to any precision, and remembers its most precise value. Thread-safe. */
final class CachedConstant {
    private static final int SCALE_STEP = 512;
    private static final long ERROR = 2;

    private final IntFunction<BigInteger> compute;
    private volatile Ball known = new Ball(BigInteger.ZERO, ERROR, -1);

    /** The function has the contract of {@link #scaled}, and is called with scales of 512 and up. */
    CachedConstant(IntFunction<BigInteger> compute) {
        this.compute = compute;
    }

    /** Returns an integer less than 2 from c·2^scale, for a scale that is not negative. */
    BigInteger scaled(int scale) {
        Ball best = known;
        if (best.scale < scale) {
            int ample = (scale / SCALE_STEP + 1) * SCALE_STEP;
            best = new Ball(compute.apply(ample), ERROR, ample);
            known = best;
        }
        // A shift at least halves the error and adds less than 1, so it stays below 2.
        return best.center.shiftRight(best.scale - scale);
    }
}
