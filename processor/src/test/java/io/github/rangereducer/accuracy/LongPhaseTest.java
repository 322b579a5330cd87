package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.testing.Generated;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The angle that sin, cos and tan take from a long. An error far past its slack would still seldom change a result. */
class LongPhaseTest {
    private static final Setting TRIG = Setting.DOUBLES.withTrig();

    @TestFactory
    Stream<DynamicTest> theErrorIsWithinTheSlack() {
        List<Setting> settings = List.of(
                TRIG,
                TRIG.withN(12).withPeriod(Modulus.DEGREES),
                TRIG.withN(1).withPeriod(Periods.LN_2).withoutFma(),
                TRIG.withPeriod(Periods.GREATEST_IRRATIONAL));
        List<Generated> classes =
                Generated.all(settings.stream().map(Offering.WIDE::declaration).toList());
        return IntStream.range(0, settings.size())
                .mapToObj(i -> dynamicTest(settings.get(i).toString(), () -> judge(settings.get(i), classes.get(i))));
    }

    private static void judge(Setting setting, Generated generated) throws ReflectiveOperationException {
        Class<?> type = generated.as(Object.class).getClass();
        Method phaseOf = type.getDeclaredMethod("phaseOf", long.class);
        Field slack = type.getDeclaredField("PHASE_SLACK");
        phaseOf.setAccessible(true);
        slack.setAccessible(true);
        BigFloat period = setting.period().value();
        BigFloat step = period.shift(-setting.n() - 1);
        for (long x : WideInputs.longs(setting.period(), 2000)) {
            DoubleReduction phase = (DoubleReduction) phaseOf.invoke(null, x);
            BigFloat residual = BigFloat.of(phase.hi()).plus(BigFloat.of(phase.lo()));
            BigFloat found = step.times(BigFloat.of(phase.k())).plus(residual);
            BigFloat turns = new BigFloat(BigInteger.valueOf(x), 0).minus(found).over(period, 400);
            BigFloat radians = turns.centered(0).times(Series.PI.shift(1)).abs();
            assertFalse(radians.exceeds(BigFloat.of(slack.getDouble(null))), () -> x + " is off by " + radians);
            assertTrue(Math.abs(phase.hi()) < 0.501 * step.toDouble(), () -> x + " leaves " + phase);
        }
    }
}
