package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.ir.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A hypothesis or a goal could not be shown. */
public final class Unproved extends Exception {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Node step;
    private final int piece;

    public Unproved(String otherwise) {
        this(otherwise, null, 0);
    }

    public Unproved(String otherwise, @Nullable Node step, int piece) {
        super(otherwise, null, false, false);
        this.step = step;
        this.piece = piece;
    }

    static Unproved at(Node step, String otherwise) {
        return new Unproved((step.isNamed() ? "the step " + step.name() : "a step") + " " + otherwise, step, 0);
    }

    public static void unless(boolean shown, String otherwise) throws Unproved {
        if (!shown) {
            throw new Unproved(otherwise);
        }
    }

    /** What may happen, as the end of a sentence. */
    public String otherwise() {
        return String.valueOf(getMessage());
    }

    /** The operation whose hypothesis failed, if it was one. */
    public Optional<Node> step() {
        return Optional.ofNullable(step);
    }

    /** The label of the piece of the inputs in which it failed. */
    public int piece() {
        return piece;
    }

    public Unproved in(int label) {
        return new Unproved(otherwise(), step, label);
    }
}
