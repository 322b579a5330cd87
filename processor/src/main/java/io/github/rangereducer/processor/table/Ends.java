package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;

/**
 * The ends of the intervals that the wraps stay in, as values of the format.
 *
 * @param half the greatest value that is at most half the period
 * @param pastHalf the value after that
 * @param belowPeriod the greatest value below the rounded period
 */
public record Ends(Dyadic half, Dyadic pastHalf, Dyadic belowPeriod) {
    public static Ends of(Spec spec) {

        Precision format = spec.precision();
        Dyadic half = spec.periodValue().scale(-1);
        Dyadic nearest = format.round(half);
        // An irrational period may be just under a tie that its approximation is on.
        Dyadic atMost = spec.period().rational().isPresent() ? half : half.subtract(half.scale(1 - Spec.CONSTANT_BITS));
        Dyadic roundedDown = nearest.compareTo(half) > 0 ? format.below(nearest) : nearest;
        return new Ends(
                roundedDown,
                roundedDown.add(Dyadic.powerOfTwo(format.log2Ulp(roundedDown.log2Ufp()))),
                format.below(format.round(atMost).scale(1)));
    }

    /** Those of a fraction, whose period is 1. */
    public static Ends ofFractions(Precision format) {
        Dyadic half = Dyadic.powerOfTwo(-1);
        return new Ends(half, half.add(Dyadic.powerOfTwo(format.log2Ulp(-1))), format.below(Dyadic.ONE));
    }
}
