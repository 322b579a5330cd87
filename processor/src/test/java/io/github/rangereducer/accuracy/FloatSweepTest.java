package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.TrigFunction;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Binary32 classes on a stride of the floats, and in the {@code exhaustive} profile on all of them. */
@Tag("broad")
class FloatSweepTest {
    /** A prime, so that the low bits of the significand take every pattern. */
    private static final int STRIDE = 2039;

    private static final Setting TRIG = Setting.FLOATS.withTrig();
    private static final Setting NO_TABLE = TRIG.withN(1);

    @TestFactory
    Stream<DynamicTest> stridedReductions() {
        List<Setting> settings = List.of(
                Setting.FLOATS,
                Setting.FLOATS.withoutFma(),
                Setting.FLOATS.withN(0).withPeriod(Periods.LN_2));
        return Subject.tests(Subject.all(settings), subject -> {
            System.out.println(FloatSweep.strided(subject, STRIDE).reductions().report());
            FloatSweep.strided(subject, STRIDE).remainderAndMod();
        });
    }

    @TestFactory
    Stream<DynamicTest> stridedTrig() {
        List<Setting> settings =
                List.of(TRIG, TRIG.withoutFma(), TRIG.faithful(), TRIG.withPeriod(Periods.LN_2), NO_TABLE.faithful());
        return Subject.tests(Subject.all(settings), subject -> {
            for (TrigFunction function : TrigFunction.values()) {
                FloatSweep.strided(subject, STRIDE).trig(function);
            }
        });
    }

    @Test
    @Tag("exhaustive")
    void everyFloatReduces() {
        System.out.println(
                FloatSweep.exhaustive(Subject.of(Setting.FLOATS)).reductions().report());
    }

    @Test
    @Tag("exhaustive")
    void everyFloatWraps() {
        FloatSweep.exhaustive(Subject.of(Setting.FLOATS)).remainderAndMod();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("exhaustive")
    void everyFloatByDefaultAndWithNoTable(TrigFunction function) {
        long doubtful = FloatSweep.exhaustive(Subject.of(TRIG))
                .trig(function, Subject.of(NO_TABLE), Subject.of(NO_TABLE.faithful()));
        System.out.println(function.methodName() + " is right on all 2^32 floats in three classes; " + doubtful
                + " results needed exact arithmetic");
    }
}
