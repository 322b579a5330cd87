package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.period.Period;

/** 1/period, to within {@code uncertainty}. */
public record Reciprocal(Dyadic value, Dyadic uncertainty) {
    /** Leaves over 400 bits after the point of x/step, for any x, period and n. */
    private static final int BITS_PAST_EMAX = 512;

    public static Reciprocal of(Period period, Precision precision) {
        return of(period, precision.emax() + BITS_PAST_EMAX);
    }

    /** With a relative uncertainty of at most 2^-bits. */
    public static Reciprocal of(Period period, int bits) {
        Dyadic value = period.rational()
                .map(ratio -> Dyadic.of(ratio.denominator()).divide(Dyadic.of(ratio.numerator()), bits + 3))
                .orElseGet(() -> Dyadic.ONE.divide(period.approximate(bits + 3), bits + 3));
        boolean exact = period.rational()
                .filter(ratio -> value.multiply(Dyadic.of(ratio.numerator())).equals(Dyadic.of(ratio.denominator())))
                .isPresent();
        return new Reciprocal(value, exact ? Dyadic.ZERO : Dyadic.powerOfTwo(value.log2Ufp() - bits));
    }

    public Reciprocal scale(int power) {
        return new Reciprocal(value.scale(power), uncertainty.scale(power));
    }
}
