package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.number.Constants;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.List;

/** The arcsine's series, in right angles. Each value here has a relative error under {@link #ERROR}. */
final class Arcsines {
    static final double ERROR = 0x1p-112;

    private static final int BITS = 136;

    /** The series of F has positive coefficients below 1. So up to z = 1/4, those after these add under 2^-119. */
    private static final int TERMS = 60;

    private static final Dyadic HALF = Dyadic.powerOfTwo(-1);

    /** The coefficients of F(z), which is asin(sqrt z) / sqrt z. */
    private final List<Dyadic> series = new ArrayList<>();

    Arcsines() {
        Dyadic central = Dyadic.of(2).divide(Constants.pi(BITS), BITS);
        for (int odd = 1; odd < 2 * TERMS; odd += 2) {
            series.add(central.divide(Dyadic.of(odd), BITS));
            central = central.multiply(Dyadic.of(odd)).divide(Dyadic.of(odd + 1), BITS);
        }
    }

    /** A polynomial in z that is near F up to z = 1/4. The widths are those of its coefficients. */
    Economised overItsArgument(List<Integer> widths) {
        // Economisation needs a range around zero, so this is a polynomial in sqrt z, with no odd powers.
        List<Dyadic> even = new ArrayList<>();
        series.forEach(coefficient -> even.addAll(List.of(coefficient, Dyadic.ZERO)));
        List<Integer> spread = new ArrayList<>();
        widths.forEach(width -> spread.addAll(List.of(width, 0)));
        Economised shorter = Economised.of(even, -1, spread);
        return new Economised(shorter.coefficients(), Directed.addUp(shorter.error(), ERROR));
    }

    /** So many Taylor coefficients of the arcsine, at a c from 0 to under 1. */
    List<Dyadic> taylor(Dyadic c, int count) {
        Dyadic rest = Dyadic.ONE.subtract(c);
        Dyadic value = c.compareTo(HALF) <= 0
                ? c.multiply(at(c.multiply(c)))
                : Dyadic.ONE.subtract(root(rest.scale(1)).multiply(at(rest.scale(-1))));
        Dyadic cosineSquared = Dyadic.ONE.subtract(c.multiply(c));
        List<Dyadic> taylor = new ArrayList<>(List.of(value, series.get(0).divide(root(cosineSquared), BITS)));
        // From (1 - x^2) y'' = x y'. No term is negative, so nothing cancels.
        for (int k = 0; taylor.size() < count; k++) {
            Dyadic sum = c.multiply(Dyadic.of((k + 1) * (2 * k + 1.0)))
                    .multiply(taylor.get(k + 1))
                    .add(taylor.get(k).multiply(Dyadic.of((double) k * k)));
            taylor.add(sum.divide(cosineSquared.multiply(Dyadic.of((k + 1) * (k + 2.0))), BITS));
        }
        return taylor;
    }

    private Dyadic at(Dyadic z) {
        Dyadic sum = Dyadic.ZERO;
        for (int power = TERMS - 1; power >= 0; power--) {
            sum = sum.multiply(z).add(series.get(power)).round(BITS);
        }
        return sum;
    }

    /** Of a value above 2^-10. */
    private static Dyadic root(Dyadic square) {
        return new Dyadic(square.scale(2 * BITS).floor().sqrt(), -BITS);
    }
}
