package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Each value of a kernel as an exact polynomial in its inputs and its rounding errors.
 *
 * <p>An <i>atom</i> is a given value, or the error that an operation commits. Errors that the kernel recovers cancel in
 * these polynomials, so what is left of "result minus truth" is what has to be bounded.
 */
public class Forms {
    private static final int MAX_TERMS = 32;

    private final Set<Node> given;
    private final Map<Node, Formula> definitions;
    private final Map<Node, Polynomial> forms = new HashMap<>();
    private final Map<Node, Polynomial> unrounded = new HashMap<>();
    private final Map<Node, Integer> atoms = new HashMap<>();
    private final Map<Node, Integer> wholeAtoms = new HashMap<>();
    private final Map<Node, Integer> quotientAtoms = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private int atomCount;
    private int maxTerms = MAX_TERMS;

    /**
     * The walk goes back no further than the given nodes and the defined ones.
     *
     * @param definitions nodes that stand for a formula, as the high part of a pair stands for its sum less the low
     */
    public Forms(Collection<Node> given, Map<Node, Formula> definitions) {
        this.given = new HashSet<>(given);
        this.definitions = definitions;
    }

    /** Forms that take no factor whole. They are slow, but a short series cancels against its true terms. */
    public static Forms multipliedOut(Collection<Node> given) {
        Forms forms = new Forms(given, Map.of());
        forms.maxTerms = Integer.MAX_VALUE;
        return forms;
    }

    public final Polynomial of(Formula formula) throws Unproved {
        if (formula instanceof Formula.Sum sum) {
            return of(sum.left()).plus(of(sum.right()));
        } else if (formula instanceof Formula.Product product) {
            return simplify(of(product.left()).times(of(product.right())));
        } else if (formula instanceof Formula.Negation negation) {
            return of(negation.operand()).negate();
        } else if (formula instanceof Formula.Exact exact) {
            return Polynomial.constant(exact.value());
        } else if (formula instanceof Formula.Unrounded before) {
            // A rounding test takes its ends to round to the nearest value of their type, and these round to a grid.
            boolean isToGrid = List.of(Op.FLOOR, Op.NEAREST_MULTIPLE, Op.UPPER_HALF)
                    .contains(before.node().op());
            Unproved.unless(!isToGrid, "an end may not be rounded to nearest");
            return unrounded(before.node());
        }
        return of(((Formula.Value) formula).node());
    }

    final Polynomial of(Node node) throws Unproved {
        Polynomial form = forms.get(node);
        if (form == null) {
            Formula definition = definitions.get(node);
            form = definition != null ? of(definition) : isGiven(node) ? atomFor(node, Polynomial.ZERO) : walk(node);
            forms.put(node, form);
            nodes.add(node);
        }
        return form;
    }

    /** The value before the node's own rounding. */
    final Polynomial unrounded(Node node) throws Unproved {
        Polynomial form = of(node);
        return unrounded.getOrDefault(node, form);
    }

    final boolean isGiven(Node node) {
        return given.contains(node) || node.op() == Op.PARAMETER;
    }

    /** Every node that was reached so far, after its operands. */
    public final List<Node> nodes() {
        return nodes;
    }

    /** Those that are not given or defined. */
    public final List<Node> operations() {
        List<Node> operations = new ArrayList<>(nodes);
        operations.removeIf(node -> isGiven(node) || definitions.containsKey(node));
        return operations;
    }

    /** Negative if the node has none: it is a constant, a negation or exact. */
    final int atom(Node node) {
        return atoms.getOrDefault(node, -1);
    }

    final int atomCount() {
        return atomCount;
    }

    final int newAtom() {
        return atomCount++;
    }

    private Polynomial walk(Node node) throws Unproved {
        List<Polynomial> in = new ArrayList<>();
        for (Node operand : node.operands()) {
            in.add(of(operand));
        }
        return switch (node.op()) {
            case CONSTANT -> Polynomial.constant(Dyadic.of(node.value()));
            case NEGATE -> in.get(0).negate();
            case ABS -> size(node, in.get(0));
            case CONVERT -> widens(node) ? in.get(0) : rounded(node, in.get(0));
            case NEAREST_MULTIPLE, UPPER_HALF, FLOOR -> rounded(node, in.get(0));
            case ADD -> rounded(node, in.get(0).plus(in.get(1)));
            case SUBTRACT -> rounded(node, in.get(0).minus(in.get(1)));
            case MULTIPLY -> rounded(node, product(node));
            case DIVIDE -> rounded(node, quotient(node, in.get(0), in.get(1)));
            case FMA -> rounded(node, product(node).plus(in.get(2)));
            case PRODUCT_ERROR, DEKKER_ERROR -> recovering(node, List.of(Op.MULTIPLY));
            case SUM_ERROR, TWO_SUM_ERROR -> recovering(node, List.of(Op.ADD, Op.SUBTRACT));
            case FMA_ERROR -> recoveringFused(node);
            default -> throw Unproved.at(node, "has no range and no form");
        };
    }

    /** Of the node's first two operands. Long factors are taken whole, or a series would have no end of terms. */
    Polynomial product(Node node) throws Unproved {
        Polynomial a = of(node.operand(0));
        Polynomial b = of(node.operand(1));
        boolean isLong = Math.min(a.terms.length, b.terms.length) > 1 && a.terms.length * b.terms.length > maxTerms;
        return isLong ? whole(node.operand(0)).times(whole(node.operand(1))) : a.times(b);
    }

    private Polynomial whole(Node node) {
        return Polynomial.atom(wholeAtoms.computeIfAbsent(node, key -> newAtom()));
    }

    /** The atom that stands for the node's whole value. It is negative if there is none. */
    final int wholeAtom(Node node) {
        return wholeAtoms.getOrDefault(node, -1);
    }

    static boolean widens(Node conversion) {
        return conversion.precision().p() > conversion.operand(0).precision().p();
    }

    /** Checks that the last operand is the rounded product or sum of the others, whichever signs they are held with. */
    private Polynomial recovering(Node node, List<Op> ops) throws Unproved {
        Node source = Graph.recovered(node);
        boolean isWalked = !isGiven(source) && !definitions.containsKey(source);
        if (!ops.contains(source.op()) || !isWalked || !isSameOperation(node, source)) {
            throw Unproved.at(node, "may not recover the error of its own operands");
        }
        Polynomial error = of(source).minus(unrounded(source));
        return rounded(node, node.operand(2).op() == Op.NEGATE ? error : error.negate());
    }

    private Polynomial recoveringFused(Node node) throws Unproved {
        Node source = node.operand(2);
        List<Node> own = List.of(node.operand(0), node.operand(1), node.operand(3));
        boolean isWalked = !isGiven(source) && !definitions.containsKey(source);
        if (source.op() != Op.FMA || !isWalked || !source.operands().equals(own)) {
            throw Unproved.at(node, "may not recover the error of its own operands");
        }
        return rounded(node, unrounded(source).minus(of(source)));
    }

    private static boolean isSameOperation(Node transformation, Node source) throws Unproved {
        List<Node> values = new ArrayList<>();
        for (Node operand : Graph.concat(transformation.operands().subList(0, 2), source.operands())) {
            values.add(operand.op() == Op.NEGATE ? operand.operand(0) : operand);
        }
        Forms local = new Forms(values, Map.of());
        Polynomial a = local.of(transformation.operand(0));
        Polynomial b = local.of(transformation.operand(1));
        boolean isSum = transformation.op() == Op.SUM_ERROR || transformation.op() == Op.TWO_SUM_ERROR;
        Polynomial wanted = isSum ? a.plus(b) : a.times(b);
        Polynomial held = local.unrounded(source);
        return (transformation.operand(2).op() == Op.NEGATE ? wanted.plus(held) : wanted.minus(held)).isZero();
    }

    private Polynomial rounded(Node node, Polynomial exact) throws Unproved {
        unrounded.put(node, exact);
        return node.isClaimedExact() ? exact : atomFor(node, exact);
    }

    private Polynomial atomFor(Node node, Polynomial exact) throws Unproved {
        int atom = newAtom();
        atoms.put(node, atom);
        atomAdded(node, exact);
        return exact.plus(Polynomial.atom(atom));
    }

    /** Called for each given value and each rounding error. */
    void atomAdded(Node node, Polynomial exact) throws Unproved {}

    /** May trade terms for an atom that stands for their sum. */
    Polynomial simplify(Polynomial product) {
        return product;
    }

    /** The form of an absolute value. Unless more is known, that is an atom of its own. */
    Polynomial size(Node node, Polynomial operand) throws Unproved {
        return atomFor(node, Polynomial.ZERO);
    }

    /** The form of an exact quotient. Unless more is known, that is an atom of its own. */
    Polynomial quotient(Node node, Polynomial dividend, Polynomial divisor) throws Unproved {
        return Polynomial.atom(quotientAtoms.computeIfAbsent(node, key -> newAtom()));
    }

    /** It is negative if there is none. */
    final int quotientAtom(Node node) {
        return quotientAtoms.getOrDefault(node, -1);
    }
}
