package io.github.rangereducer.support;

import static io.github.rangereducer.support.Reference.isNearest;
import static io.github.rangereducer.support.Reference.scalb;
import static io.github.rangereducer.support.TestPeriod.DIGITS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each stage alone, so that a later one cannot hide its faults. */
class StagesTest {
    @Test
    void constantsAreWithinTwoUnits() {
        BigDecimal pi = Reference.TWO_PI.divide(Reference.TWO);
        for (int scale : new int[] {0, 1, 511, 512, 3072, 100}) {
            assertEncloses(new Enclosure(Pi.scaled(scale), 2, scale), pi, "pi");
            for (TestPeriod period : TestPeriod.assorted()) {
                int available = Math.min(scale, period.period().maxScale());
                Enclosure frequency = new Enclosure(period.period().frequency(available), 2, available);
                assertEncloses(frequency, period.turnsPerUnit(), period.name());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TestPeriod.ASSORTED)
    void tinyAnglesAreRightAndMostlySettled(TestPeriod period) {
        TinyAngles stage = new TinyAngles(period.period());
        Random random = new Random(1);
        double radian = 1 / (2 * Math.PI * period.turnsPerUnit().doubleValue());
        for (ResultFormat format : ResultFormat.values()) {
            for (TrigFunction function : TrigFunction.values()) {
                int settled = 0;
                for (int i = 0; i < 200; i++) {
                    int below = i % 2 == 0 ? random.nextInt(-2, 3) : random.nextInt(3, 900);
                    double x = Math.scalb(
                            radian * Math.scalb(1.0, format.tinyExponent()) * random.nextDouble(0.5, 1), -below);
                    double result = stage.evaluate(function, x, format);
                    if (!Double.isNaN(result)) {
                        settled++;
                        assertTrue(
                                isNearest(result, period.exact(function, x, 40), format), period.describe(function, x));
                    }
                }
                assertTrue(settled > 120, "settled " + settled + " of 200");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"360, 1", "1, 1", "2, 1", "3, 1024", "44100, 440", "72, 7", "27, 5"})
    void theQuickStagesSettleRationalResultsAndPoles(long numerator, long denominator) {
        TestPeriod period = TestPeriod.rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        FixedPointStage stage = new FixedPointStage(period.period());
        ExactAxes axes = new ExactAxes(period.period());
        for (int shift : new int[] {-6, -3, 0, 1, 900, 901}) {
            for (int multiple = 1; multiple <= 24; multiple++) {
                double x = Math.scalb((double) (numerator % 3 == 0 ? numerator / 3 : numerator) * multiple, shift);
                for (TrigFunction function : TrigFunction.values()) {
                    // The nudge keeps the reference off the poles; adding zero drops a zero's sign.
                    BigDecimal turns = new BigDecimal(x).multiply(period.turnsPerUnit());
                    double near = Reference.evaluate(function, turns.add(new BigDecimal("1e-25")), 40)
                            .doubleValue();
                    double half = Math.rint(2 * near) / 2 + 0.0;
                    double actual = stage.evaluate(function, x, 0, 0, ResultFormat.BINARY64) + 0.0;
                    BigDecimal quarterTurns = new BigDecimal(x).multiply(BigDecimal.valueOf(4 * denominator));
                    boolean onAxis = quarterTurns
                                    .remainder(BigDecimal.valueOf(numerator))
                                    .signum()
                            == 0;
                    double quick = axes.evaluate(function, x) + 0.0;
                    // Only a ratio in lowest terms has all its axes found.
                    assertTrue(
                            Double.isNaN(quick) ? !onAxis || numerator == 44100 : onAxis && quick == actual,
                            period.describe(function, x));
                    if (Math.abs(near) > 1e20) {
                        assertTrue(Double.isInfinite(actual), period.describe(function, x));
                    } else if (Math.abs(near - half) < 1e-20) {
                        assertEquals(half, actual, period.describe(function, x));
                    }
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

    /** At x = 1 the angle is 2^-distance/3 quarter turns from an axis. Below 2^-61 the stage settles only the sine, 1. */
    @Test
    void theFixedPointStageKeepsItsBoundUntilItGivesUpNextToAnAxis() {
        for (int distance = 50; distance < 66; distance++) {
            for (int offset : new int[] {-1, 1}) {
                TestPeriod period = nextTo(4, distance, offset);
                FixedPointStage stage = new FixedPointStage(period.period());
                for (TrigFunction function : TrigFunction.values()) {
                    assertEquals(
                            distance < 60 || function == TrigFunction.SIN,
                            settlesWithinItsBound(stage, period, function, 1),
                            period.describe(function, 1));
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
                BigDecimal exact = period.exact(function, x, 160);
                String description = period.describe(function, x);
                for (ResultFormat format : ResultFormat.values()) {
                    double result = stage.evaluate(function, x, 0, 0, format);
                    assertTrue(isNearest(result, exact, format), description);
                }
                for (int precision = 96; precision <= 384 && function != TrigFunction.TAN; precision *= 2) {
                    ReducedAngle angle = stage.reduce(Rational.of(x), 0, precision);
                    Enclosure value = function.leadsWithSine(angle.quadrant) ? angle.sine() : angle.cosine();
                    assertEncloses(value, exact.abs(), description);
                }
            }
        }
    }

    /** Three terms, each with its own error, that cancel to just above the 2^-61 at which the stage gives up. */
    @Test
    void theFixedPointStageKeepsItsBoundWithATailAndAPhase() {
        Random random = new Random(2);
        TestPeriod period = TestPeriod.RADIANS;
        FixedPointStage stage = new FixedPointStage(period.period());
        int settled = 0;
        for (int i = 0; i < 300; i++) {
            double head = Math.scalb(random.nextGaussian(), 200);
            double tail = Math.scalb(random.nextGaussian(), 100);
            BigDecimal turns = new BigDecimal(head).add(new BigDecimal(tail)).multiply(period.turnsPerUnit());
            double phase = -turns.subtract(turns.setScale(0, RoundingMode.HALF_UP))
                    .round(MathContext.DECIMAL128)
                    .doubleValue();
            BigDecimal exact = Reference.evaluate(TrigFunction.SIN, turns.add(new BigDecimal(phase)), DIGITS);
            double result = stage.evaluate(TrigFunction.SIN, head, tail, phase, checking(exact, "case " + i));
            settled += isNearest(result, exact, ResultFormat.BINARY64) ? 1 : 0;
        }
        assertTrue(settled > 250, "settled " + settled + " of 300");
    }

    /** The period whole·(1 + offset·2^-distance/3). */
    private static TestPeriod nextTo(int whole, int distance, int offset) {
        BigInteger denominator = BigInteger.valueOf(3).shiftLeft(distance);
        return TestPeriod.rational(
                denominator.add(BigInteger.valueOf(offset)).multiply(BigInteger.valueOf(whole)), denominator);
    }

    private static boolean settlesWithinItsBound(
            FixedPointStage stage, TestPeriod period, TrigFunction function, double x) {
        BigDecimal exact = period.exact(function, x, DIGITS);
        String description = period.describe(function, x);
        double result = stage.evaluate(function, x, 0, 0, checking(exact, description));
        assertTrue(Double.isNaN(result) || isNearest(result, exact, ResultFormat.BINARY64), description);
        return !Double.isNaN(result);
    }

    private static Rounder checking(BigDecimal exact, String description) {
        return (high, low, error, exponent) -> {
            BigInteger center = BigInteger.valueOf(high).shiftLeft(Limbs.BITS).add(BigInteger.valueOf(low));
            assertEncloses(new Enclosure(center, error, 2 * Limbs.BITS - exponent), exact.abs(), description);
            assertTrue(BigInteger.valueOf(error).shiftLeft(114).compareTo(center) < 0, description);
            return ResultFormat.BINARY64.roundIfSure(high, low, error, exponent);
        };
    }

    private static void assertEncloses(Enclosure enclosure, BigDecimal exact, String description) {
        BigDecimal units = exact.multiply(scalb(BigInteger.ONE, enclosure.scale));
        BigDecimal error = units.subtract(new BigDecimal(enclosure.center)).abs();
        assertTrue(
                error.compareTo(BigDecimal.valueOf(enclosure.error)) <= 0,
                () -> description + " is off by " + error.round(MathContext.DECIMAL32) + ", not " + enclosure.error);
    }
}
