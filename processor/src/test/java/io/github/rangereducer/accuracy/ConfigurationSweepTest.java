package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** A seeded sweep over the parameters: each choice is refused cleanly, or holds its certificate. */
@Tag("broad")
class ConfigurationSweepTest {
    private static final int CONFIGURATIONS = 90;

    @TestFactory
    Stream<DynamicTest> eachIsRefusedCleanlyOrHoldsItsCertificate() {
        SplittableRandom random = new SplittableRandom(2026);
        List<Subject> subjects = Subject.all(Stream.generate(() -> draw(random))
                .distinct()
                .limit(CONFIGURATIONS)
                .toList());
        long accepted = subjects.stream()
                .filter(subject -> subject.generated().accepted())
                .count();
        System.out.println(accepted + " of " + subjects.size() + " configurations compile");
        assertTrue(accepted >= CONFIGURATIONS / 2 && accepted < CONFIGURATIONS, "the sweep must meet both outcomes");
        for (boolean faithful : new boolean[] {false, true}) {
            assertTrue(
                    subjects.stream()
                                    .filter(subject -> subject.generated().accepted())
                                    .filter(subject -> subject.setting().hasTrig())
                                    .filter(subject -> subject.setting().isFaithful() == faithful)
                                    .count()
                            >= 6,
                    "the sweep must meet sin, cos and tan in both roundings");
        }
        return Subject.tests(subjects, ConfigurationSweepTest::check);
    }

    private static void check(Subject subject) {
        subject.assertCleanErrors();
        if (subject.generated().accepted()) {
            ReductionJudge.confirm(subject, 3000);
            WrapJudge.confirm(subject, 1000);
            ArrayJudge.check(subject, Inputs.hardToReduce(subject.setting()));
            ArrayJudge.check(subject, Inputs.random(subject.setting(), 1000));
            if (subject.setting().hasTrig()) {
                checkTrig(subject);
            }
        }
    }

    private static void checkTrig(Subject subject) {
        Setting setting = subject.setting();
        double[] inputs = HardInputs.magnitudes(
                QuickJudge.sample(Inputs.worstCases(setting, 1)),
                QuickJudge.sample(Inputs.hardToReduce(setting)),
                QuickJudge.sample(HardInputs.cancelling(setting.period(), 4, setting.format())
                        .toArray()),
                Arrays.stream(Inputs.random(setting, 600)));
        new TrigJudge(subject).check(TrigJudge.Answer.all(setting, inputs));
    }

    private static Setting draw(SplittableRandom random) {
        boolean isDouble = random.nextInt(5) < 3;
        Setting setting = isDouble ? Setting.DOUBLES : Setting.FLOATS;
        if (random.nextInt(3) == 0) {
            List<Modulus> periods = isDouble && random.nextInt(4) == 0 ? Periods.EXTREME : Periods.MODERATE;
            setting = setting.withPeriod(periods.get(random.nextInt(periods.size())));
        }
        int trig = random.nextInt(6);
        if (trig < 2) {
            setting = trig == 0 ? setting.withTrig() : setting.withTrig().faithful();
            // Most other values of n are refused with sin, cos and tan.
            setting = setting.withN(isDouble ? random.nextInt(6, 10) : random.nextInt(3, 7));
        } else {
            setting = setting.withN(random.nextInt(isDouble || random.nextInt(4) == 0 ? 16 : 8));
        }
        if (random.nextInt(3) != 0) {
            setting = setting.with("m = " + (1 << random.nextInt(isDouble ? 7 : 5)));
        }
        int limbs = random.nextInt(8);
        if (limbs < 2) {
            setting = setting.withThreeLimbs();
        } else if (limbs < 4 && !isDouble) {
            setting = setting.with("limbs = 2");
        } else if (limbs == 4) {
            setting = setting.with("budget = FAST_PATH");
        }
        if (random.nextInt(4) == 0) {
            setting = setting.with("limbBits = " + (isDouble ? random.nextInt(46, 54) : random.nextInt(21, 25)));
        }
        if (random.nextInt(3) == 0) {
            setting = setting.with(random.nextBoolean() ? "layout = NORMALIZED" : "layout = CENTERED");
        }
        return random.nextInt(5) < 2 ? setting.withoutFma() : setting;
    }
}
