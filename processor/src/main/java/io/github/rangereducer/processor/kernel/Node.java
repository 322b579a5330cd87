package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** One operation in a kernel. A named node is a variable or a constant; the others are parts of expressions. */
public final class Node {
    private final Op op;
    private final Precision type;
    private final List<Node> operands;
    private final double value;
    private final String name;
    private final String comment;
    private final boolean claimedExact;
    private boolean endsLoop;

    private Node(
            Op op,
            Precision type,
            List<Node> operands,
            double value,
            String name,
            String comment,
            boolean claimedExact) {
        this.op = op;
        this.type = type;
        this.operands = operands;
        this.value = value;
        this.name = name;
        this.comment = comment;
        this.claimedExact = claimedExact;
    }

    static Node of(Op op, Node... operands) {
        return new Node(op, operands[0].type, List.of(operands), 0, "", "", false);
    }

    static Node input(Precision type, String name) {
        return new Node(Op.INPUT, type, List.of(), 0, name, "", false);
    }

    /** The nearest value of the type. */
    static Node constant(Precision type, String name, Dyadic value, String comment) {
        return new Node(Op.CONSTANT, type, List.of(), type.round(value).toDouble(), name, comment, false);
    }

    static Node literal(Precision type, Dyadic value) {
        return constant(type, "", value, "");
    }

    Node named(String newName, String newComment) {
        return new Node(op, type, operands, value, newName, newComment, claimedExact);
    }

    /** Claims that this operation does not round. The proof checks the claim. */
    Node exactly() {
        return new Node(op, type, operands, value, name, comment, true);
    }

    void markLoopEnd() {
        endsLoop = true;
    }

    Node plus(Node other) {
        return other.op == Op.NEGATE ? minus(other.negate()) : of(Op.ADD, this, other);
    }

    Node minus(Node other) {
        return of(Op.SUBTRACT, this, other);
    }

    Node times(Node other) {
        return of(Op.MULTIPLY, this, other);
    }

    /** A second negation undoes the first, and costs no operation. */
    public Node negate() {
        return op == Op.NEGATE ? operand(0) : of(Op.NEGATE, this);
    }

    Node abs() {
        return of(Op.ABS, this);
    }

    Node to(Precision newType) {
        return newType.equals(type) ? this : new Node(Op.CONVERT, newType, List.of(this), 0, "", "", false);
    }

    public Op op() {
        return op;
    }

    public Precision type() {
        return type;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node operand(int index) {
        return operands.get(index);
    }

    /** A constant's value. */
    public double value() {
        return value;
    }

    public boolean isNamed() {
        return !name.isEmpty();
    }

    public String name() {
        return name;
    }

    public String comment() {
        return comment;
    }

    /** Whether an array form must start a new loop after this statement. */
    public boolean endsLoop() {
        return endsLoop;
    }

    public boolean isClaimedExact() {
        return claimedExact;
    }
}
