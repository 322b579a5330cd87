package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;

/** The constants that take a small number of turns to its sine and cosine. Each has a relative error under 2^-250. */
public final class TurnSeries {
    private TurnSeries() {}

    /** The radians in 2^exponent turns. */
    public static Dyadic radians(int exponent) {
        return Constants.pi(Spec.CONSTANT_BITS).scale(exponent + 1);
    }

    /** The coefficient of y^degree in the Taylor series of cos y, or of sin y if the degree is odd. */
    public static Dyadic taylor(int degree) {
        return SineTable.taylor(Dyadic.ONE, degree);
    }
}
