package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.WorstCases;
import java.util.Arrays;
import java.util.function.Supplier;

/** Holds {@code reduce} and {@code reduceInSteps} to their certificate, and remembers the largest errors. */
final class ReductionJudge {
    final Largest absolute = new Largest();
    final Largest inSteps = new Largest();
    final Largest relative = new Largest();

    /** How far the rest passes half a step, in steps. */
    final Largest overshoot = new Largest();

    private final Subject subject;
    private final Setting setting;
    private final Calls calls;
    private final Certificate certificate;
    private final BigFloat step;
    private final double statedOvershoot;
    private final double leastRelativeInput;

    ReductionJudge(Subject subject) {
        this.subject = subject;
        this.setting = subject.setting();
        this.calls = subject.calls();
        this.certificate = calls.certificate();
        this.step = setting.period().value().shift(-setting.n() - 1);
        this.statedOvershoot = subject.calls().certificate().maxResidual() - 0.5;
        this.leastRelativeInput =
                step.shift(setting.format() == Binary.DOUBLE ? -800 : -40).toDouble();
    }

    /** Checks w*, the hard inputs and this many random ones. */
    static ReductionJudge confirm(Subject subject, int randomInputs) {
        ReductionJudge judge = new ReductionJudge(subject);
        judge.checkCertificate();
        judge.check(Inputs.hardToReduce(subject.setting()));
        judge.check(Inputs.random(subject.setting(), randomInputs));
        return judge;
    }

    void check(double[] inputs) {
        Arrays.stream(inputs).parallel().forEach(this::check);
    }

    void check(double x) {
        DoubleReduction rest = calls.reduce(x);
        DoubleReduction fraction = calls.reduceInSteps(x);
        checkShape("reduce", x, rest);
        checkShape("reduceInSteps", x, fraction);
        if (Double.isFinite(x)) {
            BigFloat turns = setting.period().turns(x);
            BigFloat trueRest = stepsLeft(x, turns, rest).times(step);
            absolute.offer(error("reduce", x, rest, trueRest, certificate.absoluteError()), x);
            BigFloat trueFraction = stepsLeft(x, turns, fraction);
            inSteps.offer(error("reduceInSteps", x, fraction, trueFraction, certificate.stepError()), x);
        }
    }

    /** Whether the certificate's relative bound speaks of x. */
    boolean hasRelativeBound(double x) {
        return Math.abs(x) >= leastRelativeInput;
    }

    String report() {
        return subject + "\n  reduceInSteps " + inSteps.beside(certificate.stepError())
                + "\n  reduce        " + absolute.beside(certificate.absoluteError())
                + "\n  relative      " + relative.beside(certificate.relativeError());
    }

    private void checkCertificate() {
        Supplier<String> context = () -> subject + ": " + certificate;
        assertTrue(certificate.stepError() < 1 && certificate.absoluteError() < step.toDouble(), context);
        double least = WorstCases.worst(setting.period(), setting.n(), Inputs.worstCases(setting, setting.n()))
                .distance()
                .toDouble();
        assertEquals(least, certificate.worstCaseDistance(), Math.ulp(least), context);
        double input = certificate.worstCaseInput();
        assertTrue(input > step.toDouble() / 2 && setting.format().narrow(input) == input, context);
        assertEquals(
                least, WorstCases.distance(setting.period(), setting.n(), input).toDouble(), context);
    }

    private void checkShape(String method, double x, DoubleReduction result) {
        if (result.k() < 0 || result.k() >= 2L << setting.n()) {
            throw subject.fault(method, x, result, "k is out of range");
        }
        if (Double.isFinite(x) && !Double.isFinite(result.hi() + result.lo())) {
            throw subject.fault(method, x, result, "not finite");
        }
        if (!Double.isFinite(x) && !(Double.isNaN(result.hi()) && Double.isNaN(result.lo()))) {
            throw subject.fault(method, x, result, "hi and lo must be NaN");
        }
    }

    /** x / step - k, modulo the number of steps. */
    private BigFloat stepsLeft(double x, BigFloat turns, DoubleReduction result) {
        BigFloat left =
                turns.shift(setting.n() + 1).minus(BigFloat.of(result.k())).centered(setting.n() + 1);
        double excess = Math.abs(left.toDouble()) - 0.5;
        if (excess > statedOvershoot) {
            throw subject.fault("reduce", x, result, "the residual passes half a step by " + excess);
        }
        overshoot.offer(excess, x);
        return left;
    }

    private double error(String method, double x, DoubleReduction result, BigFloat truth, double bound) {
        if (truth.signum() == 0) {
            if (result.hi() != 0 || result.lo() != 0) {
                throw subject.fault(method, x, result, "an exact multiple of the step must leave zeros");
            }
            return 0;
        }
        BigFloat error = BigFloat.of(result.hi())
                .plus(BigFloat.of(result.lo()))
                .minus(truth)
                .abs();
        double size = error.toDouble();
        if (size >= bound && error.exceeds(BigFloat.of(bound))) {
            throw subject.fault(method, x, result, "the error " + size + " exceeds the bound " + bound);
        }
        if (hasRelativeBound(x)) {
            double ratio = size / Math.abs(truth.toDouble());
            if (ratio > certificate.relativeError()) {
                throw subject.fault(
                        method, x, result, "the relative error " + ratio + " exceeds " + certificate.relativeError());
            }
            relative.offer(ratio, x);
        }
        return size;
    }
}
