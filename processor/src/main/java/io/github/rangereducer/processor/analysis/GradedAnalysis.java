package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.analysis.Polynomial.Product;
import io.github.rangereducer.processor.analysis.Polynomial.Term;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Chebyshev;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds each rounding error of a kernel by 2^-p times the {@link Majorant} of what is rounded. It takes exact steps and
 * Fast2Sums on trust: a {@link RangeAnalysis} of the same kernel must pass.
 *
 * <p>The first variable is the one that polynomials are in.
 */
public final class GradedAnalysis extends Forms {
    /** Higher powers of the first variable are folded back, by using its greatest size. */
    private static final int TOP_POWER = 3;

    /** A divisor or the argument of an absolute value must be this near to one product of variables. */
    private static final double MAX_DEVIATION = 0x1p-20;

    final Majorant.Variables variables = new Majorant.Variables();
    private final Map<Node, Majorant> givenBounds = new HashMap<>();
    private final Map<Node, Size.Kind> kinds = new HashMap<>();
    private final Map<Integer, Atom> atoms = new HashMap<>();
    private final Map<Integer, Integer> absoluteAtoms = new HashMap<>();

    /**
     * What is known of an atom.
     *
     * @param variable the variable whose value or size it is, if any
     */
    record Atom(
            Majorant bound,
            boolean small,
            boolean nonNegative,
            @Nullable Node variable) {}

    public GradedAnalysis(List<Size> sizes, Map<Node, Formula> definitions) throws Unproved {
        super(nodesOf(sizes), definitions);
        for (Size size : sizes) {
            Node of = size.of();
            Majorant bound = size.kind() != Size.Kind.BOUNDED
                    ? variables.add(size.node(), size.least(), size.factor())
                    : (of == null ? constant(1) : givenBound(of)).times(size.factor());
            givenBounds.put(size.node(), bound);
            kinds.put(size.node(), size.kind());
        }
    }

    private static List<Node> nodesOf(List<Size> sizes) {
        List<Node> nodes = new ArrayList<>();
        for (Size size : sizes) {
            nodes.add(size.node());
        }
        return nodes;
    }

    private Majorant givenBound(Node node) {
        return Objects.requireNonNull(givenBounds.get(node));
    }

    boolean isAllowance(Node variable) {
        return kinds.get(variable) == Size.Kind.ALLOWANCE;
    }

    Majorant constant(double value) {
        return variables.term(0, value);
    }

    Atom info(int atom) {
        return Objects.requireNonNull(atoms.get(atom < 0 ? ~atom : atom));
    }

    @Override
    void atomAdded(Node node, Polynomial exact) throws Unproved {
        if (node.op() == Op.PARAMETER) {
            givenBounds.put(node, variables.add(node, 0, Double.POSITIVE_INFINITY));
            kinds.put(node, Size.Kind.ALLOWANCE);
        }
        Size.Kind kind = kinds.get(node);
        atoms.put(
                atom(node),
                kind == null
                        ? new Atom(roundingError(node, exact), true, false, null)
                        : new Atom(
                                givenBound(node),
                                kind == Size.Kind.SMALL,
                                kind == Size.Kind.ALLOWANCE,
                                kind == Size.Kind.BOUNDED ? null : node));
    }

    private Majorant roundingError(Node node, Polynomial exact) throws Unproved {
        Precision type = node.precision();
        Majorant size = termwise(exact);
        // What is unbounded here comes of a slack or a division, and there an overflow fails the kernel's test.
        double max = size.max();
        if (Double.isFinite(max) && max > Directed.power(type.emax() - type.p() / 2 - 2)) {
            throw Unproved.at(node, "may overflow");
        }
        Majorant relative = size.times(Directed.power(-type.p()));
        Majorant least = constant(Directed.powerUp(type.etiny()));
        return switch (node.op()) {
            case ADD, SUBTRACT -> relative;
            case MULTIPLY -> onlyScales(node) ? least : relative.plus(least);
            case FMA, DIVIDE, CONVERT -> relative.plus(least);
            case FLOOR -> constant(1);
            case PRODUCT_ERROR -> least;
            case DEKKER_ERROR -> constant(RangeAnalysis.underflowError(type));
            case SUM_ERROR -> constant(4 * RangeAnalysis.underflowError(type));
            default -> throw Unproved.at(node, "has no graded bound");
        };
    }

    private static boolean onlyScales(Node product) {
        return product.operand(1).op() == Op.CONSTANT
                && Directed.isPowerOfTwo(product.operand(1).value());
    }

    @Override
    Polynomial product(Node node) throws Unproved {
        return simplify(of(node.operand(0)).times(of(node.operand(1))));
    }

    /** Sweeps the terms of second order into one new atom, which keeps long polynomials quick to walk. */
    @Override
    Polynomial simplify(Polynomial product) {
        List<Term> kept = new ArrayList<>();
        List<Term> swept = new ArrayList<>();
        for (Term term : product.terms) {
            (smallFactors(term) < 2 ? kept : swept).add(term);
        }
        return swept.isEmpty() ? product : Polynomial.of(kept).plus(smallAtom(termwise(Polynomial.of(swept))));
    }

    int smallFactors(Term term) {
        int count = 0;
        for (int atom : term.product.atoms) {
            count += info(atom).small() ? 1 : 0;
        }
        return count;
    }

    private Polynomial smallAtom(Majorant bound) {
        int atom = newAtom();
        atoms.put(atom, new Atom(bound, true, false, null));
        return Polynomial.atom(atom);
    }

    /** |m + rest| is |m| to within |rest|, where m is the one large term. */
    @Override
    Polynomial size(Node node, Polynomial operand) throws Unproved {
        Term main = mainTerm(node, operand);
        Product sizes = Product.ONE;
        for (int atom : main.product.atoms) {
            int size = absoluteAtom(atom < 0 ? ~atom : atom);
            sizes = sizes.times(new Product(atom < 0 ? ~size : size));
        }
        Polynomial rest = operand.minus(Polynomial.of(List.of(main)));
        Polynomial size = Polynomial.of(sizes, main.coefficient.abs());
        return rest.isZero() ? size : size.plus(smallAtom(termwise(rest)));
    }

    private int absoluteAtom(int atom) {
        Integer size = absoluteAtoms.get(atom);
        if (size == null) {
            size = newAtom();
            absoluteAtoms.put(atom, size);
            atoms.put(size, new Atom(info(atom).bound(), false, true, info(atom).variable()));
        }
        return size;
    }

    @Override
    Polynomial quotient(Node node, Polynomial dividend, Polynomial divisor) throws Unproved {
        return simplify(dividend.times(reciprocal(node, divisor)));
    }

    /** 1 / (m * (1 + d)) is 1 / m to within |d| / (1 - |d|) of that. */
    private Polynomial reciprocal(Node node, Polynomial divisor) throws Unproved {
        Term main = mainTerm(node, divisor);
        Product inverse = Product.ONE;
        for (int atom : main.product.atoms) {
            inverse = inverse.times(new Product(~atom));
        }
        Polynomial leading = Polynomial.of(inverse, main.coefficient);
        double deviation = termwise(divisor.minus(Polynomial.of(List.of(main))))
                .times(termwise(leading))
                .max();
        if (!main.coefficient.abs().equals(Dyadic.ONE) || !(deviation < MAX_DEVIATION)) {
            throw Unproved.at(node, "may divide by anything");
        }
        return leading.plus(smallAtom(termwise(leading).times(Directed.multiplyUp(deviation, Directed.SAFETY))));
    }

    private Term mainTerm(Node node, Polynomial polynomial) throws Unproved {
        List<Term> large = new ArrayList<>();
        for (Term term : polynomial.terms) {
            if (smallFactors(term) == 0 || polynomial.terms.length == 1) {
                large.add(term);
            }
        }
        boolean isProductOfVariables = large.size() == 1;
        for (int atom : isProductOfVariables ? large.get(0).product.atoms : new int[0]) {
            isProductOfVariables &= info(atom).variable() != null;
        }
        if (!isProductOfVariables) {
            throw Unproved.at(node, "has an operand of no known size");
        }
        return large.get(0);
    }

    /** Bounds a formula. */
    public Majorant bound(Formula formula) throws Unproved {
        return bound(of(formula));
    }

    /** Terms that differ only in the power of the first variable may cancel, as a fitted polynomial's errors do. */
    Majorant bound(Polynomial polynomial) {
        Map<Product, List<Term>> series = new LinkedHashMap<>();
        List<Term> others = new ArrayList<>();
        int first = atom(variables.nodes.get(0));
        for (Term term : polynomial.terms) {
            int[] cofactor = without(term.product.atoms, first);
            if (first >= 0 && term.product.atoms.length - cofactor.length >= 2) {
                series.computeIfAbsent(new Product(cofactor), key -> new ArrayList<>())
                        .add(term);
            } else {
                others.add(term);
            }
        }
        Majorant sum = termwise(Polynomial.of(others));
        for (Map.Entry<Product, List<Term>> group : series.entrySet()) {
            Majorant apart = termwise(Polynomial.of(group.getValue()));
            Majorant together = group.getValue().size() < 3 ? apart : bySquare(group.getKey(), group.getValue());
            sum = sum.plus(together.max() < apart.max() / 2 ? together : apart);
        }
        return sum;
    }

    private static int[] without(int[] atoms, int unwanted) {
        int[] rest = new int[atoms.length];
        int length = 0;
        for (int atom : atoms) {
            if (atom != unwanted) {
                rest[length++] = atom;
            }
        }
        return Arrays.copyOf(rest, length);
    }

    /** Bounds a series as a multiple of the square of the first variable. */
    private Majorant bySquare(Product cofactor, List<Term> series) {
        int length = 0;
        for (Term term : series) {
            length = Math.max(length, term.product.atoms.length - cofactor.atoms.length - 1);
        }
        double[] coefficients = new double[length];
        for (Term term : series) {
            int power = term.product.atoms.length - cofactor.atoms.length - 2;
            coefficients[power] = term.coefficient.toDouble() * StrictMath.pow(variables.max[0], power);
        }
        Majorant square = variables.term(2, Chebyshev.bound(coefficients));
        return termwise(Polynomial.of(cofactor, Dyadic.ONE)).times(square);
    }

    Majorant termwise(Polynomial polynomial) {
        Majorant sum = constant(0);
        Majorant one = constant(1);
        for (Term term : polynomial.terms) {
            long shape = 0;
            Majorant others = null;
            for (int atom : term.product.atoms) {
                Atom info = info(atom);
                if (info.variable() != null) {
                    shape += (atom < 0 ? -1 : 1) * variables.shape(info.variable());
                } else {
                    others = others == null ? info.bound() : others.times(info.bound());
                }
            }
            sum.addProduct(variables.term(shape, term.size()), others == null ? one : others);
        }
        Majorant folded = constant(0);
        for (int i = 0; i < sum.terms; i++) {
            int excess = Math.max(0, Majorant.exponent(sum.shapes[i], 0) - TOP_POWER);
            folded.add(sum.shapes[i] - excess, Directed.multiplyUp(sum.coefficients[i], variables.ratio(excess, 0)));
        }
        return folded;
    }
}
