package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.exact.Dyadic;
import io.github.rangereducer.processor.exact.Period;
import io.github.rangereducer.processor.spec.Precision;

/** 1/period, to within {@code uncertainty}. */
public record Frequency(Dyadic value, Dyadic uncertainty) {
    /** Leaves over 400 bits after the point of x/step, for any x, period and n. */
    private static final int BITS_PAST_EMAX = 512;

    public static Frequency of(Period period, Precision precision) {
        return of(period, precision.emax() + BITS_PAST_EMAX);
    }

    /** With a relative uncertainty of at most 2^-bits. */
    public static Frequency of(Period period, int bits) {
        Dyadic value = period.rational()
                .map(ratio -> Dyadic.of(ratio.denominator()).divide(Dyadic.of(ratio.numerator()), bits + 3))
                .orElseGet(() -> Dyadic.ONE.divide(period.approximate(bits + 3), bits + 3));
        boolean exact = period.rational()
                .filter(ratio -> value.multiply(Dyadic.of(ratio.numerator())).equals(Dyadic.of(ratio.denominator())))
                .isPresent();
        return new Frequency(value, exact ? Dyadic.ZERO : Dyadic.powerOfTwo(value.log2Ufp() - bits));
    }

    public Frequency scale(int power) {
        return new Frequency(value.scale(power), uncertainty.scale(power));
    }
}
