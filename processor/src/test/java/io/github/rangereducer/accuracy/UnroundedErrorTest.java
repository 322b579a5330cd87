package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The certificate's bounds on results before their last rounding, against the oracle. An interpreter finds those
 * values, and must round them to the compiled class's bits.
 */
class UnroundedErrorTest {
    /** A bound further than this from every error would hardly be tested. */
    private static final double LOOSEST = 0x1p10;

    @TestFactory
    Stream<DynamicTest> boundsHoldAndAreNotFarOff() {
        Setting doubles = Setting.DOUBLES.withTrig();
        Setting floats = Setting.FLOATS.withTrig();
        Stream<Setting> settings = Stream.of(
                doubles,
                doubles.faithful(),
                floats,
                floats.faithful(),
                doubles.withN(1),
                doubles.withN(1).faithful(),
                floats.withN(1),
                floats.withN(1).faithful());
        return DynamicTest.stream(settings, Setting::toString, UnroundedErrorTest::check);
    }

    private static void check(Setting setting) {
        Blueprint blueprint = new Blueprint(setting);
        Calls calls = blueprint
                .compile(List.of(blueprint.print(blueprint.design)))
                .get(0)
                .calls();
        Interpreter interpreter =
                new Interpreter(blueprint.design.program().variants().get(0));
        Largest fast = new Largest();
        Largest relative = new Largest();
        Largest wraps = new Largest();
        for (double x : inputs(setting)) {
            TrueTrig trig = new TrueTrig(setting.period(), x);
            for (TrigFunction function : TrigFunction.values()) {
                BigFloat truth = trig.value(function);
                double size = Math.abs(truth.toDouble());
                double weight = function == TrigFunction.TAN ? 1 + size * size : 1;
                error(interpreter.run(function.methodName(), x), calls.apply(function, x), truth)
                        .ifPresent(error -> {
                            fast.offer(error / weight, x);
                            relative.offer(error / size, x);
                        });
            }
            BigFloat turns = setting.period().turns(x);
            BigFloat remainder = setting.period().length(turns);
            BigFloat mod = setting.period().length(turns.signum() < 0 ? turns.plus(BigFloat.ONE) : turns);
            // Smaller inputs pass a rounding test, and it is then the true value that rounds.
            if (Math.abs(x) < 0x1p50 * setting.period().value().toDouble()) {
                continue;
            }
            // At the ends of their intervals, the results are clamped and not rounded.
            if (Math.abs(turns.toDouble()) < 0.4999) {
                error(interpreter.run("remainder", x), calls.remainder(x), remainder)
                        .ifPresent(error -> wraps.offer(error / Math.abs(remainder.toDouble()), x));
            }
            if (turns.signum() > 0 || turns.toDouble() < -0.0001) {
                error(interpreter.run("mod", x), calls.mod(x), mod)
                        .ifPresent(error -> wraps.offer(error / mod.toDouble(), x));
            }
        }
        Certificate certificate = calls.certificate();
        if (setting.format() == Binary.FLOAT && !setting.isFaithful() && setting.n() > 1) {
            // This bound is set by the array forms, whose kernel is the scalar one of n = 1.
            assertTrue(fast.error() <= certificate.fastTrigError(), fast.beside(certificate.fastTrigError()));
        } else {
            assertBound(setting + " fastTrigError", fast, certificate.fastTrigError());
        }
        if (setting.isFaithful()) {
            assertBound(setting + " wrapRelativeError", wraps, certificate.wrapRelativeError());
            assertBound(setting + " trigRelativeError", relative, certificate.trigRelativeError());
        }
    }

    private static Optional<Double> error(Optional<Interpreter.Result> found, double compiled, BigFloat truth) {
        found.ifPresent(result -> assertEquals(compiled, result.rounded(), "the interpreter and the class differ"));
        return found.filter(result -> truth.signum() != 0)
                .map(result -> result.unrounded().minus(truth).abs().toDouble());
    }

    private static void assertBound(String name, Largest largest, double bound) {
        String figures = name + " " + largest.beside(bound);
        System.out.println(figures);
        assertTrue(largest.error() <= bound && bound < LOOSEST * largest.error(), figures);
    }

    /** A subnormal result rounds twice, so tiny inputs are left to the tests of rounded results. */
    private static double[] inputs(Setting setting) {
        double least = Math.scalb(1.0, setting.format().minExponent() + 16);
        return DoubleStream.of(HardInputs.magnitudes(
                        QuickJudge.sample(Inputs.worstCases(setting, 1)),
                        QuickJudge.sample(HardInputs.multiples(setting.period(), 4L << setting.n(), setting.format())
                                .toArray()),
                        QuickJudge.sample(HardInputs.cancelling(setting.period(), 2, setting.format())
                                .toArray()),
                        Arrays.stream(Inputs.random(setting, 600))))
                .filter(x -> Double.isFinite(x) && x >= least)
                .map(x -> (Double.hashCode(x) & 1) == 0 ? x : -x)
                .toArray();
    }
}
