package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial with exact coefficients. Its variables, called atoms, are numbered from zero. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new LinkedHashMap<>());

    /** A monomial, with a bound on the size of its coefficient. */
    public static final class Term {
        final double size;
        final int[] atoms;

        private Term(List<Integer> atoms, Dyadic coefficient) {
            this.size = coefficient.absUp();
            this.atoms = atoms.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** Keys are sorted lists of atoms. The map keeps its order, so that bounds round the same way on every run. */
    private final Map<List<Integer>, Dyadic> coefficients;

    private Term @Nullable [] terms;

    private Polynomial(Map<List<Integer>, Dyadic> coefficients) {
        coefficients.values().removeIf(Dyadic::isZero);
        this.coefficients = coefficients;
    }

    public static Polynomial constant(Dyadic value) {
        return new Polynomial(new LinkedHashMap<>(Map.of(List.of(), value)));
    }

    public static Polynomial atom(int atom) {
        return new Polynomial(new LinkedHashMap<>(Map.of(List.of(atom), Dyadic.ONE)));
    }

    public Polynomial plus(Polynomial other) {
        Map<List<Integer>, Dyadic> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((atoms, coefficient) -> sum.merge(atoms, coefficient, Dyadic::add));
        return new Polynomial(sum);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(Dyadic.ONE.negate()));
    }

    public Polynomial times(Dyadic factor) {
        return times(constant(factor));
    }

    public Polynomial times(Polynomial other) {
        Map<List<Integer>, Dyadic> product = new LinkedHashMap<>();
        coefficients.forEach((left, a) -> other.coefficients.forEach((right, b) -> {
            List<Integer> atoms = new ArrayList<>(left);
            atoms.addAll(right);
            Collections.sort(atoms);
            product.merge(atoms, a.multiply(b), Dyadic::add);
        }));
        return new Polynomial(product);
    }

    /** The coefficient of the term that is this atom alone. */
    public Dyadic coefficient(int atom) {
        return coefficients.getOrDefault(List.of(atom), Dyadic.ZERO);
    }

    public Term[] terms() {
        if (terms == null) {
            List<Term> list = new ArrayList<>();
            coefficients.forEach((atoms, coefficient) -> list.add(new Term(atoms, coefficient)));
            terms = list.toArray(new Term[0]);
        }
        return terms;
    }

    /** Bounds the absolute value, given a bound on that of each atom. */
    public double bound(double[] atomBounds) {
        double sum = 0;
        for (Term term : terms()) {
            double product = term.size;
            for (int atom : term.atoms) {
                product = Directed.multiplyUp(product, atomBounds[atom]);
            }
            sum = Directed.addUp(sum, product);
        }
        return sum;
    }
}
