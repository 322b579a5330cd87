package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A bound that is a polynomial, with no negative coefficient, in the sizes of a few variables. It says how an error
 * shrinks with them, which a single number cannot.
 *
 * <p>A <i>shape</i> is a product of powers of the variables, which may be negative.
 */
public final class Majorant {
    /** A shape is a long with one byte for each exponent, so that adding shapes multiplies them. */
    static final int MAX_VARIABLES = Long.BYTES;

    private static final long BIAS = 0x4040404040404040L;

    /** The variables and their least and greatest sizes, which may be zero and infinite. */
    static final class Variables {
        final List<Node> nodes = new ArrayList<>();
        private final double[] min = new double[MAX_VARIABLES];
        final double[] max = new double[MAX_VARIABLES];

        Majorant add(Node node, double least, double greatest) throws Unproved {
            Unproved.unless(nodes.size() < MAX_VARIABLES, "there are too many variables");
            min[nodes.size()] = least;
            max[nodes.size()] = greatest;
            nodes.add(node);
            return term(shape(node), 1);
        }

        long shape(Node variable) {
            int index = nodes.indexOf(variable);
            if (index < 0) {
                throw new IllegalArgumentException(variable + " is no variable");
            }
            return 1L << (Byte.SIZE * index);
        }

        long shape(Powers product) {
            long shape = 0;
            for (Node variable : product.variables()) {
                shape += shape(variable);
            }
            return shape;
        }

        Majorant term(long shape, double coefficient) {
            Majorant term = new Majorant(this);
            term.add(shape, coefficient);
            return term;
        }

        /** The least c such that one shape is at most c times another. It is infinite if there is none. */
        double ratio(long shape, long other) {
            double ratio = 1;
            for (int i = 0; i < nodes.size(); i++) {
                int excess = exponent(shape - other, i);
                if (excess < 0 && min[i] == 0) {
                    return Double.POSITIVE_INFINITY;
                }
                for (; excess < 0; excess++) {
                    ratio = Directed.divideUp(ratio, min[i]);
                }
                for (; excess > 0; excess--) {
                    ratio = Directed.multiplyUp(ratio, max[i]);
                }
            }
            return ratio;
        }
    }

    private final Variables variables;

    // The terms, in order of shape. A map of boxed numbers is several times slower in a cold JVM.
    long[] shapes = new long[4];
    double[] coefficients = new double[4];
    int terms;

    private Majorant(Variables variables) {
        this.variables = variables;
    }

    static int exponent(long shape, int variable) {
        return (int) (((shape + BIAS) >>> (Byte.SIZE * variable)) & 0xff) - 0x40;
    }

    /** Only for a majorant that is still being made. */
    void add(long shape, double coefficient) {
        if (coefficient != 0) {
            int term = termOf(shape);
            coefficients[term] = Directed.addUp(coefficients[term], coefficient);
        }
    }

    /** Finds a shape's term, or adds one that is zero. */
    private int termOf(long shape) {
        int found = Arrays.binarySearch(shapes, 0, terms, shape);
        if (found >= 0) {
            return found;
        }
        if (terms == shapes.length) {
            shapes = Arrays.copyOf(shapes, 2 * terms);
            coefficients = Arrays.copyOf(coefficients, 2 * terms);
        }
        int term = ~found;
        System.arraycopy(shapes, term, shapes, term + 1, terms - term);
        System.arraycopy(coefficients, term, coefficients, term + 1, terms++ - term);
        shapes[term] = shape;
        coefficients[term] = 0;
        return term;
    }

    Majorant plus(Majorant other) {
        Majorant sum = new Majorant(variables);
        for (Majorant part : List.of(this, other)) {
            for (int i = 0; i < part.terms; i++) {
                sum.add(part.shapes[i], part.coefficients[i]);
            }
        }
        return sum;
    }

    /** At least this and the other. */
    Majorant envelope(Majorant other) {
        Majorant both = plus(new Majorant(variables));
        for (int i = 0; i < other.terms; i++) {
            int term = both.termOf(other.shapes[i]);
            both.coefficients[term] = Math.max(both.coefficients[term], other.coefficients[i]);
        }
        return both;
    }

    Majorant times(double factor) {
        return times(variables.term(0, factor));
    }

    Majorant times(Majorant other) {
        Majorant product = new Majorant(variables);
        product.addProduct(this, other);
        return product;
    }

    void addProduct(Majorant a, Majorant b) {
        for (int i = 0; i < a.terms; i++) {
            for (int j = 0; j < b.terms; j++) {
                add(a.shapes[i] + b.shapes[j], Directed.multiplyUp(a.coefficients[i], b.coefficients[j]));
            }
        }
    }

    /** The greatest value. */
    public double max() {
        double sum = 0;
        for (int term = 0; term < terms; term++) {
            sum = Directed.addUp(sum, Directed.multiplyUp(coefficients[term], variables.ratio(shapes[term], 0)));
        }
        return sum;
    }

    /** A product of variables. */
    public record Powers(List<Node> variables) {
        public static Powers of(Node... variables) {
            return new Powers(List.of(variables));
        }
    }

    /** Factors c such that this is at most the sum of c[i] * wanted[i]. Each term goes to the first shape that covers it. */
    public double[] inTermsOf(Powers... wanted) throws Unproved {
        long[] packed = new long[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            packed[i] = variables.shape(wanted[i]);
        }
        double[] factors = new double[wanted.length];
        for (int term = 0; term < terms; term++) {
            int i = 0;
            while (i < packed.length && Double.isInfinite(variables.ratio(shapes[term], packed[i]))) {
                i++;
            }
            Unproved.unless(i < packed.length, "an error has no bound of the wanted shape");
            double share = Directed.multiplyUp(coefficients[term], variables.ratio(shapes[term], packed[i]));
            factors[i] = Directed.addUp(factors[i], share);
        }
        return factors;
    }
}
