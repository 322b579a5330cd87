package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A polynomial with exact coefficients. Its variables, called atoms, are numbered from zero, and ~a stands for 1/a. */
public final class Polynomial {
    static final Polynomial ZERO = new Polynomial(new LinkedHashMap<>());

    /** A product of atoms, which are sorted and may repeat. */
    static final class Product {
        static final Product ONE = new Product();

        final int[] atoms;

        Product(int... atoms) {
            this.atoms = atoms;
        }

        Product times(Product other) {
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
            return Arrays.hashCode(atoms);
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

    /** The map keeps its order, so that bounds round the same way on every run. Sums share their operands' terms. */
    private final Map<Product, Term> byProduct;

    final Term[] terms;

    private Polynomial(Map<Product, Term> byProduct) {
        this.byProduct = byProduct;
        terms = byProduct.values().toArray(new Term[0]);
    }

    static Polynomial of(Product product, Dyadic coefficient) {
        return of(List.of(new Term(product, coefficient)));
    }

    static Polynomial of(List<Term> terms) {
        Map<Product, Term> sum = new LinkedHashMap<>();
        for (Term term : terms) {
            add(sum, term);
        }
        return new Polynomial(sum);
    }

    static Polynomial constant(Dyadic value) {
        return of(Product.ONE, value);
    }

    static Polynomial atom(int atom) {
        return of(new Product(atom), Dyadic.ONE);
    }

    private static void add(Map<Product, Term> sum, Term term) {
        Term earlier = sum.get(term.product);
        Term total = earlier == null ? term : new Term(term.product, earlier.coefficient.add(term.coefficient));
        if (total.coefficient.isZero()) {
            sum.remove(term.product);
        } else {
            sum.put(term.product, total);
        }
    }

    Polynomial plus(Polynomial other) {
        Map<Product, Term> sum = new LinkedHashMap<>(byProduct);
        for (Term term : other.terms) {
            add(sum, term);
        }
        return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    Polynomial negate() {
        Map<Product, Term> negated = new LinkedHashMap<>();
        for (Term term : terms) {
            negated.put(term.product, new Term(term.product, term.coefficient.negate()));
        }
        return new Polynomial(negated);
    }

    Polynomial times(Polynomial other) {
        Map<Product, Term> product = new LinkedHashMap<>();
        for (Term left : terms) {
            for (Term right : other.terms) {
                add(product, new Term(left.product.times(right.product), left.coefficient.multiply(right.coefficient)));
            }
        }
        return new Polynomial(product);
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
