package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Divider;
import io.github.rangereducer.Division;
import io.github.rangereducer.DoubleReducer;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds {@code divide} to its certificate. */
class DivisionTest {
    private static final Setting LN_2 = Setting.DOUBLES.withPeriod(Periods.LN_2);

    @Test
    void theStepsAndTheRestAddUpToX() {
        check(List.of(
                LN_2,
                LN_2.withoutFma(),
                Setting.DOUBLES.withPeriod(Periods.GREATEST).withN(0)));
    }

    @Tag("broad")
    @Test
    void theyDoSoAtTheEndsOfTheRangeOfPeriods() {
        check(Periods.EXTREME.stream()
                .map(Setting.DOUBLES::withPeriod)
                .flatMap(setting -> Stream.of(setting, setting.withoutFma().withN(1)))
                .toList());
    }

    private static void check(List<Setting> settings) {
        List<Generated> classes = Generated.all(settings.stream()
                .map(setting -> Declaration.of(setting.declaration().attributes(), Divider.class))
                .toList());
        for (int i = 0; i < settings.size(); i++) {
            check(
                    settings.get(i),
                    classes.get(i).as(Divider.class),
                    classes.get(i).as(DoubleReducer.class).certificate().divisionError());
        }
    }

    static void check(Setting setting, Divider divider, double bound) {
        assertTrue(bound <= 0x1p-100, setting + " " + bound);
        Modulus period = setting.period();
        BigFloat step = period.value().shift(-setting.n() - 1);
        double limit = Math.scalb(step.toDouble(), 40);
        double[] inputs = HardInputs.withBothSigns(HardInputs.magnitudes(
                DoubleStream.of(limit),
                HardInputs.edges(Binary.DOUBLE),
                HardInputs.multiples(period, 4L << setting.n(), Binary.DOUBLE),
                HardInputs.random(Binary.DOUBLE, 1, 2000, step.exponent() - 4, step.exponent() + 44)));
        for (double x : inputs) {
            Division division;
            try {
                division = divider.divide(x);
            } catch (ArithmeticException e) {
                assertFalse(Math.abs(x) <= limit, () -> setting + " refuses " + x);
                continue;
            }
            checkSum(setting, BigFloat.of(x), division, bound);
        }
        for (long x : WideInputs.longs(period, 20)) {
            if (Math.abs((double) x) < limit) {
                checkSum(setting, BigFloat.of(x), divider.divide(x), bound);
            }
        }
        for (double x : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE}) {
            assertThrows(ArithmeticException.class, () -> divider.divide(x));
        }
    }

    private static void checkSum(Setting setting, BigFloat x, Division division, double bound) {
        BigFloat step = setting.period().value().shift(-setting.n() - 1);
        BigFloat rest = BigFloat.of(division.hi()).plus(BigFloat.of(division.lo()));
        BigFloat error = step.times(BigFloat.of(division.steps())).plus(rest).minus(x);
        Supplier<String> at = () -> setting + " at " + x + ": " + division;
        assertFalse(error.abs().exceeds(x.abs().times(BigFloat.of(bound + 0x1p-300))), at);
        assertFalse(rest.abs().exceeds(step.times(BigFloat.of(0.51))), at);
    }
}
