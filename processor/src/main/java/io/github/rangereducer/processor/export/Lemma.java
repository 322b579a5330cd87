package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Lemmas;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Dekker;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The steps that recover a rounding error. Each lemma has a script of its own, in which the step is written out. Other
 * scripts show the lemma's premise, and take the step as exact.
 */
enum Lemma {
    /** Premise: the product is a multiple of the type's least positive value. */
    FMA_PRODUCT("fma-product"),
    /** The same premise. */
    DEKKER_PRODUCT("dekker-product"),
    /** Premise: a is a multiple of the ulp of b. */
    FAST2SUM("fast2sum"),
    /** The same, in the form that it takes for a + -b. */
    FAST2DIFFERENCE("fast2difference");

    private final String title;

    Lemma(String title) {
        this.title = title;
    }

    static Optional<Lemma> of(Node step) {
        return switch (step.op()) {
            case PRODUCT_ERROR -> Optional.of(FMA_PRODUCT);
            case DEKKER_ERROR -> Optional.of(DEKKER_PRODUCT);
            case SUM_ERROR -> Optional.of(step.operand(1).op() == Op.NEGATE ? FAST2DIFFERENCE : FAST2SUM);
            default -> Optional.empty();
        };
    }

    List<String> scripts(Precision type) {
        String name = "lemma-" + title + "-" + type.p();
        return this == FAST2SUM || this == FAST2DIFFERENCE
                ? List.of(name + ".g", name + "-absorbed.g")
                : List.of(name + ".g");
    }

    String citation(Node step) {
        return Citations.BY + String.join(" ", scripts(step.precision()));
    }

    /** The operations that Java runs for a step, with no claim that any is exact. */
    static Node writtenOut(Node step) {
        if (step.op() != Op.DEKKER_ERROR) {
            return Lemmas.expand(step);
        }
        Dekker dekker = Dekker.of(Arithmetic.of(false), step.precision());
        Map<Node, Node> copies = new HashMap<>();
        for (int i = 0; i < step.operands().size(); i++) {
            copies.put(dekker.inputs().get(i), step.operand(i));
        }
        for (Node node : Graph.between(dekker.inputs(), List.of(dekker.error()))) {
            copies.put(
                    node,
                    Node.of(node.op(), node.operands().stream().map(copies::get).toArray(Node[]::new)));
        }
        return Objects.requireNonNull(copies.get(dekker.error()));
    }

    /** The premise of a step's lemma as a goal, if the ranges of its first two operands meet it. */
    static Optional<String> premise(Node step, Range a, Range b, Function<Node, String> names) {
        Precision type = step.precision();
        String first = names.apply(unsigned(step.operand(0)));
        String second = names.apply(unsigned(step.operand(1)));
        if (step.op() != Op.SUM_ERROR) {
            String product = names.apply(step.operand(0)) + " * " + names.apply(step.operand(1));
            return a.times(b).grid() < type.etiny()
                    ? Optional.empty()
                    : Optional.of("@FIX(" + product + "," + type.etiny() + ")");
        } else if (a.isZero() || b.isZero()) {
            return Optional.of(GappaScript.isZero(a.isZero() ? first : second));
        }
        Dyadic largest = Dyadic.powerOfTwo(a.grid() + type.p()).subtract(Dyadic.powerOfTwo(a.grid()));
        return Dyadic.of(b.upper()).compareTo(largest) > 0
                ? Optional.empty()
                : Optional.of("@FIX(" + first + "," + a.grid() + ") /\\ |" + second + "| <= " + Hex.of(largest));
    }

    private static Node unsigned(Node node) {
        return node.op() == Op.NEGATE ? node.operand(0) : node;
    }
}
