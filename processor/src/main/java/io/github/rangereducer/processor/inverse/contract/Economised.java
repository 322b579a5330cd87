package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial that stands in for a longer one, by Chebyshev's economisation.
 *
 * @param coefficients lowest first, each in one double or two
 * @param error bounds the distance between the two polynomials
 */
record Economised(List<List<Dyadic>> coefficients, double error) {
    /**
     * For an argument of up to 2^reach in size. The error also covers one that is 2^-40 of itself larger, since no
     * polynomial here has a degree above 128.
     *
     * @param widths how many parts each coefficient is to have, for at least two; one that has none is left out
     */
    static Economised of(List<Dyadic> longer, int reach, List<Integer> widths) {
        Contract.require(longer.size() <= 128, "a series is too long");
        List<Dyadic> scaled = new ArrayList<>();
        longer.forEach(coefficient -> scaled.add(coefficient.scale(reach * scaled.size())));
        double error = 0;
        // On [-1, 1], the Chebyshev polynomial of degree n is at most 1 in size, and starts with 2^(n-1) v^n.
        for (int n = scaled.size() - 1; n >= widths.size(); n--) {
            Dyadic multiple = scaled.get(n).scale(1 - n);
            error = Directed.addUp(error, multiple.absUp());
            BigInteger term = BigInteger.ONE.shiftLeft(n - 1);
            for (long power = n; power >= 0 && !multiple.isZero(); power -= 2) {
                scaled.set((int) power, scaled.get((int) power).subtract(multiple.multiply(Dyadic.of(term))));
                term = term.multiply(BigInteger.valueOf(power * (power - 1)))
                        .divide(BigInteger.valueOf((power - 2 - n) * (power - 2 + n)));
            }
        }
        List<List<Dyadic>> coefficients = new ArrayList<>();
        for (int power = 0; power < widths.size(); power++) {
            Dyadic exact = scaled.get(power).scale(-reach * power);
            List<Dyadic> parts = Precision.DOUBLE.parts(exact, widths.get(power));
            Dyadic left = parts.stream().reduce(exact, Dyadic::subtract);
            error = Directed.addUp(error, left.scale(reach * power).absUp());
            if (!parts.isEmpty()) {
                coefficients.add(parts);
            }
        }
        return new Economised(coefficients, error * Directed.SAFETY);
    }
}
