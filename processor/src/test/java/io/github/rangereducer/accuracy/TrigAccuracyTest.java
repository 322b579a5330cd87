package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** sin, cos and tan against the oracle, for every n, many periods, both roundings and both formats. */
@Tag("broad")
class TrigAccuracyTest {
    private static final Setting DOUBLES = Setting.DOUBLES.withTrig();
    private static final Setting FLOATS = Setting.FLOATS.withTrig();

    /** The settings share a format. The first is the plainest. */
    private record Group(String name, List<Setting> settings) {
        /** They alternate in rounding and in FMA, so every third still meets each kind. */
        Group everyThird() {
            return new Group(
                    name,
                    IntStream.iterate(0, i -> i < settings.size(), i -> i + 3)
                            .mapToObj(settings::get)
                            .toList());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyThirdSetting() {
        return groups().map(Group::everyThird).flatMap(TrigAccuracyTest::tests);
    }

    @TestFactory
    @Tag("exhaustive")
    Stream<DynamicTest> everySetting() {
        return groups().flatMap(TrigAccuracyTest::tests);
    }

    private static Stream<Group> groups() {
        return Stream.of(
                radiansForEveryN(), binary64Periods(), binary32(), binary64WithNoTable(), binary32WithNoTable());
    }

    private static Group radiansForEveryN() {
        List<Setting> settings = new ArrayList<>(variants(DOUBLES));
        settings.add(DOUBLES.withThreeLimbs());
        settings.add(DOUBLES.withThreeLimbs().withoutFma());
        settings.add(DOUBLES.with("m = 32"));
        settings.add(DOUBLES.with("m = 32", "layout = NORMALIZED").withoutFma().faithful());
        settings.add(DOUBLES.with("m = 1"));
        for (int n : new int[] {6, 8, 9, 10, 11, 12}) {
            Setting correct = DOUBLES.withN(n);
            settings.add(n % 2 == 0 ? correct : correct.withoutFma());
            settings.add(n % 2 == 0 ? correct.faithful().withoutFma() : correct.faithful());
        }
        return new Group("binary64 radians", settings);
    }

    private static Group binary64Periods() {
        List<Setting> settings = new ArrayList<>(variants(DOUBLES.withPeriod(Modulus.DEGREES)));
        settings.add(DOUBLES.withPeriod(Modulus.DEGREES).withThreeLimbs());
        settings.add(DOUBLES.withPeriod(Periods.TONE).withN(10).withThreeLimbs().withoutFma());
        settings.addAll(bothRoundings(
                DOUBLES,
                Periods.TURN,
                Periods.HALF_TURNS,
                Periods.TONE,
                Periods.LN_2,
                Periods.FOUR_PI,
                Periods.ROUNDED_TWO_PI,
                Periods.ZERO_RUN,
                new Modulus("1e-18", Series.ratio(1, 1e18)),
                Periods.ACCUMULATOR,
                Periods.GREATEST,
                Periods.GREATEST_IRRATIONAL));
        return new Group("binary64 periods", settings);
    }

    private static Group binary32() {
        List<Setting> settings = new ArrayList<>(variants(FLOATS));
        settings.add(FLOATS.with("limbs = 2"));
        settings.add(FLOATS.withN(5));
        settings.addAll(variants(FLOATS.withPeriod(Modulus.DEGREES)));
        settings.addAll(bothRoundings(
                FLOATS,
                Periods.HALF_TURNS,
                Periods.TONE,
                Periods.FOUR_PI,
                Periods.ROUNDED_TWO_PI,
                new Modulus("1e-6", Series.ratio(1, 1e6)),
                Periods.ROTARY,
                Modulus.of("1e9", 1e9)));
        return new Group("binary32", settings);
    }

    private static Group binary64WithNoTable() {
        Setting none = DOUBLES.withN(1);
        List<Setting> settings = new ArrayList<>(variants(none));
        settings.addAll(bothRoundings(none, Modulus.DEGREES, Periods.TONE, Periods.GREATEST_IRRATIONAL));
        settings.add(none.withPeriod(new Modulus("1e-18", Series.ratio(1, 1e18))));
        return new Group("binary64, n = 1", settings);
    }

    private static Group binary32WithNoTable() {
        Setting none = FLOATS.withN(1);
        List<Setting> settings = new ArrayList<>(variants(none));
        settings.addAll(bothRoundings(none, Modulus.DEGREES, Periods.TONE, Modulus.of("1e9", 1e9)));
        settings.add(none.withPeriod(new Modulus("1e-6", Series.ratio(1, 1e6))).faithful());
        return new Group("binary32, n = 1", settings);
    }

    @TestFactory
    Stream<DynamicTest> anyOtherNWorksOrIsRefusedWithOneThatDoes() {
        List<Setting> settings =
                IntStream.of(0, 3, 5, 13, 15).mapToObj(DOUBLES::withN).toList();
        return Subject.tests(Subject.all(settings), subject -> {
            subject.assertCleanErrors();
            if (subject.generated().accepted()) {
                new TrigJudge(subject).check(TrigJudge.Answer.all(DOUBLES, TrigInputs.forPeriod(DOUBLES)));
            } else {
                String errors = String.join("\n", subject.generated().errors());
                assertTrue(errors.matches("(?s).*compiles with.*\\bn = ([6-9]|1[0-2])\\b.*"), errors);
            }
        });
    }

    private static List<Setting> variants(Setting setting) {
        return List.of(setting, setting.withoutFma(), setting.withoutFma().faithful(), setting.faithful());
    }

    /** Each period with both roundings, which take turns to go without FMA. */
    private static List<Setting> bothRoundings(Setting base, Modulus... periods) {
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < periods.length; i++) {
            Setting setting = base.withPeriod(periods[i]);
            settings.add(i % 2 == 0 ? setting : setting.withoutFma());
            settings.add(i % 2 == 0 ? setting.faithful().withoutFma() : setting.faithful());
        }
        return settings;
    }

    private static Stream<DynamicTest> tests(Group group) {
        Map<Modulus, List<TrigJudge.Answer>> answers = new HashMap<>();
        Largest ulps = new Largest();
        return Subject.tests(Subject.all(group.settings()), subject -> {
                    Setting setting = subject.setting();
                    double[] shared = TrigInputs.forPeriod(setting);
                    double[] own = TrigInputs.forClass(subject);
                    TrigJudge judge = new TrigJudge(subject);
                    judge.check(
                            answers.computeIfAbsent(setting.period(), key -> TrigJudge.Answer.all(setting, shared)));
                    judge.check(TrigJudge.Answer.all(setting, own));
                    ArrayJudge.check(subject, HardInputs.withBothSigns(shared));
                    ArrayJudge.check(subject, own);
                    ulps.offer(judge.ulps);
                })
                .onClose(() -> System.out.println(group.name() + ", FAITHFUL: " + ulps.inUlps()));
    }
}
