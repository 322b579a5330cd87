package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One operation, and through its operands all that leads to it. Nodes are immutable, and equal only to themselves.
 *
 * <p>A node with a name is printed as a variable or a constant, and the others as parts of expressions. A name is only
 * a hint to the printer: nothing finds a node by it.
 */
public final class Node {
    /** Sorts nodes as they were written, which puts each after its operands. */
    public static final Comparator<Node> AS_WRITTEN = (a, b) -> Long.compare(a.serial, b.serial);

    private static final AtomicLong SERIALS = new AtomicLong();

    private final long serial = SERIALS.incrementAndGet();
    private final Op op;
    private final Type type;
    private final List<Node> operands;
    private final double value;
    private final @Nullable Target target;
    private final Label label;
    private final @Nullable Node original;

    private record Label(String name, String comment, boolean claimedExact) {
        static final Label NONE = new Label("", "", false);
    }

    private Node(
            Op op,
            Type type,
            List<Node> operands,
            double value,
            @Nullable Target target,
            Label label,
            @Nullable Node original) {
        this.op = op;
        this.type = type;
        this.operands = List.copyOf(operands);
        this.value = value;
        this.target = target;
        this.label = label;
        this.original = original;
    }

    private static Node leaf(Op op, Type type, String name, double value, String comment) {
        return new Node(op, type, List.of(), value, null, new Label(name, comment, false), null);
    }

    public static Node of(Op op, Type type, Node... operands) {
        return new Node(op, type, List.of(operands), 0, null, Label.NONE, null);
    }

    /** An operation on values of one type, which is also that of its result. */
    public static Node of(Op op, Node... operands) {
        for (Node operand : operands) {
            if (!operand.type.equals(operands[0].type)) {
                throw new IllegalArgumentException("the operands of " + op + " differ in type");
            }
        }
        return of(op, operands[0].type, operands);
    }

    public static Node input(Type type, String name) {
        return leaf(Op.INPUT, type, name, 0, "");
    }

    public static Node input(Precision type, String name) {
        return input(Type.of(type), name);
    }

    /** The nearest value of the type. */
    public static Node constant(Precision type, String name, Dyadic value, String comment) {
        return leaf(Op.CONSTANT, Type.of(type), name, type.round(value).toDouble(), comment);
    }

    /** A value that the type holds exactly. */
    public static Node constant(Type type, String name, double value, String comment) {
        return leaf(Op.CONSTANT, type, name, value, comment);
    }

    public static Node constant(String name, int value, String comment) {
        return constant(Type.INT, name, value, comment);
    }

    /** A value that the type holds exactly. It may be a signed zero, an infinity or NaN. */
    public static Node literal(Type type, double value) {
        return leaf(Op.CONSTANT, type, "", value, "");
    }

    public static Node literal(Precision type, double value) {
        return literal(Type.of(type), value);
    }

    public static Node parameter(Precision type, String name, String comment) {
        return leaf(Op.PARAMETER, Type.of(type), name, 0, comment);
    }

    public static Node call(Target method, List<Node> arguments) {
        return new Node(Op.CALL, method.type(), arguments, 0, method, Label.NONE, null);
    }

    public static Node lookUp(Target table, Node index) {
        return new Node(Op.LOOK_UP, table.type(), List.of(index), 0, table, Label.NONE, null);
    }

    public static Node select(Node condition, Node ifTrue, Node ifFalse) {
        return of(Op.SELECT, ifTrue.type, condition, ifTrue, ifFalse);
    }

    /** The same operation as a variable. Use the result in place of this node: the two are different values. */
    public Node named(String name, String comment) {
        return new Node(op, type, operands, value, target, new Label(name, comment, label.claimedExact), original);
    }

    public Node named(String name) {
        return named(name, "");
    }

    /** Claims that this operation does not round. The proof checks the claim. */
    public Node exactly() {
        return new Node(op, type, operands, value, target, new Label(label.name, label.comment, true), null);
    }

    /** Another operation under this one's name and claim. No proof of this node covers it. */
    public Node rewritten(Op newOp, List<Node> newOperands) {
        return new Node(newOp, type, newOperands, value, target, label, null);
    }

    /** This operation in another use of its kernel. */
    Node copy(List<Node> newOperands) {
        return new Node(op, type, newOperands, value, target, label, original());
    }

    public Node plus(Node other) {
        return other.op == Op.NEGATE ? minus(other.negate()) : of(Op.ADD, this, other);
    }

    public Node minus(Node other) {
        return of(Op.SUBTRACT, this, other);
    }

    public Node times(Node other) {
        return of(Op.MULTIPLY, this, other);
    }

    /** A second negation undoes the first, and costs no operation. */
    public Node negate() {
        return op == Op.NEGATE ? operand(0) : of(Op.NEGATE, this);
    }

    public Node abs() {
        return of(Op.ABS, this);
    }

    public Node to(Type newType) {
        return newType.equals(type) ? this : of(Op.CONVERT, newType, this);
    }

    public Node to(Precision newType) {
        return to(Type.of(newType));
    }

    public Node is(Op comparison, Node other) {
        return of(comparison, Type.BOOLEAN, this, other);
    }

    /** An operation with a literal of this node's type. */
    public Node with(Op operation, double literal) {
        return of(operation, this, literal(type, literal));
    }

    /** A shift of an integer. */
    public Node shift(Op direction, int places) {
        return places == 0 ? this : of(direction, type, this, literal(Type.INT, places));
    }

    /** An element of an array. It is read where the node is used, so give it a variable before a store can change it. */
    public Node element(Node index) {
        return of(Op.ELEMENT, type.element(), this, index);
    }

    /** The conditions joined by {@link Op#AND} or {@link Op#OR}. There must be one at least. */
    public static Node join(Op connective, List<Node> conditions) {
        Node joined = conditions.get(0);
        for (Node condition : conditions.subList(1, conditions.size())) {
            joined = of(connective, joined, condition);
        }
        return joined;
    }

    /** The bits of a floating-point value. */
    public Node bits() {
        return of(Op.TO_BITS, type.bits(), this);
    }

    /** The components of a record, or else this value alone. */
    public List<Node> parts() {
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < type.kind().parts().size(); i++) {
            parts.add(part(i));
        }
        return parts.isEmpty() ? List.of(this) : parts;
    }

    public Node part(int index) {
        return new Node(Op.PART, type.part(index), List.of(this), index, null, Label.NONE, null);
    }

    public Op op() {
        return op;
    }

    public Type type() {
        return type;
    }

    public Precision precision() {
        return type.precision();
    }

    public List<Node> operands() {
        return operands;
    }

    public Node operand(int index) {
        return operands.get(index);
    }

    /** A constant's value, or a part's index. */
    public double value() {
        return value;
    }

    public Target target() {
        return Objects.requireNonNull(target, "only calls and look-ups have targets");
    }

    /** Whether the value is known before the program runs. */
    public boolean isFixed() {
        return op == Op.CONSTANT || op == Op.PARAMETER;
    }

    public boolean isNamed() {
        return !label.name.isEmpty();
    }

    public String name() {
        return label.name;
    }

    /** Prose that names no variable, since the printer chooses the names. */
    public String comment() {
        return label.comment;
    }

    public boolean isClaimedExact() {
        return label.claimedExact;
    }

    /** The node that this one is a copy of, by {@link Kernel#apply}, or else itself. Proofs are about originals. */
    public Node original() {
        return original == null ? this : original;
    }

    /** The JVM's own hash is a native call until the JIT is warm. */
    @Override
    public int hashCode() {
        return (int) serial;
    }

    @Override
    public String toString() {
        return isNamed() ? name() : op + " of " + operands;
    }
}
