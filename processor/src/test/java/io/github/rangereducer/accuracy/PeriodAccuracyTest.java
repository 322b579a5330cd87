package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Certificates, {@code remainder} and {@code mod} for periods of every kind. */
@Tag("broad")
class PeriodAccuracyTest {
    private static Subject radians;
    private static Subject degrees;
    private static Subject degreesWithoutFma;

    @BeforeAll
    static void compile() {
        Setting inDegrees = Setting.DOUBLES.withPeriod(Modulus.DEGREES);
        List<Subject> subjects = Subject.all(List.of(Setting.DOUBLES, inDegrees, inDegrees.withoutFma()));
        radians = subjects.get(0);
        degrees = subjects.get(1);
        degreesWithoutFma = subjects.get(2);
    }

    @TestFactory
    Stream<DynamicTest> everyKindOfPeriodHoldsItsPromises() {
        List<Setting> settings = new ArrayList<>();
        for (Binary format : Binary.values()) {
            List<Modulus> periods = new ArrayList<>(Periods.MODERATE);
            periods.addAll(format == Binary.DOUBLE ? Periods.EXTREME : List.of());
            settings.addAll(List.of(Setting.of(format), Setting.of(format).withoutFma()));
            for (int i = 0; i < periods.size(); i++) {
                // Each period meets FMA in one format and Dekker's product in the other.
                Setting setting = Setting.of(format).withPeriod(periods.get(i));
                settings.add((i % 2 == 0) == (format == Binary.DOUBLE) ? setting : setting.withoutFma());
            }
        }
        Largest ulps = new Largest();
        return Subject.tests(Subject.all(settings), subject -> {
                    ReductionJudge.confirm(subject, 6000);
                    ulps.offer(WrapJudge.confirm(subject, 12_000).ulps);
                    ArrayJudge.check(subject, Inputs.hardToWrap(subject));
                })
                .onClose(() ->
                        System.out.println("remainder and mod, " + settings.size() + " classes: " + ulps.inUlps()));
    }

    @Test
    void worstCasesOfLn2AndRoot2AreTheKnownOnes() {
        List<Subject> subjects = Subject.all(
                List.of(Setting.DOUBLES.withPeriod(Periods.LN_2), Setting.DOUBLES.withPeriod(Periods.SQRT_2)));
        Certificate ln2 = subjects.get(0).calls().certificate();
        Certificate root2 = subjects.get(1).calls().certificate();
        assertEquals(1.1347821447433155e-20, ln2.worstCaseDistance());
        assertEquals(0x1.2b17b56a677bap+543, ln2.worstCaseInput());
        assertEquals(3.65625124769309e-19, root2.worstCaseDistance());
        assertEquals(0x1.7dc2029f2a803p+416, root2.worstCaseInput());
    }

    @TestFactory
    Stream<DynamicTest> remainderBy360IsIeeeRemainderTiesAside() {
        double[] inputs = DoubleStream.concat(
                        HardInputs.random(Binary.DOUBLE, 360, 1_000_000, -1074, 1023),
                        HardInputs.random(Binary.DOUBLE, 361, 200_000, 5, 70))
                .toArray();
        double[] expected = Arrays.stream(inputs)
                .parallel()
                .map(x -> Math.IEEEremainder(x, 360))
                .toArray();
        return Subject.tests(List.of(degrees, degreesWithoutFma), subject -> {
            Calls calls = subject.calls();
            for (int i = 0; i < inputs.length; i++) {
                double x = inputs[i];
                double wanted = Math.abs(expected[i]) == 180 ? Math.copySign(180, x) : expected[i];
                assertEquals(wanted, calls.remainder(x), () -> subject + " at " + Double.toHexString(x));
            }
        });
    }

    @Test
    void knownValuesInRadians() {
        Calls calls = radians.calls();
        assertEquals(-0.5092310721657348, calls.remainder(1e10));
        assertEquals(2.2474252491623665, calls.remainder(1e16));
        assertEquals(-1.020177392559087, calls.remainder(1e22));
        assertEquals(5.263007914620499, calls.mod(1e22));
        assertEquals(-0.0, calls.remainder(-0.0));
        assertEquals(Math.nextDown(2 * Math.PI), calls.mod(-1e-20));
    }

    @Test
    void knownValuesInDegrees() {
        Calls calls = degrees.calls();
        assertEquals(Math.nextDown(360.0), calls.mod(-1e-20));
        assertEquals(0.0, calls.mod(-720));
        assertEquals(280.0, calls.mod(1e22));
        assertEquals(-0.0, calls.remainder(-720));
        assertEquals(-180.0, calls.remainder(-180));
        assertEquals(180.0, calls.remainder(540));
    }
}
