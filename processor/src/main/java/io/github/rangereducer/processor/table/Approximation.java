package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Chebyshev;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A polynomial for the sine or the cosine of omega * y on a range, whose error over y^2 is near the least possible for
 * coefficients of the type. Nothing rests on how good it is: the proof bounds its error.
 *
 * @param unit the polynomial is in y * 2^-unit
 * @param lowest its lowest degree: 1 for the sine, and 0 for the cosine
 * @param coefficients of that degree and every second one after it
 * @param compensated how many of the first coefficients join the sum with no rounding error
 */
public record Approximation(Precision type, int unit, int lowest, List<Dyadic> coefficients, int compensated) {
    /** The Taylor terms past the polynomial that the fit takes into account. */
    private static final int EXTRA_TERMS = 6;

    private static final int MAX_TERMS = 14;

    /**
     * What is asked of a polynomial.
     *
     * @param split how many of the first coefficients may have two parts
     * @param error the absolute error to aim for, rounding aside
     */
    public record Aim(Precision type, int compensated, int split, double error) {}

    /** The shortest that meets the aim for |y| up to maxY. The Taylor coefficients are for y itself. */
    public static Approximation of(IntFunction<Dyadic> taylor, int lowest, double maxY, int unit, Aim aim) {
        double range = Math.scalb(maxY, -unit);
        List<Dyadic> series = new ArrayList<>();
        int terms = Math.max(2, aim.compensated());
        do {
            terms++;
            for (int j = series.size(); j < terms + EXTRA_TERMS; j++) {
                series.add(taylor.apply(lowest + 2 * j).scale(unit * (lowest + 2 * j)));
            }
            // Chebyshev's economisation leaves about 2^(3 - 2 terms) of the first omitted term.
        } while (terms < MAX_TERMS
                && Math.scalb(size(series.get(terms), range, lowest + 2 * terms), 3 - 2 * terms) > aim.error());
        return new Approximation(aim.type(), unit, lowest, fit(series, terms, lowest, range, aim), aim.compensated());
    }

    private static double size(Dyadic coefficient, double range, int degree) {
        return coefficient.absUp() * StrictMath.pow(range, degree);
    }

    /**
     * Least squares on Chebyshev coefficients. Each coefficient is rounded in turn, lowest first, and the higher ones
     * make up for that as well as they can.
     */
    private static List<Dyadic> fit(List<Dyadic> series, int terms, int lowest, double range, Aim aim) {
        double[][] basis = new double[series.size()][];
        double[] missing = new double[2 * series.size() + 1];
        for (int j = 1; j < series.size(); j++) {
            double[] power = new double[missing.length - 1];
            power[lowest + 2 * j - 2] = StrictMath.pow(range, lowest + 2 * j - 2);
            basis[j] = Chebyshev.of(power);
            if (j >= terms) {
                add(missing, series.get(j).toDouble(), basis[j]);
            }
        }
        double[][] apart = new double[terms][];
        for (int j = terms - 1; j > 0; j--) {
            apart[j] = basis[j].clone();
            // Twice, since the powers are nearly parallel.
            for (int pass = 0; pass < 2; pass++) {
                for (int higher = terms - 1; higher > j; higher--) {
                    add(apart[j], -share(apart[j], apart[higher]), apart[higher]);
                }
            }
        }
        List<Dyadic> coefficients = new ArrayList<>(List.of(round(series.get(0), aim, 0)));
        for (int j = 1; j < terms; j++) {
            Dyadic coefficient = round(series.get(j).add(Dyadic.of(share(missing, apart[j]))), aim, j);
            add(missing, series.get(j).subtract(coefficient).toDouble(), basis[j]);
            coefficients.add(coefficient);
        }
        return coefficients;
    }

    private static Dyadic round(Dyadic value, Aim aim, int index) {
        Dyadic hi = aim.type().round(value);
        return index < aim.split() ? hi.add(aim.type().round(value.subtract(hi))) : hi;
    }

    /** The multiple of a direction that is nearest to a vector. */
    private static double share(double[] vector, double[] direction) {
        double product = 0;
        double square = 0;
        for (int i = 0; i < vector.length; i++) {
            product += vector[i] * direction[i];
            square += direction[i] * direction[i];
        }
        return product / square;
    }

    private static void add(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    public int degree() {
        return lowest + 2 * (coefficients.size() - 1);
    }
}
