package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import java.util.Arrays;

/** Holds {@code remainder} and {@code mod} to their intervals, their signs and their accuracy. */
final class WrapJudge {
    /** The largest error, in ulps. */
    final Largest ulps = new Largest();

    /** The greatest value of the format that is at most half the period. */
    final double greatestRemainder;

    /** The greatest value of the format below the rounded period. */
    final double greatestMod;

    private final Subject subject;
    private final Calls calls;
    private final Binary format;
    private final Modulus period;

    WrapJudge(Subject subject) {
        this.subject = subject;
        this.calls = subject.calls();
        this.format = subject.setting().format();
        this.period = subject.setting().period();
        assertEquals(0, calls.certificate().wrapExcess(), subject::toString);
        BigFloat half = period.value().shift(-1);
        double nearest = format.round(half);
        this.greatestRemainder = BigFloat.of(nearest).exceeds(half) ? format.nextDown(nearest) : nearest;
        this.greatestMod = format.nextDown(format.round(period.value()));
    }

    /** Checks the hard inputs and this many random ones. */
    static WrapJudge confirm(Subject subject, int randomInputs) {
        WrapJudge judge = new WrapJudge(subject);
        judge.check(Inputs.hardToWrap(subject));
        judge.check(Inputs.random(subject.setting(), randomInputs));
        return judge;
    }

    void check(double[] inputs) {
        Arrays.stream(inputs).parallel().forEach(this::check);
    }

    void check(double x) {
        double remainder = calls.remainder(x);
        double mod = calls.mod(x);
        if (Double.isFinite(x)) {
            BigFloat turns = period.turns(x);
            checkRemainder(x, remainder, turns);
            checkMod(x, mod, turns);
        } else {
            requireBits("remainder", x, remainder, Double.NaN);
            requireBits("mod", x, mod, Double.NaN);
        }
    }

    private void checkRemainder(double x, double result, BigFloat turns) {
        if (!(Math.abs(result) <= greatestRemainder)) {
            throw subject.fault("remainder", x, result, "outside [-period/2, period/2]");
        }
        requireBits("remainder", -x, calls.remainder(-x), -result);
        if (Math.abs(x) <= greatestRemainder) {
            requireBits("remainder", x, result, x);
        } else if (turns.signum() == 0) {
            requireBits("remainder", x, result, Math.copySign(0.0, x));
        } else if (turns.exponent() == -1) {
            if (Math.signum(result) != Math.signum(x)) {
                throw subject.fault("remainder", x, result, "a tie must take the sign of x");
            }
            requireNear("remainder", x, result, period.length(BigFloat.of(Math.copySign(0.5, x))));
        } else {
            requireNear("remainder", x, result, period.length(turns));
        }
    }

    private void checkMod(double x, double result, BigFloat turns) {
        if (Double.compare(result, 0.0) < 0 || !(result <= greatestMod)) {
            throw subject.fault("mod", x, result, "must be from +0.0 to below the rounded period");
        }
        if (turns.signum() == 0) {
            requireBits("mod", x, result, 0.0);
            return;
        }
        BigFloat truth = period.length(turns.signum() < 0 ? turns.plus(BigFloat.ONE) : turns);
        boolean clamped = result == greatestMod && truth.exceeds(BigFloat.of(greatestMod));
        if (!clamped) {
            requireNear("mod", x, result, truth);
        }
    }

    private void requireNear(String method, double x, double result, BigFloat truth) {
        BigFloat error = BigFloat.of(result).minus(truth).abs();
        ulps.offer(error.shift(-format.ulpExponent(truth)).toDouble(), x);
        if (!format.ulp(truth).exceeds(error)) {
            throw subject.fault(method, x, result, "too far from " + truth);
        }
        double greatest = method.equals("mod") ? greatestMod : greatestRemainder;
        if (!subject.setting().isFaithful() && result != Math.max(-greatest, Math.min(format.round(truth), greatest))) {
            throw subject.fault(method, x, result, "too far from " + truth + " to be the nearest");
        }
    }

    private void requireBits(String method, double x, double result, double expected) {
        if (Double.compare(result, expected) != 0) {
            throw subject.fault(method, x, result, "expected " + Double.toHexString(expected));
        }
    }
}
