package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.DoubleReduction;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The paper's binary64 reducer, with and without FMA, against the paper's bounds. */
class PaperReducerTest {
    private static List<Subject> subjects;

    @BeforeAll
    static void compile() {
        Setting paper = Setting.DOUBLES.withN(7).with("format = BINARY64", "m = 16", "limbs = 4");
        subjects = Subject.all(List.of(paper.with("fma = true"), paper.withoutFma()));
    }

    @TestFactory
    Stream<DynamicTest> reducesTenToThe22() {
        return Subject.tests(subjects, subject -> {
            DoubleReduction reduction = subject.calls().reduce(1e22);
            assertEquals(214, reduction.k());
            assertEquals(0.010657696900063933, reduction.hi() + reduction.lo());
        });
    }

    @TestFactory
    Stream<DynamicTest> boundsAreNoLooserThanThePapers() {
        return Subject.tests(subjects, subject -> {
            Certificate certificate = subject.calls().certificate();
            assertTrue(certificate.stepError() <= 0x1p-107 + 0x1p-122, certificate::toString);
            assertTrue(certificate.absoluteError() <= 0x1p-110, certificate::toString);
            assertTrue(certificate.relativeError() <= 0x1p-60, certificate::toString);
        });
    }

    @TestFactory
    Stream<DynamicTest> boundsHoldOnEveryWorstCaseAndAMillionOtherInputs() {
        return Subject.tests(subjects, subject -> {
            ReductionJudge judge = ReductionJudge.confirm(subject, 1_000_000);
            System.out.println(judge.report());
            assertTrue(
                    judge.overshoot.error() < 0x1p-19, () -> "past half a step by " + judge.overshoot.beside(0x1p-19));
        });
    }

    @Test
    void bareAnnotationIsThePapersReducer() {
        Calls bare = Subject.of(Setting.DOUBLES).calls();
        Calls paper = subjects.get(0).calls();
        double[] x = Inputs.hardToReduce(Setting.DOUBLES);
        assertEquals(paper.certificate(), bare.certificate());
        assertArrayEquals(Operation.REDUCE.byScalar(paper, x), Operation.REDUCE.byScalar(bare, x));
    }
}
