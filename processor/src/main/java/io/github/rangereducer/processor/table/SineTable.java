package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/**
 * The sine and its slope at every step of the first quarter period, both ends included.
 *
 * @param omega the radians in one unit of x, 2 pi / period
 */
public record SineTable(Dyadic omega, List<Entry> entries) {
    private static final int BITS = Spec.CONSTANT_BITS;

    /** (pi/2)^64 / 64! is below 2^-250. */
    private static final int SERIES_TERMS = 64;

    /** sin(omega x) and its derivative. Each has a relative error below 2^-200, and zeros are exact. */
    public record Entry(Dyadic sine, Dyadic slope) {
        /** The sine as a sum of this many doubles, and then the slope likewise. */
        public List<Dyadic> parts(int count) {
            List<Dyadic> parts = Precision.DOUBLE.parts(sine, count);
            parts.addAll(Precision.DOUBLE.parts(slope, count));
            return parts;
        }
    }

    public SineTable {
        entries = List.copyOf(entries);
    }

    /** Needs n from 1 to 12. */
    public static SineTable of(Spec spec) {
        Dyadic pi = Constants.pi(BITS);
        Dyadic omega = spec.period().isTwoPi() ? Dyadic.ONE : pi.scale(1).divide(spec.periodValue(), BITS);
        List<Dyadic> sines = quarterWave(pi.scale(-spec.n()), 1 << (spec.n() - 1));
        List<Entry> entries = new ArrayList<>();
        for (int k = 0; k < sines.size(); k++) {
            entries.add(new Entry(
                    sines.get(k),
                    omega.multiply(sines.get(sines.size() - 1 - k)).round(BITS)));
        }
        return new SineTable(omega, entries);
    }

    /** The coefficient of y^degree in the Taylor series of cos(omega y), or of sin(omega y) / omega if it is odd. */
    public Dyadic taylor(int degree) {
        return taylor(omega, degree);
    }

    static Dyadic taylor(Dyadic omega, int degree) {
        Dyadic coefficient = Dyadic.ONE;
        for (int j = degree; j > 1; j -= 2) {
            coefficient = coefficient.multiply(omega).multiply(omega).divide(Dyadic.of(-j * (j - 1)), BITS);
        }
        return coefficient.round(BITS);
    }

    /** The coefficient of y^degree in the Taylor series of tan(omega y) / omega, for an odd degree. */
    public Dyadic tangentTaylor(int degree) {
        // tan' = 1 + tan^2 gives each coefficient from the earlier ones.
        List<Dyadic> odd = new ArrayList<>(List.of(Dyadic.ONE));
        for (int j = 1; 2 * j < degree; j++) {
            Dyadic square = Dyadic.ZERO;
            for (int i = 0; i < j; i++) {
                square = square.add(odd.get(i).multiply(odd.get(j - 1 - i)));
            }
            odd.add(square.multiply(omega)
                    .multiply(omega)
                    .divide(Dyadic.of(2 * j + 1), BITS)
                    .round(BITS));
        }
        return odd.get(degree / 2);
    }

    /** Rotates by one step at a time. A rotation keeps errors from growing, so they only add up: to under 2^-230. */
    private static List<Dyadic> quarterWave(Dyadic step, int count) {
        Dyadic stepSine = Dyadic.ZERO;
        Dyadic stepCosine = Dyadic.ZERO;
        Dyadic term = Dyadic.ONE;
        for (int degree = 0; degree < SERIES_TERMS; degree += 2) {
            stepCosine = stepCosine.add(term).round(BITS);
            term = term.multiply(step).divide(Dyadic.of(degree + 1), BITS).round(BITS);
            stepSine = stepSine.add(term).round(BITS);
            term = term.multiply(step).divide(Dyadic.of(-degree - 2), BITS).round(BITS);
        }
        List<Dyadic> sines = new ArrayList<>();
        Dyadic sine = Dyadic.ZERO;
        Dyadic cosine = Dyadic.ONE;
        for (int k = 0; k < count; k++) {
            sines.add(sine);
            Dyadic next = sine.multiply(stepCosine).add(cosine.multiply(stepSine));
            cosine = cosine.multiply(stepCosine)
                    .subtract(sine.multiply(stepSine))
                    .round(BITS);
            sine = next.round(BITS);
        }
        sines.add(Dyadic.ONE);
        return sines;
    }
}
