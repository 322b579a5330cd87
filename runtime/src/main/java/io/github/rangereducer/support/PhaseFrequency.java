package io.github.rangereducer.support;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The frequency of a phase that has no derivatives. */
final class PhaseFrequency extends Frequency {
    private final ExactPhase exact;

    /** Most tones never need them. Threads that race here make equal ones. */
    private @Nullable PhaseShortcuts shortcuts;

    PhaseFrequency(ExactPhase exact) {
        this.exact = exact;
    }

    @Override
    BigInteger scaled(int scale) {
        return exact.scaled(1, scale);
    }

    @Override
    BigInteger cycle() {
        Rational cancelled = exact.coefficient(1).cancelled();
        return cancelled.denominator.shiftLeft(Math.max(0, -cancelled.exponent));
    }

    @Override
    double sample(TrigFunction function, long index, double phase, ResultFormat format) {
        PhaseShortcuts known = shortcuts;
        if (known == null) {
            known = new PhaseShortcuts(exact, new PhaseWords(exact));
            shortcuts = known;
        }
        return known.sample(function, index, phase, format);
    }
}
