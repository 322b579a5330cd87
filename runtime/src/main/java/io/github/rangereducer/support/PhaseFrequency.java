package io.github.rangereducer.support;

import java.math.BigInteger;

/** The frequency of a phase that has no derivatives. */
final class PhaseFrequency extends Frequency {
    private final ExactPhase exact;
    private final AccuratePhase accurate;

    PhaseFrequency(ExactPhase exact) {
        this.exact = exact;
        accurate = new AccuratePhase(exact, new PhaseRows(exact));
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
        return accurate.sine(function, index, 0, 0, phase, format);
    }
}
