package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial with exact coefficients. Its variables, called atoms, are numbered from zero, and ~a stands for 1/a. */
public final class Polynomial {
    static final Polynomial ZERO = new Polynomial();

    /** A product of atoms, which are sorted and may repeat. */
    static final class Product {
        static final Product ONE = new Product();

        final int[] atoms;
        private final int hash;

        Product(int... atoms) {
            this.atoms = atoms;
            hash = Arrays.hashCode(atoms);
        }

        Product times(Product other) {
            if (atoms.length == 0 || other.atoms.length == 0) {
                return atoms.length == 0 ? other : this;
            }
            int[] merged = Arrays.copyOf(atoms, atoms.length + other.atoms.length);
            int length = atoms.length;
            for (int atom : other.atoms) {
                int inverse = 0;
                while (inverse < length && merged[inverse] != ~atom) {
                    inverse++;
                }
                if (inverse < length) {
                    merged[inverse] = merged[--length];
                } else {
                    merged[length++] = atom;
                }
            }
            merged = Arrays.copyOf(merged, length);
            Arrays.sort(merged);
            return new Product(merged);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Product that && Arrays.equals(atoms, that.atoms);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** A product with its coefficient. */
    static final class Term {
        final Product product;
        final Dyadic coefficient;
        private double size = -1;

        private Term(Product product, Dyadic coefficient) {
            this.product = product;
            this.coefficient = coefficient;
        }

        /** Bounds the coefficient. */
        double size() {
            if (size < 0) {
                size = coefficient.absUp();
            }
            return size;
        }
    }

    /** They keep their order, so that bounds round the same way on every run. Sums share their operands' terms. */
    final Term[] terms;

    private Polynomial(Term... terms) {
        this.terms = terms;
    }

    static Polynomial of(Product product, Dyadic coefficient) {
        return coefficient.isZero() ? ZERO : new Polynomial(new Term(product, coefficient));
    }

    /** Some of the terms of one polynomial. */
    static Polynomial of(List<Term> terms) {
        return new Polynomial(terms.toArray(new Term[0]));
    }

    static Polynomial constant(Dyadic value) {
        return of(Product.ONE, value);
    }

    static Polynomial atom(int atom) {
        return of(new Product(atom), Dyadic.ONE);
    }

    /** Joins the terms that have one product. */
    private static Polynomial sum(Term[] terms) {
        Map<Product, Term> sum = new LinkedHashMap<>(2 * terms.length);
        for (Term term : terms) {
            Term earlier = sum.putIfAbsent(term.product, term);
            if (earlier != null) {
                Dyadic total = earlier.coefficient.add(term.coefficient);
                if (total.isZero()) {
                    sum.remove(term.product);
                } else {
                    sum.put(term.product, new Term(term.product, total));
                }
            }
        }
        return new Polynomial(sum.values().toArray(new Term[0]));
    }

    Polynomial plus(Polynomial other) {
        Term[] both = new Term[terms.length + other.terms.length];
        System.arraycopy(terms, 0, both, 0, terms.length);
        System.arraycopy(other.terms, 0, both, terms.length, other.terms.length);
        return other.isZero() ? this : sum(both);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    Polynomial negate() {
        Term[] negated = new Term[terms.length];
        for (int i = 0; i < terms.length; i++) {
            negated[i] = new Term(terms[i].product, terms[i].coefficient.negate());
        }
        return new Polynomial(negated);
    }

    Polynomial times(Polynomial other) {
        Term[] products = new Term[terms.length * other.terms.length];
        int count = 0;
        for (Term left : terms) {
            for (Term right : other.terms) {
                products[count++] =
                        new Term(left.product.times(right.product), left.coefficient.multiply(right.coefficient));
            }
        }
        return sum(products);
    }

    public boolean isZero() {
        return terms.length == 0;
    }

    /** Bounds the absolute value, given a bound on that of each atom. There must be no reciprocals. */
    double bound(double[] atomBounds) {
        double sum = 0;
        for (Term term : terms) {
            double product = term.size();
            for (int atom : term.product.atoms) {
                product = Directed.multiplyUp(product, atomBounds[atom]);
            }
            sum = Directed.addUp(sum, product);
        }
        return sum;
    }
}
