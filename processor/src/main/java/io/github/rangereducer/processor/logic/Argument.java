package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method is called with. Every fact about a value names the argument that it is of, so that a value of one
 * argument cannot stand in for that of another.
 */
public final class Argument {
    /** How an argument is passed. */
    public enum Form {
        /** One value of the format. */
        VALUE,
        /** The bits of such a value. A large input travels so, since its row is found from its bits. */
        BITS,
        LONG,
        /** The exact sum of two doubles. The next three are sums too. */
        PAIR,
        LONG_AND_DOUBLE,
        DOUBLE_AND_LONG,
        LONGS,
        /** Two values of the format that are not added: y and then x. */
        POINT,
        /** An angle in turns that is only near the sum of two doubles, so no contract of an exact pair may take it. */
        ANGLE
    }

    private final Plumbing plumbing;
    private final Form form;
    private final List<Node> nodes;
    private final Argument subject;
    private @Nullable Node value;
    private @Nullable Node asDouble;

    Argument(Plumbing plumbing, Form form, List<Node> nodes, @Nullable Argument sameAs) {
        Kernel.requireMatch(parameters(plumbing.format(), form), nodes);
        this.plumbing = plumbing;
        this.form = form;
        this.nodes = List.copyOf(nodes);
        subject = sameAs == null ? this : sameAs;
    }

    static List<Node> parameters(Type format, Form form) {
        return switch (form) {
            case VALUE -> List.of(Node.input(format, "x"));
            case BITS -> List.of(Node.input(format.bits(), "bits"));
            case LONG -> List.of(Node.input(Type.LONG, "x"));
            case PAIR, ANGLE -> parts(Type.DOUBLE, Type.DOUBLE);
            case LONG_AND_DOUBLE -> parts(Type.LONG, Type.DOUBLE);
            case DOUBLE_AND_LONG -> parts(Type.DOUBLE, Type.LONG);
            case LONGS -> parts(Type.LONG, Type.LONG);
            case POINT -> List.of(Node.input(format, "y"), Node.input(format, "x"));
        };
    }

    private static List<Node> parts(Type hi, Type lo) {
        return List.of(Node.input(hi, "hi"), Node.input(lo, "lo"));
    }

    public Form form() {
        return form;
    }

    /** Whether it is one value of the format, however that is passed. */
    public boolean isValue() {
        return form == Form.VALUE || form == Form.BITS;
    }

    /** The argument as it is passed, which must be in the given form. */
    public List<Node> as(Form wanted) {
        if (wanted == form) {
            return nodes;
        }
        Contract.require(isValue() && (wanted == Form.VALUE || wanted == Form.BITS), "a " + form + " is no " + wanted);
        return List.of(wanted == Form.BITS ? Plumbing.toBits(nodes.get(0)) : plumbing.fromBits(nodes.get(0)));
    }

    /** The same, but a value is never passed as its bits. */
    public List<Node> plainly() {
        return isValue() ? List.of(value()) : nodes;
    }

    /** One value of the format, as a variable. */
    public Node value() {
        if (value == null) {
            value = form == Form.VALUE ? nodes.get(0) : as(Form.VALUE).get(0).named("x");
        }
        return value;
    }

    public Node bits() {
        return as(Form.BITS).get(0);
    }

    /** That value as a double. From the bits of a float that is not finite, it is 2^128 or more in size. */
    public Node asDouble() {
        if (asDouble == null) {
            if (plumbing.format().equals(Type.DOUBLE)) {
                asDouble = value();
            } else {
                asDouble = form == Form.BITS
                        ? Node.of(Op.WIDEN_BITS, Type.DOUBLE, bits()).named("x")
                        : value().to(Type.DOUBLE).named("wide");
            }
        }
        return asDouble;
    }

    /** The same argument for a rare path, which must not make the common one load it as a floating-point value. */
    public Argument restored() {
        if (form != Form.BITS) {
            return this;
        }
        Argument restored = new Argument(plumbing, form, nodes, subject);
        restored.value = plumbing.restore(bits());
        return restored;
    }

    /** Throws unless both are the same argument. */
    public void requireSameAs(Argument other) {
        Contract.require(subject.equals(other.subject), "a value is of another argument");
    }

    /** Throws unless it was made for the class that has this plumbing. What is proved of one period is false of another. */
    void requireOf(Plumbing owner) {
        Contract.require(plumbing.equals(owner), "a value is of another class");
    }

    /** Throws unless both were made for the same class. */
    void requireBeside(Argument other) {
        requireOf(other.plumbing);
    }

    /** The parameters of a routine that takes it. */
    List<Node> asParameters() {
        nodes.forEach(node -> Contract.require(node.op() == Op.INPUT, "a routine can only take a new argument"));
        return nodes;
    }
}
