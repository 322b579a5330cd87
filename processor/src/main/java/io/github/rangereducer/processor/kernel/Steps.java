package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A kernel's statements in order. Only this package adds to them. */
public final class Steps {
    private final boolean fma;
    private final List<Node> statements = new ArrayList<>();

    Steps(boolean fma) {
        this.fma = fma;
    }

    public boolean usesFma() {
        return fma;
    }

    /** The statements that lead to the outputs, given the known values. */
    public List<Node> between(Collection<Node> known, Collection<Node> outputs) {
        Set<Node> needed = new HashSet<>();
        outputs.forEach(output -> collect(output, known, needed));
        return statements.stream().filter(needed::contains).toList();
    }

    private static void collect(Node node, Collection<Node> known, Set<Node> needed) {
        if (!known.contains(node) && needed.add(node)) {
            node.operands().forEach(operand -> collect(operand, known, needed));
        }
    }

    /** A negation is not computed. Its operand gets the name, as negAh for ah, and later steps subtract it. */
    Node let(String name, Node expression, String comment) {
        if (expression.op() == Op.NEGATE) {
            String negated = "neg" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            return let(negated, expression.negate(), comment).negate();
        }
        Node statement = expression.named(name, comment);
        statements.add(statement);
        return statement;
    }

    Node let(String name, Node expression) {
        return let(name, expression, "");
    }

    /** a * b + c, which rounds twice without FMA. */
    Node multiplyAdd(Node a, Node b, Node c) {
        if (fma && c.op() == Op.NEGATE) {
            return Node.of(Op.FMA, a.negate(), b, c.negate()).negate();
        }
        return fma ? Node.of(Op.FMA, a, b, c) : a.times(b).plus(c);
    }

    /** Keeps the steps before this point and those after it in separate loops, where C2 would not vectorise a mix. */
    void endLoop() {
        statements.get(statements.size() - 1).markLoopEnd();
    }

    Pair exactProduct(String hiName, String loName, Node a, Node b, String comment) {
        Node hi = let(hiName, a.times(b));
        return new Pair(hi, let(loName, Node.of(Op.PRODUCT_ERROR, a, b, hi), comment));
    }

    /** The same, but an FMA kernel holds the rounded product negated. Products that share -a need no other negation. */
    Pair productWithNegatedHi(String hiName, String loName, Node a, Node b, String comment) {
        if (!fma) {
            return exactProduct(hiName, loName, a, b, comment);
        }
        Node hi = let(hiName, a.negate().times(b).negate());
        return new Pair(hi, let(loName, Node.of(Op.PRODUCT_ERROR, a, b, hi), comment));
    }

    /** The same, but it holds the error negated. */
    Pair productWithNegatedLo(String hiName, String loName, Node a, Node b, String comment) {
        if (!fma) {
            return exactProduct(hiName, loName, a, b, comment);
        }
        Node hi = let(hiName, a.times(b));
        // Negating a constant is free.
        Node negated = b.op() == Op.CONSTANT
                ? Node.of(Op.PRODUCT_ERROR, a, b.negate(), hi.negate())
                : Node.of(Op.PRODUCT_ERROR, a.negate(), b, hi.negate());
        return new Pair(hi, let(loName, negated.negate(), comment));
    }

    Pair fast2Sum(String hiName, String loName, Node a, Node b, String comment) {
        Node hi = let(hiName, a.plus(b));
        return new Pair(hi, let(loName, Node.of(Op.SUM_ERROR, a, b, hi), comment));
    }

    /** The product of a pair and a real constant, but for the product of their low parts. */
    Pair scale(Pair value, Pair factor, String comment) {
        Pair leading =
                productWithNegatedLo("yh", "ye", value.hi(), factor.hi(), "yh + ye = the leading product, exact");
        Node cross = multiplyAdd(
                value.lo(), factor.hi(), value.hi().times(factor.lo()).plus(leading.lo()));
        return new Pair(leading.hi(), let("yl", cross, comment));
    }

    static Pair split(Precision type, String name, Dyadic value, String what) {
        Node hi = Node.constant(type, name + "_HI", value, what + ", rounded.");
        Dyadic rest = value.subtract(Dyadic.of(hi.value()));
        return new Pair(hi, Node.constant(type, name + "_LO", rest, "What that rounding leaves out."));
    }

    /** 1.5 * 2^(p-1), in a binade whose values are the integers. */
    static Node rounder(Precision type) {
        return Node.constant(
                type,
                type.equals(Precision.FLOAT) ? "FLOAT_ROUNDER" : "ROUNDER",
                Dyadic.of(3).scale(type.p() - 2),
                "Adding this rounds to an integer, and leaves that integer in the low bits.");
    }
}
