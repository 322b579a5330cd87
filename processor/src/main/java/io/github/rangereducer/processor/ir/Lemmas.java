package io.github.rangereducer.processor.ir;

/** The plain operations that each operation with a lemma stands for. They are written nowhere else. */
public final class Lemmas {
    private Lemmas() {}

    /** The node's plain operations, or the node itself if it is one, or if it is a kernel as Dekker's product is. */
    public static Node expand(Node node) {
        if (node.operands().isEmpty()) {
            return node;
        }
        Node a = node.operand(0);
        Node b = node.operand(Math.min(1, node.operands().size() - 1));
        return switch (node.op()) {
            case PRODUCT_ERROR -> Node.of(Op.FMA, a, b, node.operand(2).negate());
            // Rounding is symmetric, so the two forms have the same value.
            case SUM_ERROR ->
                b.op() == Op.NEGATE
                        ? a.minus(node.operand(2)).minus(b.negate())
                        : b.minus(node.operand(2).minus(a));
            case TWO_SUM_ERROR -> {
                Node ofB = node.operand(2).minus(a);
                yield a.minus(node.operand(2).minus(ofB)).plus(b.minus(ofB));
            }
            case FMA_ERROR -> node.operand(3).minus(Node.of(Op.FMA, a, b.negate(), node.operand(2)));
            case UPPER_HALF -> {
                Node scaled = a.with(Op.MULTIPLY, Math.scalb(1.0, (a.precision().p() + 1) / 2) + 1);
                yield scaled.plus(a.minus(scaled));
            }
            case NEAREST_MULTIPLE ->
                Node.of(Op.RINT, a.with(Op.MULTIPLY, 1 / b.value())).times(b);
            case SIGN_BIT -> {
                Node half = Node.literal(a.type(), 0.5);
                yield half.minus(Node.of(Op.COPY_SIGN, half, a));
            }
            // The float's fields, moved to a double's places, make its value times 2^-896, subnormal or not.
            case WIDEN_BITS -> {
                Node moved = a.to(Type.LONG).shift(Op.SHIFT_LEFT, 29);
                yield Node.of(Op.FROM_BITS, Type.DOUBLE, moved.with(Op.BIT_AND, (double) ~(7L << 60 | (1L << 29) - 1)))
                        .with(Op.MULTIPLY, 0x1p896);
            }
            case SMALL_TO_DOUBLE -> {
                Node rounder = Arithmetic.rounder(node.precision());
                Node shifted = Node.of(Op.TO_BITS, Type.LONG, rounder).plus(a);
                yield Node.of(Op.FROM_BITS, Type.DOUBLE, shifted).minus(rounder);
            }
            case CAP -> Node.select(b.is(Op.LESS, a), b, a);
            case CLAMP -> Node.select(b.is(Op.LESS, a.abs()), Node.of(Op.COPY_SIGN, b, a), a);
            default -> node;
        };
    }
}
