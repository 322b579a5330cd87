package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.testing.Generated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The judges can fail: each convicts a class that is slightly different from what it was told. */
class JudgesTest {
    @ParameterizedTest
    @EnumSource
    void reductionByANearbyPeriodIsConvicted(Binary format) {
        Setting setting = Setting.of(format);
        Generated generated = Subject.of(setting).generated();
        // Only the greatest inputs feel these changes: the first in the last bits of lo, the second in those of hi.
        Subject lastOfLo = misjudged(setting, generated, -format.maxExponent() - 2 * format.precision() + 2);
        Subject lastOfHi = misjudged(setting, generated, -format.maxExponent() - format.precision() + 2);
        assertConvicted("exceeds", () -> new ReductionJudge(lastOfLo).check(Inputs.hardToReduce(setting)));
        assertConvicted("too far", () -> WrapJudge.confirm(lastOfHi, 0));
    }

    @Test
    void faithfulResultsAreConvictedAsIncorrect() {
        Setting correct = Setting.DOUBLES.withTrig();
        TrigJudge judge = new TrigJudge(
                new Subject(correct, Subject.of(correct.faithful()).generated()));
        assertConvicted("nearest", () -> judge.check(TrigJudge.Answer.all(correct, TrigInputs.hardToRound(correct))));
    }

    @Test
    void floatFiltersPassNoWrongResult() {
        Setting setting = Setting.FLOATS.withTrig();
        FloatSweep sweep =
                FloatSweep.strided(misjudged(setting, Subject.of(setting).generated(), -149), 10_007);
        assertConvicted("too far", sweep::remainderAndMod);
        assertConvicted("nearest", () -> sweep.trig(TrigFunction.SIN));
    }

    /** A class for radians, passed off as one whose period is longer by 2^power. */
    private static Subject misjudged(Setting setting, Generated generated, int power) {
        Modulus nearby = new Modulus("2*pi", Series.PI.shift(1).plus(BigFloat.ONE.shift(power)));
        return new Subject(setting.withPeriod(nearby), generated);
    }

    private static void assertConvicted(String reason, Runnable trial) {
        AssertionError verdict = assertThrows(AssertionError.class, trial::run);
        // A parallel stream may wrap what another thread threw.
        String text = verdict + " " + verdict.getCause();
        assertTrue(text.contains(reason), text);
    }
}
