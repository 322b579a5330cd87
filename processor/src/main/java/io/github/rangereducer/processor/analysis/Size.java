package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a graded analysis knows of one given value. A <i>variable</i> is at most {@code factor} in size, and bounds are
 * polynomials in the variables' sizes. Any other value is at most {@code factor}, times the size of {@code of} if there
 * is one.
 *
 * @param least a variable is at least this in size
 */
public record Size(
        Node node,
        Kind kind,
        double least,
        double factor,
        @Nullable Node of) {
    /** The first three are variables. */
    public enum Kind {
        SIGNED,
        /** As small as a rounding error, so that its products with those need not be tracked exactly. */
        SMALL,
        /** Not negative, and there to cover errors, as a slack is. */
        ALLOWANCE,
        BOUNDED
    }

    public static Size variable(Node node, double max) {
        return new Size(node, Kind.SIGNED, 0, max, null);
    }

    /** A variable that stays away from zero, so that a kernel may divide by it. */
    public static Size between(Node node, double least, double max) {
        return new Size(node, Kind.SIGNED, least, max, null);
    }

    public static Size small(Node node, double max) {
        return new Size(node, Kind.SMALL, 0, max, null);
    }

    public static Size allowance(Node node, double max) {
        return new Size(node, Kind.ALLOWANCE, 0, max, null);
    }

    public static Size atMost(Node node, double max) {
        return new Size(node, Kind.BOUNDED, 0, max, null);
    }

    public static Size relative(Node node, double factor, Node of) {
        return new Size(node, Kind.BOUNDED, 0, factor, of);
    }
}
