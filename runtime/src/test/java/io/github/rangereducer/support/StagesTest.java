package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.oracle.TieInputs;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WideInputs.Parts;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stage alone, so that a later one cannot hide its faults. */
class StagesTest {
    @Test
    void constantsAreWithinTwoUnits() {
        for (int scale : new int[] {0, 1, 511, 512, 3072, 100}) {
            assertEncloses(new Ball(Pi.scaled(scale), 2, scale), Series.PI, "pi");
            for (TestPeriod period : TestPeriod.assorted()) {
                int available = Math.min(scale, period.period().maxScale());
                Ball frequency = new Ball(period.period().frequency(available), 2, available);
                assertEncloses(frequency, period.truth().inTurns(BigFloat.ONE), period.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"360, 1", "1, 1", "2, 1", "3, 1024", "44100, 440", "72, 7", "27, 5"})
    void theQuickStagesSettleRationalResultsAndPoles(long numerator, long denominator) {
        TestPeriod period = TestPeriod.rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        FixedPointStage stage = new FixedPointStage(period.period());
        OneWordTrig oneWord = new OneWordTrig(period.period());
        for (int shift : new int[] {-6, -3, 0, 1, 900, 901}) {
            for (int multiple = 1; multiple <= 24; multiple++) {
                double x = Math.scalb((double) (numerator % 3 == 0 ? numerator / 3 : numerator) * multiple, shift);
                TrueAngle truth = period.angle(x);
                for (TrigFunction function : TrigFunction.values()) {
                    double nearest = truth.nearest(function, ResultFormat.BINARY64);
                    assertEquals(nearest, stage.evaluate(function, x, 0, 0, 0, ResultFormat.BINARY64));
                    double quick = oneWord.evaluate(function, x, ResultFormat.BINARY64);
                    boolean onAxis = truth.truth().onAxis();
                    assertTrue(
                            Double.isNaN(quick) ? !onAxis : Double.compare(quick, nearest) == 0,
                            period.describe(function, x));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.ASSORTED)
    void theFixedPointStageKeepsItsBound(TestPeriod period) {
        FixedPointStage stage = new FixedPointStage(period.period());
        double[] inputs = period.inputs(100);
        for (TrigFunction function : TrigFunction.values()) {
            int settled = 0;
            for (double x : inputs) {
                if (settlesWithinItsBound(stage, period, function, x)) {
                    settled++;
                }
            }
            assertTrue(settled > 0.9 * inputs.length, "settled " + settled + " of " + inputs.length);
        }
    }

    /** At odd x the angle is next to an odd eighth of a turn, where the series and the quotient are at their limits. */
    @Test
    void theFixedPointStageKeepsItsBoundNextToADiagonal() {
        for (int distance = 40; distance < 260; distance += 3) {
            for (int offset : new int[] {-1, 1}) {
                TestPeriod period = nextTo(8, distance, offset);
                FixedPointStage stage = new FixedPointStage(period.period());
                for (TrigFunction function : TrigFunction.values()) {
                    assertTrue(settlesWithinItsBound(stage, period, function, 1), period.describe(function, 1));
                    assertTrue(settlesWithinItsBound(stage, period, function, 3), period.describe(function, 3));
                }
            }
        }
    }

    /** At x = 1 the angle is 2^-distance/3 quarter turns from an axis. */
    @Test
    void theFixedPointStageKeepsItsBoundNextToAnAxis() {
        for (int distance = 50; distance < 900; distance += distance < 130 ? 1 : 29) {
            for (int offset : new int[] {-1, 1}) {
                TestPeriod period = nextTo(4, distance, offset);
                FixedPointStage stage = new FixedPointStage(period.period());
                for (TrigFunction function : TrigFunction.values()) {
                    assertTrue(settlesWithinItsBound(stage, period, function, 1), period.describe(function, 1));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.ASSORTED)
    void theBigIntegerStageKeepsItsBound(TestPeriod period) {
        BigIntegerStage stage = new BigIntegerStage(period.period());
        for (double x : period.inputs(25)) {
            for (TrigFunction function : TrigFunction.values()) {
                TrueAngle truth = period.angle(x);
                String description = period.describe(function, x);
                for (ResultFormat format : ResultFormat.values()) {
                    double result = stage.evaluate(function, x, 0, 0, 0, format);
                    assertEquals(truth.nearest(function, format), result, description);
                }
                for (int precision = 80; precision <= 144 && function != TrigFunction.TAN; precision += 32) {
                    ReducedAngle angle = stage.reduce(Rational.of(x), 0, precision);
                    Ball value = function.leadsWithSine(angle.quadrant) ? angle.sine() : angle.cosine();
                    assertEncloses(value, truth.value(function).abs(), description);
                }
            }
        }
    }

    /** Three terms, each with its own error, that cancel to about the 2^-61 at which the stage reduces again. */
    @Test
    void theFixedPointStageKeepsItsBoundWithATailAndAPhase() {
        Random random = new Random(2);
        TestPeriod period = TestPeriod.RADIANS;
        FixedPointStage stage = new FixedPointStage(period.period());
        int settled = 0;
        for (int i = 0; i < 300; i++) {
            double head = Math.scalb(random.nextGaussian(), 200);
            double tail = Math.scalb(random.nextGaussian(), 100);
            Argument x = Argument.of(head, tail);
            double phase = -period.truth().inTurns(x.exact()).centered(0).toDouble();
            TrueAngle truth = TrueAngle.of(period, x, phase);
            double result = stage.evaluate(
                    TrigFunction.SIN, head, tail, 0, phase, checking(truth.value(TrigFunction.SIN), "case " + i));
            settled += result == truth.nearest(TrigFunction.SIN, ResultFormat.BINARY64) ? 1 : 0;
        }
        assertTrue(settled == 300, "settled " + settled + " of 300");
    }

    @ParameterizedTest
    @CsvSource({"360, 1", "1, 1", "44100, 1", "1, 10", "48000, 440"})
    void theFixedPointWrapsSettleTheTiesOfAShortRatio(String numerator, String denominator) {
        TestPeriod period = TestPeriod.rational(numerator, denominator);
        FixedPointWraps stage = new FixedPointWraps(period.period(), ResultFormat.BINARY64);
        int ties = 0;
        for (Parts x : TieInputs.pairs(period.truth(), 20)) {
            TrueWraps truth = new TrueWraps(period.truth(), Argument.of(x.hi(), x.lo()));
            for (var function : io.github.rangereducer.oracle.WrapFunction.values()) {
                if (truth.distanceFromTie(function, Binary.DOUBLE) == 0) {
                    ties++;
                    double result = stage.wrap(
                            WrapFunction.valueOf(function.name()),
                            Pairs.head(x.hi(), x.lo()),
                            Pairs.tail(x.hi(), x.lo()),
                            0);
                    assertEquals(Binary.DOUBLE.round(truth.value(function)), result, () -> function + " of " + x);
                }
            }
        }
        assertTrue(ties > 0);
    }

    /** The period whole·(1 + offset·2^-distance/3). */
    private static TestPeriod nextTo(int whole, int distance, int offset) {
        BigInteger denominator = BigInteger.valueOf(3).shiftLeft(distance);
        return TestPeriod.rational(
                denominator.add(BigInteger.valueOf(offset)).multiply(BigInteger.valueOf(whole)), denominator);
    }

    private static boolean settlesWithinItsBound(
            FixedPointStage stage, TestPeriod period, TrigFunction function, double x) {
        TrueAngle truth = period.angle(x);
        String description = period.describe(function, x);
        double result = stage.evaluate(function, x, 0, 0, 0, checking(truth.value(function), description));
        assertTrue(Double.isNaN(result) || result == truth.nearest(function, ResultFormat.BINARY64), description);
        return !Double.isNaN(result);
    }

    private static Rounder checking(BigFloat exact, String description) {
        return (high, low, error, exponent) -> {
            BigInteger center = BigInteger.valueOf(high).shiftLeft(Limbs.BITS).add(BigInteger.valueOf(low));
            assertEncloses(new Ball(center, error, 2 * Limbs.BITS - exponent), exact.abs(), description);
            assertTrue(BigInteger.valueOf(error).shiftLeft(114).compareTo(center) < 0, description);
            return ResultFormat.BINARY64.roundIfSure(high, low, error, exponent);
        };
    }

    private static void assertEncloses(Ball ball, BigFloat exact, String description) {
        BigFloat error = exact.shift(ball.scale).minus(BigFloat.of(ball.center)).abs();
        assertFalse(
                error.exceeds(BigFloat.of(ball.error)),
                () -> description + " is off by " + error.toDouble() + ", not " + ball.error);
    }
}
