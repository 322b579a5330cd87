package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first stages alone. A word has few spare bits, so an error above the bound soon gives a wrong result. */
class OneWordTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void theTurnsKeepTheirBound(TestPeriod period) {
        OneWordTurns<?> turns = new OneWordTrig(period.period());
        SplittableRandom random = new SplittableRandom(1);
        for (int wanted = -1000; wanted <= 968; wanted += wanted < -200 ? 200 : 8) {
            int exponent = wanted + turns.firstLift(wanted);
            long m = wanted % 16 == 0 ? random.nextLong() : Long.MIN_VALUE;
            BigFloat found = BigFloat.of(turns.high(m, exponent))
                    .shift(-64)
                    .plus(BigFloat.of(turns.low(m, exponent) >>> 2).shift(-126));
            BigFloat truth = period.truth().inTurns(BigFloat.of(m).shift(exponent));
            assertEquals(1, truth.minus(found).centered(0).shift(126).toDouble(), 1.07, m + " at " + exponent);
        }
    }

    /** The generated kernels take these bounds as given. */
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void theTicksKeepTheirBounds(TestPeriod period) {
        AccurateTrig trig = AccurateTrig.of(period.period());
        SplittableRandom random = new SplittableRandom(3);
        double[] ends = {0, Double.MIN_VALUE, -Double.MIN_NORMAL, Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int i = 0; i < 200; i++) {
            long whole = i % 4 == 0 ? 0 : i % 4 == 1 ? Long.MIN_VALUE : random.nextLong();
            double hi = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-300, 1023));
            double lo = i % 3 == 0
                    ? ends[i % ends.length]
                    : Math.scalb(random.nextDouble(-2, 2), random.nextInt(-200, 200));
            double more = trig.moreTicks(whole, hi, lo);
            BigFloat found = BigFloat.of(trig.ticks(whole, hi, lo))
                    .plus(BigFloat.of(more))
                    .shift(-54);
            BigFloat truth = period.truth()
                    .inTurns(BigFloat.of(whole).plus(BigFloat.of(hi)).plus(BigFloat.of(lo)));
            assertEquals(0, more, 2);
            assertEquals(
                    0, truth.minus(found).centered(0).shift(54).toDouble(), 0x1p-47, whole + " + " + hi + " + " + lo);
        }
        assertEquals(Double.NaN, trig.moreTicks(1, Double.POSITIVE_INFINITY, 1));
        assertEquals(Double.NaN, trig.moreTicks(0, 1, Double.NaN));
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void settlesMostAnglesBesideAnAxis(TestPeriod period) {
        OneWordTrig stage = new OneWordTrig(period.period());
        SplittableRandom random = new SplittableRandom(2);
        int settled = 0;
        for (int i = 0; i < 300; i++) {
            double offset = Math.scalb(random.nextDouble(-1, 1), -random.nextInt(8, i % 10 == 0 ? 900 : 60));
            double x = period.length() / 4 * (random.nextInt(-4, 5) + offset);
            TrueAngle truth = period.angle(x);
            for (TrigFunction function : TrigFunction.values()) {
                for (ResultFormat format : ResultFormat.values()) {
                    double result = stage.evaluate(function, x, format);
                    if (!Double.isNaN(result)) {
                        settled++;
                        truth.assertRounded(function, result, format, x);
                    }
                }
            }
        }
        assertTrue(settled > 0.9 * 1800, "settled " + settled + " of 1800");
    }

    @Test
    void settlesAnAngleHoweverNearItIsToAnAxis() {
        for (int distance = 10; distance < 900; distance += 7) {
            BigInteger denominator = BigInteger.valueOf(3).shiftLeft(distance);
            TestPeriod period =
                    TestPeriod.rational(denominator.add(BigInteger.ONE).shiftLeft(2), denominator);
            OneWordTrig stage = new OneWordTrig(period.period());
            double cosine = stage.evaluate(TrigFunction.COS, 1L, 0, ResultFormat.BINARY64);
            if (distance > 70 || !Double.isNaN(cosine)) {
                period.angle(1).assertRounded(TrigFunction.COS, cosine, ResultFormat.BINARY64, distance);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void wrapsLongs(TestPeriod period) {
        OneWordWraps stage = new OneWordWraps(period.period());
        int settled = 0;
        long[] inputs = WideInputs.longs(period.truth(), 20);
        for (long x : inputs) {
            TrueWraps truth = new TrueWraps(period.truth(), Argument.of(x));
            for (var function : io.github.rangereducer.oracle.WrapFunction.values()) {
                double result =
                        x == 0 ? 0 : stage.evaluate(WrapFunction.valueOf(function.name()), x, 0, ResultFormat.BINARY64);
                if (!Double.isNaN(result)) {
                    settled++;
                    assertEquals(Binary.DOUBLE.round(truth.value(function)), result, 0, () -> function + " of " + x);
                }
            }
        }
        assertTrue(settled > 2 * inputs.length, "settled " + settled + " of " + 4 * inputs.length);
    }
}
