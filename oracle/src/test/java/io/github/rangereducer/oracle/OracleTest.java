package io.github.rangereducer.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks the oracle against identities, the JDK and brute force. */
class OracleTest {
    @Test
    void constantsRoundToTheJdks() {
        assertEquals(Math.PI, Series.PI.toDouble());
        assertEquals(Math.E, Series.exp(1).toDouble());
        assertEquals(StrictMath.log(2), Series.ln(2).toDouble());
        assertEquals(Math.sqrt(2), Series.sqrt(BigFloat.of(2)).toDouble());
    }

    @Test
    void constantsMeetIdentitiesToFullPrecision() {
        BigFloat root = Series.sqrt(BigFloat.of(2));
        assertTrue(root.times(root).minus(BigFloat.of(2)).exponent() < -6200);
        assertTrue(Series.ln(2).plus(Series.ln(5)).minus(Series.ln(10)).exponent() < -6200);
        assertTrue(Series.exp(1).times(Series.exp(2)).minus(Series.exp(3)).exponent() < -6200);
    }

    @Test
    void roundsToNearestEvenWithGradualUnderflow() {
        assertEquals(1.0, BigFloat.ONE.plus(BigFloat.of(0x1p-53)).toDouble());
        assertEquals(-1 - 0x1p-51, BigFloat.of(-1).minus(BigFloat.of(0x3p-53)).toDouble());
        assertEquals(-0.0, Binary.FLOAT.round(BigFloat.of(-0x1p-150)));
        assertEquals(2 * Double.MIN_VALUE, BigFloat.of(3).shift(-1075).toDouble());
    }

    @Test
    void trigIsWithinAnUlpOfStrictMath() {
        HardInputs.random(Binary.DOUBLE, 1, 3000, -60, 1023).forEach(x -> {
            TrueTrig truth = new TrueTrig(Modulus.TWO_PI, x);
            for (TrigFunction function : TrigFunction.values()) {
                double value = switch (function) {
                    case SIN -> StrictMath.sin(x);
                    case COS -> StrictMath.cos(x);
                    case TAN -> StrictMath.tan(x);
                };
                assertEquals(value, truth.nearest(function, Binary.DOUBLE), Math.ulp(value));
            }
        });
    }

    @Test
    void rationalPeriodsAreExact() {
        HardInputs.random(Binary.DOUBLE, 2, 3000, -1074, 1023).forEach(x -> {
            BigFloat remainder = Modulus.DEGREES.length(Modulus.DEGREES.turns(x));
            assertEquals(
                    0, remainder.minus(BigFloat.of(Math.IEEEremainder(x, 360))).signum());
        });
        BigFloat half = new TrueTrig(Modulus.DEGREES, 150).value(TrigFunction.SIN);
        assertEquals(0, half.minus(BigFloat.of(0.5)).signum());
    }

    @Test
    void wrapsAgreeWithTheJdksExactOperations() {
        HardInputs.random(Binary.DOUBLE, 4, 1000, -10, 80).forEach(x -> {
            TrueWraps truth = new TrueWraps(Modulus.DEGREES, Argument.of(x));
            double rest = x % 360;
            assertEquals(rest < 0 ? rest + 360 : rest + 0.0, truth.nearest(WrapFunction.MOD, Binary.DOUBLE));
            assertEquals(
                    Math.abs(Math.IEEEremainder(x, 360)),
                    Math.abs(truth.nearest(WrapFunction.REMAINDER, Binary.DOUBLE)));
            long whole = (long) x;
            assertEquals(
                    Math.floorDiv(whole, 360),
                    new TrueWraps(Modulus.DEGREES, Argument.of(whole))
                            .quotient()
                            .longValueExact());
        });
    }

    @Test
    void aPeriodThatIsNoBinaryFractionStillHasExactTies() {
        Modulus tenth = new Modulus("0.1", Series.ratio(1, 10));
        TrueWraps truth = new TrueWraps(tenth, Argument.of(3L, 0x1p-5 + 0x1p-57));
        assertEquals(0x1p-5 + 0x1p-57, truth.nearest(WrapFunction.MOD, Binary.DOUBLE));
        assertEquals(
                0,
                new TrueWraps(tenth, Argument.of(0x1.08p0, 0x1p-58)).distanceFromTie(WrapFunction.MOD, Binary.DOUBLE));
    }

    @Test
    void someDoublesAreFoundBesideATieOfEachWrap() {
        for (WrapFunction function : WrapFunction.values()) {
            assertTrue(
                    Arrays.stream(TieInputs.values(Modulus.TWO_PI, Binary.DOUBLE))
                            .mapToObj(x -> new TrueWraps(Modulus.TWO_PI, Argument.of(x)))
                            .anyMatch(truth -> truth.distanceFromTie(function, Binary.DOUBLE) < 0x1p-100),
                    function::name);
        }
    }

    @Test
    void tinyAngleOnAMidpointFallsOnTheSideOfItsCubicTerm() {
        TrueTrig truth = new TrueTrig(new Modulus("4*pi", Series.PI.shift(2)), 3 * Double.MIN_VALUE);
        assertEquals(Double.MIN_VALUE, truth.nearest(TrigFunction.SIN, Binary.DOUBLE));
        assertEquals(2 * Double.MIN_VALUE, truth.nearest(TrigFunction.TAN, Binary.DOUBLE));
    }

    @Test
    void convergentsAreTheRecordsOfABruteForceSearch() {
        BigFloat fraction = Modulus.TWO_PI.turnsOfPowerOfTwo(100);
        double[] record = {1};
        var records = IntStream.range(1, 20_000)
                .filter(q -> {
                    double distance =
                            fraction.times(BigFloat.of(q)).centered(0).abs().toDouble();
                    record[0] = Math.min(record[0], distance);
                    return distance == record[0];
                })
                .mapToObj(Long::valueOf)
                .toList();
        assertEquals(records, WorstCases.denominators(fraction, 20_000));
    }

    @Test
    void findsTheKnownWorstDouble() {
        var worst = WorstCases.worst(Modulus.TWO_PI, 7, WorstCases.of(Modulus.TWO_PI, 7, Binary.DOUBLE));
        assertEquals(0x1.6ac5b262ca1ffp+843, worst.input());
        assertEquals(2.9839425037480653e-19, worst.distance().toDouble());
    }

    @Test
    void bruteForceFindsNoFloatWorseThanTheWorstCases() {
        for (Modulus period : List.of(Modulus.TWO_PI, Modulus.DEGREES, Modulus.of("1", 1))) {
            FloatTurns turns = new FloatTurns(period);
            double[] candidates = WorstCases.of(period, 3, Binary.FLOAT);
            for (float end : new float[] {0x1p5f, 0x1p12f}) {
                double[] below = Arrays.stream(candidates).filter(x -> x < end).toArray();
                double found = WorstCases.worst(period, 3, below).distance().toDouble();
                for (float x = end / 2; x < end; x = Math.nextUp(x)) {
                    double distance = 16 * Math.abs(turns.offset(x, turns.nearestPart(x, 4), 4));
                    assertFalse(distance < found * (1 - 0x1p-40));
                }
            }
        }
    }

    @Test
    void quickTurnsAgreeWithExactOnes() {
        FloatTurns turns = new FloatTurns(Modulus.TWO_PI);
        DoubleStream.concat(
                        HardInputs.random(Binary.FLOAT, 3, 20_000, -149, 127),
                        Arrays.stream(WorstCases.of(Modulus.TWO_PI, 3, Binary.FLOAT)))
                .forEach(x -> {
                    double exact = Modulus.TWO_PI.turns(x).centered(-4).toDouble();
                    double quick = turns.offset((float) x, turns.nearestPart((float) x, 4), 4);
                    assertEquals(exact, quick, Math.abs(exact) * FloatTurns.RELATIVE_ERROR);
                    TrueTrig truth = new TrueTrig(Modulus.TWO_PI, x);
                    for (TrigFunction function : TrigFunction.values()) {
                        double value = truth.value(function).toDouble();
                        double estimate = turns.estimate(function, (float) x);
                        assertEquals(value, estimate, Math.abs(value) * FloatTurns.ESTIMATE_ERROR);
                    }
                });
    }

    @ParameterizedTest
    @EnumSource
    void trigMatchesTheReferenceData(TrigFunction function) {
        HardCase.read(function).parallelStream()
                .forEach(hard -> assertEquals(
                        hard.nearest(), new TrueTrig(Modulus.TWO_PI, hard.x()).nearest(function, Binary.DOUBLE)));
    }

    @ParameterizedTest
    @EnumSource
    void mostSearchedInputsAreHardToRound(TrigFunction function) {
        for (int exponent : new int[] {-5, 0, 20, 60, 900}) {
            double[] distances = HardToRound.searched(Modulus.TWO_PI, function, IntStream.of(exponent))
                    .mapToObj(x -> new TrueTrig(Modulus.TWO_PI, x).value(function))
                    .map(value -> value.shift(-Binary.DOUBLE.ulpExponent(value)))
                    .mapToDouble(ulps -> 0.5 - ulps.centered(0).abs().toDouble())
                    .sorted()
                    .toArray();
            assertEquals(0, distances[distances.length / 2], 0x1p-14, "median ulps from a midpoint at 2^" + exponent);
        }
    }
}
