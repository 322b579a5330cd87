package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;

/** The bit operations and sign tests that routines are joined with. */
public final class Plumbing {
    private final Type format;
    private final Routine isBelow;
    private final Routine restore;

    Plumbing(Precision precision) {
        format = Type.of(precision);
        Node bits = bits();
        Node limit = Node.input(format, "limit");
        Node size = Node.of(Op.SIZE_BITS, bits);
        isBelow = Routine.of(
                "isBelow",
                "Whether a value's size is below a limit; NaN is not. Large inputs travel as bits alone, so that the JIT"
                        + " finds their row without waiting for the floating-point unit.",
                List.of(bits, limit),
                size.is(Op.LESS, toBits(limit)));
        restore = Routine.of(
                "restore",
                "The value with these bits, for rare paths. The JIT would see through the direct way, and load the value"
                        + " into the floating-point unit on the fast path too.",
                List.of(bits),
                Node.of(Op.COPY_SIGN, fromBits(size), withSignOf(bits, 1)));
    }

    public static Node integer(int value) {
        return Node.literal(Type.INT, value);
    }

    public static Node toBits(Node value) {
        return Node.of(Op.TO_BITS, value.type().bits(), value);
    }

    /** The integer that a shifted k holds. Only its low bits are meant. */
    public static Node lowBits(Node shifted) {
        return toBits(shifted).to(Type.INT);
    }

    public static Node isZero(Node value) {
        return value.is(Op.EQUAL, Node.literal(value.type(), 0));
    }

    public static Node isNegative(Node value) {
        return value.is(Op.LESS, Node.literal(value.type(), 0));
    }

    public static Node isNumber(Node value) {
        return Node.of(Op.IS_NUMBER, Type.BOOLEAN, value);
    }

    /** The arguments as variables with the names of a kernel's inputs. */
    public static List<Node> namedLike(List<Node> inputs, List<Node> arguments) {
        List<Node> named = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            named.add(arguments
                    .get(i)
                    .to(inputs.get(i).type())
                    .named(inputs.get(i).name()));
        }
        return named;
    }

    /** New parameters with the types and names of some nodes. */
    public static List<Node> inputsLike(List<Node> nodes) {
        List<Node> inputs = new ArrayList<>();
        for (Node node : nodes) {
            inputs.add(Node.input(node.type(), node.name()));
        }
        return inputs;
    }

    public Type format() {
        return format;
    }

    /** A new parameter for the bits of x. */
    public Node bits() {
        return Node.input(format.bits(), "bits");
    }

    public Node fromBits(Node bits) {
        return Node.of(Op.FROM_BITS, format, bits);
    }

    public Node isBelow(Node bits, Node limit) {
        return isBelow.call(bits, limit);
    }

    public Node restore(Node bits) {
        return restore.call(bits).named("x");
    }

    public Node literal(double value) {
        return Node.literal(format, value);
    }

    public Node withSignOf(Node bits, double size) {
        return Node.select(isNegative(bits), literal(-size), literal(size));
    }

    /** A constant for a limit on |x|. */
    public Node limit(String name, double value, String comment) {
        return Node.constant(format.precision(), name, Dyadic.of(value), comment);
    }

    /** Only zeros are below this. */
    public Node leastPositive() {
        return literal(Math.scalb(1.0, format.precision().etiny()));
    }

    public Node isInfiniteOrNaN(Node bits) {
        return toBits(literal(Double.POSITIVE_INFINITY)).is(Op.AT_MOST, Node.of(Op.SIZE_BITS, bits));
    }

    /** The record of a count of steps and a residual. */
    public static Node reduction(Node k, List<Node> residual) {
        Type type = new Type(Type.Kind.REDUCTION, residual.get(0).precision());
        return Node.of(Op.RECORD, type, k, residual.get(0), residual.get(1));
    }
}
