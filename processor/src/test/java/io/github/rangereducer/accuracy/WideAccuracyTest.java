package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.rangereducer.Certificate;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Judges the methods of longs and pairs against the oracle, and reads their bytecode. */
class WideAccuracyTest {
    private static final Setting DOUBLES = Setting.DOUBLES.withTrig();
    private static final Setting FLOATS = Setting.FLOATS.withTrig();

    private static final List<String> RETURN_A_RECORD = List.of(
            "addResiduals",
            "pairInSteps",
            "reducePair",
            "sinCosOfLong",
            "phaseOf",
            "longSineAndCosine",
            "pairSineAndCosine");

    /** The periods take the variants in turn. */
    @TestFactory
    Stream<DynamicTest> everyMethodKeepsItsPromises() {
        List<Modulus> periods = new ArrayList<>(List.of(Modulus.TWO_PI));
        periods.addAll(Periods.MODERATE.subList(2, 19));
        periods.addAll(List.of(Periods.ZERO_RUN, Periods.ACCUMULATOR));
        List<Setting> variants = List.of(DOUBLES, DOUBLES.withoutFma(), DOUBLES.faithful());
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            settings.add(variants.get(i % variants.size()).withPeriod(periods.get(i)));
        }
        settings.addAll(List.of(
                DOUBLES.withThreeLimbs(),
                DOUBLES.withN(12).withPeriod(Modulus.DEGREES),
                DOUBLES.withN(1).withPeriod(Periods.GREATEST).faithful(),
                Setting.DOUBLES.withN(0).withPeriod(Modulus.DEGREES),
                FLOATS.with("fmaFallback = true"),
                FLOATS.withPeriod(Periods.TONE).withoutFma(),
                FLOATS.withPeriod(Modulus.DEGREES).with("limbs = 2").faithful()));
        return judge(settings, 12);
    }

    @Tag("exhaustive")
    @TestFactory
    Stream<DynamicTest> everyPeriodInEveryVariant() {
        return Stream.of(List.of(Modulus.TWO_PI), Periods.MODERATE, Periods.EXTREME)
                .flatMap(List::stream)
                .flatMap(period -> {
                    System.out.println("Wide arguments, period " + period);
                    List<Setting> settings = new ArrayList<>(List.of(
                            DOUBLES,
                            DOUBLES.withoutFma(),
                            DOUBLES.faithful(),
                            DOUBLES.withN(12),
                            Setting.DOUBLES.withN(0),
                            Setting.DOUBLES.withN(30)));
                    if (!Periods.EXTREME.contains(period)) {
                        settings.addAll(List.of(FLOATS, FLOATS.withoutFma().faithful(), FLOATS.with("limbs = 2")));
                    }
                    return judge(
                            settings.stream()
                                    .map(each -> each.withPeriod(period))
                                    .toList(),
                            100);
                });
    }

    private static Stream<DynamicTest> judge(List<Setting> settings, int count) {
        List<Generated> classes = Generated.all(
                settings.stream().map(WideAccuracyTest::declaration).toList());
        return IntStream.range(0, settings.size())
                .mapToObj(i ->
                        dynamicTest(settings.get(i).toString(), () -> judge(settings.get(i), classes.get(i), count)));
    }

    private static Declaration declaration(Setting setting) {
        return setting.hasTrig()
                ? Offering.WIDE.declaration(setting)
                : Declaration.of(setting.declaration().attributes(), WideReducer.class);
    }

    private static void judge(Setting setting, Generated generated, int count) {
        WideJudge judge = new WideJudge(setting, generated);
        judge.checkLongs(WideInputs.longs(setting.period(), 4 * count));
        if (setting.format() == Binary.DOUBLE) {
            judge.checkPairs(WideInputs.pairs(setting.period(), count));
            judge.checkSums(WideInputs.sums(setting.period(), count));
            checkBounds(setting, generated.as(WideReducer.class).certificate());
            for (String name : List.of("reduce", "reduceInSteps")) {
                assertEquals(Set.of(), CallGraph.from(generated, name, "J").methodsThatJump());
                assertEquals(Set.of(), CallGraph.from(generated, name, "DD").methodsThatJump());
            }
        }
        Map<String, Integer> sizes = CallGraph.methodSizes(generated);
        sizes.keySet().removeIf(method -> !RETURN_A_RECORD.contains(method.substring(method.indexOf('.') + 1)));
        assertTrue(!sizes.isEmpty() && sizes.values().stream().allMatch(size -> size <= 325), setting + " " + sizes);
    }

    /** A double's residual in steps may be exact in two parts, where a sum's cannot be. */
    private static void checkBounds(Setting setting, Certificate certificate) {
        String found = setting + " " + certificate;
        double step = setting.period().value().toDouble() / (2L << setting.n());
        assertTrue(
                certificate.wideAbsoluteError() <= 32 * Math.max(certificate.absoluteError(), 0x1p-108 * step), found);
        assertTrue(certificate.wideStepError() <= 32 * Math.max(certificate.stepError(), 0x1p-108), found);
    }
}
