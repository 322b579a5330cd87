package io.github.rangereducer.processor.wrap.contract;

import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.stream.Stream;

/** The ways to take whole periods from x. */
public enum Wrap {
    REMAINDER("remainder"),
    MOD("mod"),
    CENTERED_MOD("centeredMod"),
    FRACTION("fraction");

    private final String method;

    Wrap(String method) {
        this.method = method;
    }

    public String method() {
        return method;
    }

    /** Whether its interval starts at minus half the period, and not at zero. */
    public boolean isCentered() {
        return this == REMAINDER || this == CENTERED_MOD;
    }

    /** Equal values must give equal bits however they are passed, and only the nearest value ensures that. */
    public static boolean mustBeNearest(Spec spec) {
        return spec.rounding() == Rounding.CORRECT
                || Stream.of(values()).anyMatch(wrap -> spec.wanted().isWide(wrap.method));
    }

    /** With the certificate's figures, for this relative error before the last rounding. */
    static Accuracy ensuring(Accuracy accuracy, double relativeError) {
        return accuracy.with("wrapRelativeError", relativeError).with("wrapExcess", 0.0);
    }
}
