package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Op;
import io.github.rangereducer.processor.kernel.Steps;
import io.github.rangereducer.processor.number.Precision;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints a kernel's steps as Java, one operation for one operation, and declares what they need. */
final class Statements {
    private final Members members;
    private final boolean fma;
    private final Set<Precision> dekkerTypes = new LinkedHashSet<>();

    Statements(Members members, boolean fma) {
        this.members = members;
        this.fma = fma;
    }

    String between(Steps steps, Collection<Node> known, Collection<Node> outputs) {
        return print(steps.between(known, outputs), true);
    }

    String print(List<Node> statements, boolean withComments) {
        return statements.stream()
                .map(node -> Literals.type(node.type()) + " " + node.name() + " = " + definition(node) + ";"
                        + (withComments && !node.comment().isEmpty() ? " // " + node.comment() : ""))
                .collect(Collectors.joining("\n"));
    }

    /** A node as an argument: its name if it has one. */
    String expression(Node node) {
        if (node.op() == Op.CONSTANT && node.isNamed()) {
            return members.constant(node.type(), node.name(), node.value(), node.comment());
        }
        return node.isNamed() ? node.name() : definition(node);
    }

    private String definition(Node node) {
        return switch (node.op()) {
            case INPUT -> node.name();
            case CONSTANT -> Literals.of(node.type(), node.value());
            case NEGATE -> "-" + factor(node.operand(0));
            case ABS -> call("Math.abs", node);
            case CONVERT -> "(" + Literals.type(node.type()) + ") " + factor(node.operand(0));
            case ADD -> term(node.operand(0)) + " + " + term(node.operand(1));
            case SUBTRACT -> term(node.operand(0)) + " - " + term(node.operand(1));
            case MULTIPLY -> factor(node.operand(0)) + " * " + factor(node.operand(1));
            case DIVIDE -> factor(node.operand(0)) + " / " + factor(node.operand(1));
            case FMA -> call("Math.fma", node);
            case PRODUCT_ERROR -> productError(node);
            case SUM_ERROR -> sumError(node.operand(0), node.operand(1), node.operand(2));
            case NEAREST_MULTIPLE ->
                "Math.rint(" + factor(node.operand(0)) + " * "
                        + Literals.of(node.type(), 1 / node.operand(1).value()) + ") * " + factor(node.operand(1));
        };
    }

    private String call(String method, Node node) {
        return node.operands().stream().map(this::expression).collect(Collectors.joining(", ", method + "(", ")"));
    }

    /** Rounding is symmetric, so the two forms have the same value. */
    private String sumError(Node a, Node b, Node sum) {
        return b.op() == Op.NEGATE
                ? "(" + term(a) + " - " + term(sum) + ") - " + term(b.negate())
                : term(b) + " - (" + term(sum) + " - " + term(a) + ")";
    }

    private String productError(Node node) {
        if (fma) {
            return "Math.fma(" + expression(node.operand(0)) + ", " + expression(node.operand(1)) + ", "
                    + expression(node.operand(2).negate()) + ")";
        }
        dekkerTypes.add(node.type());
        return call("productError", node);
    }

    /** Sums within sums get brackets even where Java needs none, because the order matters. */
    private String term(Node node) {
        boolean isSum = node.op() == Op.ADD || node.op() == Op.SUBTRACT || node.op() == Op.SUM_ERROR;
        return isSum && !node.isNamed() ? "(" + definition(node) + ")" : expression(node);
    }

    private String factor(Node node) {
        boolean isProduct = node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE || node.op() == Op.NEAREST_MULTIPLE;
        return isProduct && !node.isNamed() ? "(" + definition(node) + ")" : term(node);
    }

    /** Adds the helpers that the statements so far call. */
    void addHelpers() {
        for (Precision type : dekkerTypes) {
            String name = Literals.type(type);
            members.helper(
                    "Dekker's product: a * b - product, exact.",
                    "static " + name + " productError(" + name + " a, " + name + " b, " + name + " product)",
                    """
                    {type} ah = upperHalf(a);
                    {type} bh = upperHalf(b);
                    {type} al = a - ah;
                    {type} bl = b - bh;
                    return (((ah * bh - product) + ah * bl) + al * bh) + al * bl;
                    """,
                    "type",
                    name);
            members.helper(
                    "Veltkamp's split: the leading half of the bits of a, so that products of halves are exact.",
                    "static " + name + " upperHalf(" + name + " a)",
                    """
                    {type} scaled = a * {splitter};
                    return scaled + (a - scaled);
                    """,
                    "type",
                    name,
                    "splitter",
                    Literals.of(type, Math.scalb(1.0, (type.p() + 1) / 2) + 1));
        }
    }
}
