package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.export.Inequalities.Bounded;
import io.github.rangereducer.processor.export.Inequalities.Linear;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Follows a kernel's rounding errors, where they must be shown to shrink with its inputs. A step t has an <i>ideal</i>
 * value, which it would have if nothing rounded, and is off by its <i>deviation</i> t_d.
 */
final class Deviations {
    private final Definitions steps;
    private final GappaScript script;
    private final TermRanges symbols;
    private final Inequalities inequalities;
    private final Folder folder;
    private final Map<Node, Terms> given;
    private final Map<Node, Value> values = new HashMap<>();
    private final Map<Node, Value> unrounded = new HashMap<>();
    private final Map<Node, Bounded> deviations = new HashMap<>();

    /**
     * One value in two forms.
     *
     * @param full in the errors of all earlier steps
     * @param brief in the deviations of its operands, unless something cancels between those. It keeps a script short.
     */
    private record Value(Linear full, Linear brief) {}

    Deviations(
            Definitions steps, GappaScript script, Inequalities inequalities, Map<Node, Terms> given, Folder folder) {
        this.steps = steps;
        this.script = script;
        this.inequalities = inequalities;
        this.given = given;
        this.folder = folder;
        symbols = inequalities.symbols();
    }

    Linear of(Node node) {
        return value(node).full();
    }

    /** Before the step's own rounding. */
    Linear before(Node node) {
        return node.op() == Op.CONVERT ? of(node.operand(0)) : exact(node).full();
    }

    private Value value(Node node) {
        Value value = values.get(node);
        if (value == null) {
            value = walk(node);
            values.put(node, value);
        }
        return value;
    }

    private Value walk(Node node) {
        if (given.containsKey(node) || node.op() == Op.CONSTANT) {
            Linear known = Linear.of(given.containsKey(node) ? given.get(node) : Terms.of(Dyadic.of(node.value())));
            return new Value(known, known);
        } else if (node.op() == Op.NEGATE) {
            return new Value(
                    of(node.operand(0)).negate(), brief(node.operand(0)).negate());
        }
        Value exact = exact(node);
        if (node.isClaimedExact() || node.op() == Op.SUM_ERROR) {
            return exact;
        }
        Linear error = Linear.of(error(node, exact));
        return new Value(exact.full().plus(error), exact.brief().plus(error));
    }

    private Value exact(Node node) {
        Value value = unrounded.get(node);
        if (value == null) {
            Formula exact = Definitions.exact(node);
            Linear full = expand(exact, this::of);
            boolean cancels = node.operands().stream()
                    .anyMatch(operand -> !full.errors()
                            .keySet()
                            .containsAll(of(operand).errors().keySet()));
            value = new Value(full, cancels ? full : expand(exact, this::brief));
            unrounded.put(node, value);
        }
        return value;
    }

    /** A node with at most one error: its own, or else its whole deviation. */
    private Linear brief(Node node) {
        Linear full = of(node);
        if (node.op() == Op.NEGATE) {
            return value(node).brief();
        }
        return full.errors().size() <= 1 ? full : Linear.of(full.ideal()).plus(Linear.of(deviation(node)));
    }

    private Linear expand(Formula formula, Function<Node, Linear> forms) {
        if (formula instanceof Formula.Sum sum) {
            return expand(sum.left(), forms).plus(expand(sum.right(), forms));
        } else if (formula instanceof Formula.Product) {
            return product(formula.nodes().get(0), formula.nodes().get(1), forms);
        }
        return forms.apply(formula.nodes().get(0));
    }

    /** The product of the two deviations counts as one more error, which keeps every form linear in its errors. */
    private Linear product(Node a, Node b, Function<Node, Linear> forms) {
        if (a.op() == Op.NEGATE || b.op() == Op.NEGATE) {
            return (a.op() == Op.NEGATE ? product(a.negate(), b, forms) : product(a, b.negate(), forms)).negate();
        }
        Terms left = of(a).ideal();
        Terms right = of(b).ideal();
        Linear product = forms.apply(a).times(right).plus(forms.apply(b).times(left));
        product = product.plus(Linear.of(left.times(right).negate()));
        return of(a).errors().isEmpty() || of(b).errors().isEmpty()
                ? product
                : product.plus(Linear.of(deviation(a).times(deviation(b))));
    }

    private Bounded deviation(Node node) {
        Bounded deviation = deviations.get(node);
        if (deviation == null) {
            Linear form = value(node).brief();
            String name = steps.of(node) + "_d";
            String value = form.ideal().isZero()
                    ? steps.of(node)
                    : steps.define(
                            name,
                            steps.of(node) + " + -"
                                    + symbols.print(form.ideal()).text());
            deviation = inequalities.bound(name + "max", value, new Linear(Terms.ZERO, form.errors()));
            deviations.put(node, deviation);
        }
        return deviation;
    }

    private Bounded error(Node node, Value exact) {
        Precision type = node.precision();
        String name = steps.of(node);
        if (Lemma.of(node).isPresent()) {
            script.exactButForUnderflow(
                    name + "_off",
                    type,
                    Lemma.of(node).orElseThrow().scripts(type).get(0));
            return inequalities.underflow(name + "_off", type.p() + 1);
        } else if (onlyScales(node)) {
            RoundingLemmas.citeScaling(script, name, type, folder);
            return inequalities.underflow(steps.atom(node), 0);
        }
        return inequalities.roundingError(name, exact.brief(), folder);
    }

    /** A product of an input and a power of two. */
    static boolean onlyScales(Node node) {
        return node.op() == Op.MULTIPLY
                && node.operand(0).op() == Op.INPUT
                && node.operand(1).op() == Op.CONSTANT
                && !node.operand(1).isNamed()
                && Dyadic.of(node.operand(1).value()).significand().bitLength() == 1;
    }
}
