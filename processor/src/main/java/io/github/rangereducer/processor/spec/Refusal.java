package io.github.rangereducer.processor.spec;

import java.util.List;

/** A spec does not certify. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    /** The attributes that decide whether a table is good enough, likeliest first. */
    public static final List<Attribute> SIZES =
            List.of(Attribute.M, Attribute.LIMBS, Attribute.LIMB_BITS, Attribute.N, Attribute.LAYOUT, Attribute.PERIOD);

    private final transient Problem problem;

    public Refusal(List<Attribute> blamed, Message message, Object... arguments) {
        super(null, null, false, false);
        problem = Problem.of(blamed, message, arguments);
    }

    public Problem problem() {
        return problem;
    }
}
