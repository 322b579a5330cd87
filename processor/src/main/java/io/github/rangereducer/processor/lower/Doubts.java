package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.List;
import java.util.Objects;

/**
 * Tests as arithmetic, since a comparison keeps a loop from vectorising. A <i>doubt</i> is +0.0 only if its tests hold.
 * It never becomes part of a result: it only sends an element to the scalar method.
 */
public final class Doubts {
    private Doubts() {}

    /** A variable for some tests, each of which is an equality or an {@link Op#AT_MOST}. */
    public static Node of(Arithmetic math, List<Node> tests) {
        Node sum = null;
        for (Node test : tests) {
            Node doubt;
            if (test.op() == Op.EQUAL) {
                // Two values differ only if their difference is not zero, since underflow is gradual.
                Node difference = test.operand(0).minus(test.operand(1));
                doubt = tests.size() == 1 ? difference : difference.abs();
            } else if (test.op() == Op.AT_MOST && test.operand(1).op() == Op.ABS) {
                // A sum that does not change a value is at most 2^-p of it. Slacks are too large to underflow here.
                Node value = test.operand(1).operand(0);
                Node scale = Node.literal(
                        value.type(), Math.scalb(1.0, -value.precision().p()));
                doubt = math.multiplyAdd(test.operand(0), scale, value).minus(value);
            } else if (test.op() == Op.AT_MOST) {
                Node surplus = test.operand(1).minus(test.operand(0)).named("surplus");
                doubt = surplus.abs().minus(surplus);
            } else {
                throw new IllegalArgumentException("no loop can test " + test);
            }
            sum = sum == null ? doubt : sum.plus(doubt);
        }
        return Objects.requireNonNull(sum, "there is no test").named("doubt");
    }

    /** A value, which must not be -0.0, or else NaN if |x| is not below the limit, a power of two. */
    public static Node unlessLarge(Arithmetic math, Node value, Node x, double limit) {
        int emax = x.precision().emax();
        int power = emax + 1 - Math.getExponent(limit);
        Node scaled = power > emax ? x.with(Op.MULTIPLY, Math.scalb(1.0, power - emax)) : x;
        Node overflow = scaled.with(Op.MULTIPLY, Math.scalb(1.0, Math.min(power, emax)));
        // Narrowing would overflow far below the limit, so the product with zero comes first.
        Node marked = x.type().equals(value.type())
                ? math.multiplyAdd(overflow, Node.literal(value.type(), 0), value)
                : overflow.with(Op.MULTIPLY, 0).to(value.type()).plus(value);
        return marked.named(value.name() + "OrNaN");
    }
}
