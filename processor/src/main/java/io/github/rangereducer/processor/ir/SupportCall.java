package io.github.rangereducer.processor.ir;

import java.util.List;

/**
 * A method of the runtime's support code. The arguments' types must be exactly those of its parameters.
 *
 * @param owner the simple name of its class in {@code support}; it is empty for an inherited method
 * @param instance what the receiver says of it, or else empty
 */
public record SupportCall(Receiver receiver, String owner, String method, Type type, String instance)
        implements Target {
    /** What the method is called on. */
    public enum Receiver {
        CLASS,
        /** None: the method is a constant of the class. */
        CONSTANT,
        /**
         * The instance that the owner's {@code of(ExactPeriod)} makes for the period. The class of a run-time period
         * inherits an accessor for it, which has the owner's name.
         */
        PERIOD,
        /** The instance that the owner's {@code of} makes from the period and the {@link Subclass} of that name. */
        PERIOD_AND_KERNELS,
        /** An instance of that name, from the owner's constructor. */
        OWN,
        /** The class of a run-time period. */
        INHERITED
    }

    public static Node ofClass(String owner, String method, Type type, List<Node> arguments) {
        return Node.call(new SupportCall(Receiver.CLASS, owner, method, type, ""), arguments);
    }

    public static Node ofPeriod(String owner, String method, Type type, List<Node> arguments) {
        return Node.call(new SupportCall(Receiver.PERIOD, owner, method, type, ""), arguments);
    }

    public static Node inherited(String method, Type type, List<Node> arguments) {
        return Node.call(new SupportCall(Receiver.INHERITED, "", method, type, ""), arguments);
    }
}
