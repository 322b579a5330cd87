package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardCase;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** sin, cos and tan against values that do not come from the oracle. */
class TrigValuesTest {
    private static final Setting RADIANS = Setting.DOUBLES.withTrig();

    private static List<Subject> correct;
    private static List<Subject> faithful;

    @BeforeAll
    static void compile() {
        Setting noTable = RADIANS.withN(1);
        correct = Subject.all(List.of(
                RADIANS,
                RADIANS.withoutFma(),
                RADIANS.withThreeLimbs().withoutFma(),
                RADIANS.withThreeLimbs(),
                noTable,
                noTable.withoutFma()));
        faithful = Subject.all(List.of(
                RADIANS.faithful(),
                RADIANS.faithful().withoutFma(),
                noTable.faithful(),
                noTable.faithful().withoutFma()));
    }

    @TestFactory
    Stream<DynamicTest> knownValuesInRadians() {
        return Subject.tests(correct, subject -> {
            DoubleTrig trig = subject.generated().as(DoubleTrig.class);
            assertEquals(-0.8522008497671888, trig.sin(1e22));
            assertEquals(0.931639027109726, trig.sin(1e8));
            assertEquals(-0.9258790228548379, trig.cos(0x1p120));
            assertEquals(3.3970076597972008e-18, trig.sin(0x1.b951f1572eba5p24));
            assertEquals(-0.0, trig.sin(-0.0));
            assertEquals(-0.0, trig.tan(-0.0));
            assertEquals(1.0, trig.cos(-0.0));
            assertEquals(Double.NaN, trig.cos(Double.NEGATIVE_INFINITY));
        });
    }

    @TestFactory
    Stream<DynamicTest> exactValuesInDegrees() {
        List<Setting> settings = Arrays.stream(Binary.values())
                .map(format -> Setting.of(format).withTrig().withPeriod(Modulus.DEGREES))
                .flatMap(setting -> Stream.of(setting, setting.withoutFma()))
                .toList();
        return Subject.tests(Subject.all(settings), subject -> {
            Calls calls = subject.calls();
            Binary format = calls.format();
            for (double turns : new double[] {0, 1, 12_345, Math.scalb(1.0, format.precision() - 9) + 1}) {
                double start = 360 * turns;
                assertEquals(0.5, calls.apply(TrigFunction.SIN, start + 30));
                assertEquals(-0.5, calls.apply(TrigFunction.COS, start + 120));
                assertEquals(0.0, calls.apply(TrigFunction.SIN, start + 180));
                assertEquals(-0.0, calls.apply(TrigFunction.SIN, -start - 180));
                assertEquals(0.0, calls.apply(TrigFunction.COS, start + 270));
                assertEquals(1.0, calls.apply(TrigFunction.TAN, start + 45));
                assertEquals(-0.0, calls.apply(TrigFunction.TAN, start + 180));
                assertEquals(Double.POSITIVE_INFINITY, calls.apply(TrigFunction.TAN, start + 90));
                assertEquals(Double.NEGATIVE_INFINITY, calls.apply(TrigFunction.TAN, start + 270));
            }
            for (int power = 0; power <= format.maxExponent() - 8; power++) {
                assertEquals(new DoubleSinCos(0.0, 1.0), calls.sinCos(Math.scalb(360.0, power)));
                assertEquals(-0.5, calls.apply(TrigFunction.COS, Math.scalb(120.0, power)));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void correctMatchesEveryLineOfTheReferenceData(TrigFunction function) {
        List<HardCase> cases = bySize(function);
        double[] inputs = cases.stream().mapToDouble(HardCase::x).toArray();
        Object[] expected = {cases.stream().mapToDouble(HardCase::nearest).toArray()};
        Operation operation = Operation.valueOf(function.name());
        correct.parallelStream().forEach(subject -> {
            ArrayJudge.assertSameBits(
                    subject, operation, inputs, expected, operation.byScalar(subject.calls(), inputs));
            ArrayJudge.assertSameBits(subject, operation, inputs, expected, operation.byArray(subject.calls(), inputs));
        });
        System.out.println(function.methodName() + ", CORRECT: all " + cases.size() + " reference lines match");
    }

    @ParameterizedTest
    @EnumSource
    void faithfulIsUnderAnUlpOnTheReferenceData(TrigFunction function) {
        double[] inputs = bySize(function).stream().mapToDouble(HardCase::x).toArray();
        List<TrigJudge.Answer> answers = TrigJudge.Answer.all(RADIANS, inputs);
        Largest ulps = new Largest();
        for (Subject subject : faithful) {
            TrigJudge judge = new TrigJudge(subject);
            judge.check(answers);
            ArrayJudge.check(subject, inputs);
            ulps.offer(judge.ulps);
        }
        System.out.println("FAITHFUL on the reference inputs of " + function.methodName() + ": " + ulps.inUlps());
    }

    /** A chunk takes the kernels for small inputs only if most of it is small. */
    private static List<HardCase> bySize(TrigFunction function) {
        return HardCase.read(function).stream()
                .sorted(Comparator.comparingDouble(each -> Math.abs(each.x())))
                .toList();
    }
}
