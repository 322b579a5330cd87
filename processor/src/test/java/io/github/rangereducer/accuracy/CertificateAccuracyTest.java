package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Certificates are true where the M-bounds alone would mislead, and are tight enough to use. */
class CertificateAccuracyTest {
    /** Without the guard the error here is 2^-55. */
    @Test
    void binary64CounterExampleKeepsFullAccuracy() {
        checkCounterExample(Setting.DOUBLES.withN(1).with("m = 16", "limbBits = 53"), 0x1.080e418934ee7p+126, 0x1p-104);
    }

    /** Without the guard the error here is 2^-26. */
    @Test
    void binary32CounterExampleKeepsFullAccuracy() {
        checkCounterExample(Setting.FLOATS.withN(0).with("m = 1"), 0x1.11eafap+50, 0x1p-46);
    }

    @TestFactory
    Stream<DynamicTest> defaultBoundsAreWithinThreeBitsOfTheLargestError() {
        List<Setting> defaults =
                List.of(Setting.DOUBLES, Setting.FLOATS, Setting.FLOATS.withoutFma(), Setting.DOUBLES.withoutFma());
        return Subject.tests(Subject.all(defaults), subject -> {
            ReductionJudge judge = ReductionJudge.confirm(subject, 60_000);
            double bound = subject.calls().certificate().stepError();
            System.out.println(subject + " reduceInSteps " + judge.inSteps.beside(bound));
            assertTrue(bound <= 8 * judge.inSteps.error(), judge::report);
        });
    }

    private static void checkCounterExample(Setting setting, double x, double fullAccuracy) {
        Subject subject = Subject.of(setting);
        ReductionJudge judge = new ReductionJudge(subject);
        judge.check(x);
        double bound = subject.calls().certificate().stepError();
        System.out.println(subject + " reduceInSteps " + judge.inSteps.beside(bound));
        assertTrue(bound <= fullAccuracy, judge::report);
        ReductionJudge.confirm(subject, 60_000);
    }
}
