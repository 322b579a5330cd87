package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
    final Map<Long, Double> coefficients = new TreeMap<>();

    private Majorant(Variables variables) {
        this.variables = variables;
    }

    static int exponent(long shape, int variable) {
        return (int) (((shape + BIAS) >>> (Byte.SIZE * variable)) & 0xff) - 0x40;
    }

    /** Only for a majorant that is still being made. */
    void add(long shape, double coefficient) {
        if (coefficient != 0) {
            Double earlier = coefficients.get(shape);
            coefficients.put(shape, earlier == null ? coefficient : Directed.addUp(earlier, coefficient));
        }
    }

    Majorant plus(Majorant other) {
        Majorant sum = new Majorant(variables);
        sum.coefficients.putAll(coefficients);
        for (Map.Entry<Long, Double> term : other.coefficients.entrySet()) {
            sum.add(term.getKey(), term.getValue());
        }
        return sum;
    }

    /** At least this and the other. */
    Majorant envelope(Majorant other) {
        Majorant both = plus(new Majorant(variables));
        for (Map.Entry<Long, Double> term : other.coefficients.entrySet()) {
            both.coefficients.merge(term.getKey(), term.getValue(), Math::max);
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
        for (Map.Entry<Long, Double> left : a.coefficients.entrySet()) {
            for (Map.Entry<Long, Double> right : b.coefficients.entrySet()) {
                add(left.getKey() + right.getKey(), Directed.multiplyUp(left.getValue(), right.getValue()));
            }
        }
    }

    /** The greatest value. */
    public double max() {
        double sum = 0;
        for (Map.Entry<Long, Double> term : coefficients.entrySet()) {
            sum = Directed.addUp(sum, Directed.multiplyUp(term.getValue(), variables.ratio(term.getKey(), 0)));
        }
        return sum;
    }

    /** A product of variables. */
    public record Powers(List<Node> variables) {
        public static Powers of(Node... variables) {
            return new Powers(List.of(variables));
        }
    }

    /** Factors c such that this is at most the sum of c[i] * shapes[i]. Each term goes to the first shape that covers it. */
    public double[] inTermsOf(Powers... shapes) throws Unproved {
        long[] packed = new long[shapes.length];
        for (int i = 0; i < shapes.length; i++) {
            packed[i] = variables.shape(shapes[i]);
        }
        double[] factors = new double[shapes.length];
        for (Map.Entry<Long, Double> term : coefficients.entrySet()) {
            int i = 0;
            while (i < packed.length && Double.isInfinite(variables.ratio(term.getKey(), packed[i]))) {
                i++;
            }
            Unproved.unless(i < packed.length, "an error has no bound of the wanted shape");
            double share = Directed.multiplyUp(term.getValue(), variables.ratio(term.getKey(), packed[i]));
            factors[i] = Directed.addUp(factors[i], share);
        }
        return factors;
    }
}
