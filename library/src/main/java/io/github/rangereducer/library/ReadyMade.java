package io.github.rangereducer.library;

import io.github.rangereducer.FloatPeriodic;
import io.github.rangereducer.Format;
import io.github.rangereducer.Oscillator;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.support.ExactPeriod;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What the library asks of the processor. Each gets a class of its own, which loads when it is first used. */
final class ReadyMade {
    private ReadyMade() {}

    /** The ready-made instance of this period in lowest terms, if there is one. */
    static @Nullable Periodic equalTo(ExactPeriod period) {
        if (period.angularFrequency().doubleValue() == 1) {
            return Periods.radians();
        }
        if (!period.denominator().equals(BigInteger.ONE) || period.numerator().bitLength() >= Integer.SIZE) {
            return null;
        }
        return switch (period.numerator().intValue()) {
            case 1 -> Periods.turns();
            case 2 -> Periods.halfTurns();
            case 360 -> Periods.degrees();
            default -> null;
        };
    }

    @RangeReducer(period = "2*pi", fmaFallback = true, vectorApi = true)
    interface Radians extends Periodic {}

    @RangeReducer(period = "360", fmaFallback = true, vectorApi = true)
    interface Degrees extends Periodic {}

    @RangeReducer(period = "1", fmaFallback = true, vectorApi = true)
    interface Turns extends Periodic {}

    @RangeReducer(period = "2", fmaFallback = true, vectorApi = true)
    interface HalfTurns extends Periodic {}

    @RangeReducer(format = Format.BINARY32, period = "2*pi", fmaFallback = true, vectorApi = true)
    interface FloatRadians extends FloatPeriodic {}

    @RangeReducer(format = Format.BINARY32, period = "360", fmaFallback = true, vectorApi = true)
    interface FloatDegrees extends FloatPeriodic {}

    @RangeReducer(format = Format.BINARY32, period = "1", fmaFallback = true, vectorApi = true)
    interface FloatTurns extends FloatPeriodic {}

    @RangeReducer(format = Format.BINARY32, period = "2", fmaFallback = true, vectorApi = true)
    interface FloatHalfTurns extends FloatPeriodic {}

    /** Only its oscillator's kernels are used. They are the same for every period. */
    @RangeReducer(period = "1", fmaFallback = true, vectorApi = true)
    interface Samples extends Oscillator {}
}
