package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * What kernels are written with: the usual compound steps, with or without FMA.
 *
 * @param editor sees each statement as it is written; only the mutation test changes any
 */
public record Arithmetic(boolean fma, String kernel, Editor editor) {
    /** Stands between a kernel's source and its statements. */
    public interface Editor {
        Editor NONE = (kernel, statement) -> statement;

        Node edit(String kernel, Node statement);
    }

    public static Arithmetic of(boolean fma) {
        return new Arithmetic(fma, "", Editor.NONE);
    }

    /** The same arithmetic, for writing the kernel of this name. */
    public Arithmetic in(String name) {
        return new Arithmetic(fma, name, editor);
    }

    /** A negation is not computed. Its operand gets the name, as negAh for ah, and later steps subtract it. */
    public Node let(String name, Node expression, String comment) {
        if (expression.op() == Op.NEGATE) {
            String negated = "neg" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            return let(negated, expression.negate(), comment.isEmpty() ? "" : "minus " + comment)
                    .negate();
        }
        return editor.edit(kernel, expression.named(name, comment));
    }

    public Node let(String name, Node expression) {
        return let(name, expression, "");
    }

    /** A comparison that decides whether a result stands. */
    public Node test(Node left, Op comparison, Node right) {
        return editor.edit(kernel, left.is(comparison, right));
    }

    /** a * b + c, which rounds twice without FMA. */
    public Node multiplyAdd(Node a, Node b, Node c) {
        if (fma && c.op() == Op.NEGATE) {
            return Node.of(Op.FMA, a.negate(), b, c.negate()).negate();
        }
        return fma ? Node.of(Op.FMA, a, b, c) : a.times(b).plus(c);
    }

    /** For a step with two constants in a long scalar kernel. An FMA would hold both in registers, which run out. */
    public Arithmetic unfused() {
        return new Arithmetic(false, kernel, editor);
    }

    /** a * b + c, with the claim that nothing rounds. */
    public Node exactMultiplyAdd(Node a, Node b, Node c) {
        return (fma ? Node.of(Op.FMA, a, b, c) : a.times(b).exactly().plus(c)).exactly();
    }

    public Pair exactProduct(String hiName, String loName, Node a, Node b, String comment) {
        return withError(let(hiName, a.times(b), comment), loName, a, b);
    }

    /** The same, but an FMA kernel holds the rounded product negated. Products that share -a need no other negation. */
    public Pair productWithNegatedHi(String hiName, String loName, Node a, Node b, String comment) {
        return fma
                ? withError(let(hiName, a.negate().times(b).negate(), comment), loName, a, b)
                : exactProduct(hiName, loName, a, b, comment);
    }

    /** The same, but it holds the error negated. */
    public Pair productWithNegatedLo(String hiName, String loName, Node a, Node b, String comment) {
        if (!fma) {
            return exactProduct(hiName, loName, a, b, comment);
        }
        Node hi = let(hiName, a.times(b), comment);
        // Negating a constant is free.
        Node negated = b.isFixed()
                ? Node.of(Op.PRODUCT_ERROR, a, b.negate(), hi.negate())
                : Node.of(Op.PRODUCT_ERROR, a.negate(), b, hi.negate());
        return new Pair(hi, let(loName, negated.negate()));
    }

    private Pair withError(Node product, String name, Node a, Node b) {
        return new Pair(product, let(name, Node.of(fma ? Op.PRODUCT_ERROR : Op.DEKKER_ERROR, a, b, product)));
    }

    public Pair fast2Sum(String hiName, String loName, Node a, Node b, String comment) {
        Node hi = let(hiName, a.plus(b), comment);
        return new Pair(hi, let(loName, Node.of(Op.SUM_ERROR, a, b, hi)));
    }

    public Pair twoSum(String hiName, String loName, Node a, Node b, String comment) {
        Node hi = let(hiName, a.plus(b), comment);
        return new Pair(hi, let(loName, Node.of(Op.TWO_SUM_ERROR, a, b, hi)));
    }

    /**
     * a * b + c, as a variable and an expression for its rounding error. The product must be small beside c.
     *
     * @param fused whether to use two FMAs, which needs the sum to stay near c; else an exact product and a Fast2Sum
     */
    public Pair accumulate(String name, String comment, Node a, Node b, Node c, boolean fused) {
        if (fused) {
            Node hi = let(name, Node.of(Op.FMA, a, b, c), comment);
            Node error = Node.of(Op.FMA, a, b, c.minus(hi).exactly());
            return new Pair(hi, let(name + "Error", error, "its rounding error; the subtraction is exact"));
        }
        Pair product = exactProduct(name + "Term", name + "TermError", a, b, "");
        Pair sum = fast2Sum(name, name + "Error", c, product.hi(), comment);
        return new Pair(sum.hi(), sum.lo().plus(product.lo()));
    }

    /** The multiple of 2^power that is nearest to a value far below 2^p. */
    public Node nearestMultiple(String name, Node value, int power) {
        Node rounder =
                Node.literal(value.type(), Math.scalb(rounder(value.precision()).value(), power));
        return let(name, value.plus(rounder).minus(rounder).exactly());
    }

    /** The product of two pairs, but for the product of their low parts. */
    public Pair scale(Pair value, Pair factor, String comment) {
        Pair leading = productWithNegatedLo("yh", "ye", value.hi(), factor.hi(), comment);
        Node cross = multiplyAdd(
                value.lo(), factor.hi(), value.hi().times(factor.lo()).plus(leading.lo()));
        return new Pair(leading.hi(), let("yl", cross, "the rest of that product"));
    }

    /** 1.5 * 2^(p-1), in a binade whose values are the integers. */
    public static Node rounder(Precision type) {
        return Node.constant(
                type,
                type.equals(Precision.FLOAT) ? "FLOAT_ROUNDER" : "ROUNDER",
                Dyadic.of(3).scale(type.p() - 2),
                "Adding this rounds to an integer, and leaves that integer in the low bits.");
    }
}
