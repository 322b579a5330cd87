package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Summand;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A kernel's operations as Gappa's definitions, under the names that they have in Java. A step t that rounds also gets
 * t_x, its value before it rounds, and t_e, its rounding error.
 */
final class Definitions {
    private final Set<Node> given;
    private final Map<Node, Formula> meanings;
    private final Set<Node> unrounded;
    private final boolean mayUnderflow;
    private final Forms forms;
    private final Map<Node, String> names = new HashMap<>();
    private final Set<Node> unhinted = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Node> operations = new ArrayList<>();

    /**
     * Defines all that leads from the given nodes to the outputs.
     *
     * @param definitions nodes that stand for a formula in the given ones
     * @param unrounded the steps to write as their exact values, besides those that claim to be exact. The script has to
     *     justify each. Other steps that have a lemma are written out in plain operations.
     */
    Definitions(Collection<Node> given, Map<Node, Formula> definitions, Set<Node> unrounded, List<Node> outputs) {
        this(given, definitions, unrounded, false, outputs);
    }

    /** Each step that has a lemma is its exact value, but a product's error t is off by t_off, in case it underflows. */
    static Definitions byLemmas(Collection<Node> given, List<Node> outputs) {
        Set<Node> lemmaSteps = new HashSet<>(Graph.between(given, outputs));
        lemmaSteps.removeIf(step -> Lemma.of(step).isEmpty());
        return new Definitions(given, Map.of(), lemmaSteps, true, outputs);
    }

    private Definitions(
            Collection<Node> given,
            Map<Node, Formula> definitions,
            Set<Node> unrounded,
            boolean mayUnderflow,
            List<Node> outputs) {
        this.mayUnderflow = mayUnderflow;
        this.given = new HashSet<>(given);
        this.meanings = new HashMap<>(definitions);
        this.unrounded = unrounded;
        forms = new Forms(given, meanings);
        List<Node> nodes = new ArrayList<>(given);
        nodes.sort(Node.AS_WRITTEN);
        nodes.addAll(Graph.statements(Graph.concat(nodes, List.copyOf(definitions.keySet())), outputs));
        nodes.addAll(outputs);
        nodes.forEach(this::of);
    }

    List<String> lines() {
        return lines;
    }

    /** The steps that were defined, each after its operands. */
    List<Node> operations() {
        return operations;
    }

    String of(Node node) {
        return name(node, "t");
    }

    String of(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            return of(sum.left()) + " + " + factor(sum.right());
        } else if (formula instanceof Formula.Product product) {
            return factor(product.left()) + " * " + factor(product.right());
        } else if (formula instanceof Formula.Negation negation) {
            return "-" + factor(negation.operand());
        } else if (formula instanceof Formula.Exact exact) {
            return Hex.of(exact.value());
        } else if (formula instanceof Formula.Unrounded before) {
            return unrounded(before.node());
        }
        return of(((Formula.Value) formula).node());
    }

    private String factor(Formula formula) {
        return formula instanceof Formula.Sum ? "(" + of(formula) + ")" : of(formula);
    }

    private String unrounded(Node node) {
        if (node.op() == Op.CONVERT && rounds(node)) {
            return of(node.operand(0));
        }
        return of(node) + (rounds(node) ? "_x" : "");
    }

    /** Names a formula. */
    String define(String hint, String expression) {
        String name = fresh(hint);
        lines.add(name + " = " + expression + ";");
        return name;
    }

    static String rounding(Precision type) {
        return type.equals(Precision.DOUBLE) ? "rnd" : "rnd" + type.p();
    }

    private static List<Summand> summands(Forms forms, Formula formula) {
        try {
            return Summand.of(forms, formula);
        } catch (Unproved e) {
            throw new IllegalStateException("a proved kernel has no form", e);
        }
    }

    /** What is left of a formula in inputs and rounding errors, once all that can has cancelled. */
    String cancelled(Formula formula) {
        return text(summands(forms, formula), List.of());
    }

    /** The same, but it goes no further back than some steps. */
    String cancelled(Formula formula, List<Node> whole) {
        List<Node> known = Graph.concat(List.copyOf(given), whole);
        Map<Node, Formula> others = new HashMap<>(meanings);
        others.keySet().removeAll(whole);
        return text(summands(new Forms(known, others), formula), whole);
    }

    private String text(List<Summand> summands, List<Node> whole) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        for (Summand summand : summands) {
            List<String> factors = new ArrayList<>();
            summand.factors().forEach(node -> factors.add(whole.contains(node) ? of(node) : atom(node)));
            if (factors.isEmpty() || !summand.coefficient().abs().equals(Dyadic.ONE)) {
                factors.add(Hex.of(summand.coefficient().abs()));
            }
            sum.add((summand.coefficient().signum() < 0 ? "-" : "") + String.join(" * ", factors));
        }
        return sum.toString();
    }

    String atom(Node node) {
        // The atom of any other node is its value.
        boolean isError = !given.contains(node) && node.op() != Op.PARAMETER && node.op() != Op.ABS;
        return of(node) + (node.op() == Op.DEKKER_ERROR ? "_off" : isError ? "_e" : "");
    }

    /** Rewrites each sum in which something cancels. Gappa checks that the two sides are equal. */
    List<String> hints() {
        List<String> hints = new ArrayList<>();
        for (Node node : operations) {
            if (!unhinted.contains(node) && exact(node) instanceof Formula.Sum sum && cancels(sum)) {
                hints.add(unrounded(node) + " -> " + cancelled(sum) + ";");
            }
        }
        return hints;
    }

    private boolean cancels(Formula.Sum sum) {
        List<Summand> left = summands(forms, sum.left());
        List<Summand> right = summands(forms, sum.right());
        long kinds = Stream.concat(left.stream(), right.stream())
                .map(Summand::factors)
                .distinct()
                .count();
        // In long forms a term that only shrinks is not worth Gappa's time.
        return summands(forms, sum).size() < kinds || (kinds <= 2 && kinds < left.size() + right.size());
    }

    boolean rounds(Node node) {
        return switch (node.op()) {
            case ADD, SUBTRACT, MULTIPLY, FMA, NEAREST_MULTIPLE ->
                !node.isClaimedExact() && !given.contains(node) && !meanings.containsKey(node);
            case CONVERT -> node.precision().p() < node.operand(0).precision().p();
            default -> false;
        };
    }

    /** A step's value in exact arithmetic on its operands. Gappa is much quicker with a + -b than with a - b. */
    static Formula exact(Node node) {
        Formula a = Formula.of(node.operand(0));
        return switch (node.op()) {
            case CONVERT, NEAREST_MULTIPLE -> a;
            case ADD -> a.plus(Formula.of(node.operand(1)));
            case SUBTRACT -> a.plus(negated(node, 1));
            case MULTIPLY -> a.times(Formula.of(node.operand(1)));
            case FMA -> a.times(Formula.of(node.operand(1))).plus(Formula.of(node.operand(2)));
            case PRODUCT_ERROR, DEKKER_ERROR ->
                a.times(Formula.of(node.operand(1))).plus(negated(node, 2));
            case SUM_ERROR -> a.plus(Formula.of(node.operand(1))).plus(negated(node, 2));
            default -> throw new IllegalArgumentException("Gappa has no operation for " + node);
        };
    }

    private static Formula negated(Node node, int operand) {
        return Formula.of(node.operand(operand).negate());
    }

    private String name(Node node, String user) {
        String name = names.get(node);
        if (name == null) {
            name = define(node, user);
            names.put(node, name);
        }
        return name;
    }

    private String define(Node node, String user) {
        String hint = node.isNamed() ? node.name() : user;
        if (given.contains(node) && node.op() == Op.ABS) {
            return TermRanges.size(node.operand(0).name());
        } else if (given.contains(node) || node.op() == Op.PARAMETER) {
            return fresh(hint);
        } else if (meanings.containsKey(node)) {
            return define(hint, of(meanings.get(node)));
        } else if (node.op() == Op.CONSTANT) {
            return node.isNamed() ? constant(node) : Hex.of(node.value());
        } else if (node.op() == Op.DEKKER_ERROR && !unrounded.contains(node)) {
            return looseProduct(node, hint);
        } else if ((Lemma.of(node).isPresent() && !unrounded.contains(node)) || node.op() == Op.UPPER_HALF) {
            Node plain = Lemma.writtenOut(node).named(hint);
            meanings.put(node, Formula.of(plain));
            return name(plain, hint);
        }
        List<String> operands = new ArrayList<>();
        node.operands().forEach(operand -> operands.add(name(operand, hint)));
        if (node.op() == Op.NEGATE) {
            return "-" + operands.get(0);
        } else if (node.op() == Op.ABS) {
            return "|" + operands.get(0) + "|";
        } else if (node.op() == Op.CONVERT && !rounds(node)) {
            return operands.get(0);
        }
        String name = node.isNamed() ? fresh(hint) : numbered(hint);
        operations.add(node);
        lines.add(step(node, name));
        return name;
    }

    /** Its forms would be huge. Without them its error is bounded by the product's size, enough where that underflows. */
    private String looseProduct(Node node, String hint) {
        node.operands().forEach(operand -> name(operand, hint));
        Node plain = Lemma.writtenOut(node).named(hint);
        unhinted.addAll(Graph.between(node.operands(), List.of(plain)));
        String name = name(plain, hint);
        lines.add(name + "_off = " + name + " - (" + of(exact(node)) + ");");
        return name;
    }

    private String step(Node node, String name) {
        String exact = of(exact(node));
        if (unrounded.contains(node)) {
            meanings.put(node, exact(node));
        }
        if (!rounds(node)) {
            boolean isOff = mayUnderflow && (node.op() == Op.PRODUCT_ERROR || node.op() == Op.DEKKER_ERROR);
            return name + " = " + exact + (isOff ? " + " + name + "_off" : "") + ";  # "
                    + Lemma.of(node).map(lemma -> lemma.citation(node)).orElse(Citations.UNROUNDED);
        }
        String rounding = node.op() == Op.NEAREST_MULTIPLE
                ? "fixed<" + Math.getExponent(node.operand(1).value()) + ",ne>"
                : rounding(node.precision());
        String before = node.op() == Op.CONVERT ? exact : name + "_x";
        return (node.op() == Op.CONVERT ? "" : before + " = " + exact + "; ") + name + " = " + rounding + "(" + before
                + "); " + name + "_e = " + name + " - " + before + ";";
    }

    private String constant(Node node) {
        String line = node.name() + " = " + Hex.of(node.value()) + ";";
        return lines.contains(line) ? node.name() : define(node.name(), Hex.of(node.value()));
    }

    private String fresh(String hint) {
        return used.add(hint) ? hint : numbered(hint);
    }

    private String numbered(String hint) {
        int number = 1;
        while (!used.add(hint + "_" + number)) {
            number++;
        }
        return hint + "_" + number;
    }
}
