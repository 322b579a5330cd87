package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.accuracy.PeriodicJudge;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TrueTrig;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PeriodsTest {
    @RangeReducer(period = "1+2^-52")
    interface NearOne extends DoubleTrig {}

    @RangeReducer(period = "1e24")
    interface Greatest extends DoubleTrig {}

    @RangeReducer(period = "1e-18")
    interface Least extends DoubleTrig {}

    @Test
    void knownValuesHold() {
        assertEquals(6.283185307179582e-8, Periods.of(100_000_000L).sin(360000000001L));
        assertEquals(0.0009973308358038992, Periods.of(44100L).sin(7L));
        assertEquals(-0.2611791812036953, Periods.ofAngularFrequency(0.1).sin(1000003L));
        assertEquals(0.5, Periods.degrees().sin(30));
    }

    /** The leading part of the residual cancels at half a period, and the true result is a tie. */
    @Test
    void remainderIsOddBesideHalfAPeriod() {
        for (Periodic degrees : List.of(Periods.of(360), Periods.degrees())) {
            assertEquals(-degrees.remainder(86940.0, 0x1.cb8p-37), degrees.remainder(-86940.0, -0x1.cb8p-37));
        }
    }

    @Test
    void aDoubleMeansItsBinaryValue() {
        assertEquals(0.0, Periods.of(new BigDecimal("0.1")).mod(1.0));
        assertEquals(1.0 % 0.1, Periods.of(0.1).mod(1.0));
    }

    @Test
    void aPeriodAtRunTimeHasTheBitsOfItsAnnotation() {
        assertSameBits(PeriodsTest_NearOneImpl.INSTANCE, Periods.of(1 + 0x1p-52), 0);
        assertSameBits(PeriodsTest_GreatestImpl.INSTANCE, Periods.of(new BigDecimal("1e24")), 80);
        assertSameBits(PeriodsTest_LeastImpl.INSTANCE, Periods.of(new BigDecimal("1e-18")), -60);
        assertSameBits(Periods.radians(), Periods.ofAngularFrequency(1), 2);
        assertSameBits(Periods.degrees(), Periods.of(360), 8);
        assertSameBits(Periods.turns(), Periods.of(1.0), 0);
        assertSameBits(Periods.halfTurns(), Periods.of(2), 1);
    }

    private static void assertSameBits(DoubleTrig annotated, Periodic atRunTime, int scale) {
        DoubleStream moderate = HardInputs.random(Binary.DOUBLE, scale, 20_000, scale - 30, scale + 70);
        for (double x :
                DoubleStream.concat(moderate, HardInputs.edges(Binary.DOUBLE)).toArray()) {
            assertArrayEquals(
                    new double[] {annotated.sin(x), annotated.cos(x), annotated.tan(x)},
                    new double[] {atRunTime.sin(x), atRunTime.cos(x), atRunTime.tan(x)},
                    () -> atRunTime + " at " + x);
        }
    }

    @Test
    void eachReadyMadePeriodIsTheOneThatItsNameSays() {
        checkReadyMade(Modulus.TWO_PI, Periods.radians(), Periods.floatRadians());
        checkReadyMade(Modulus.DEGREES, Periods.degrees(), Periods.floatDegrees());
        checkReadyMade(Modulus.of("1", 1), Periods.turns(), Periods.floatTurns());
        checkReadyMade(Modulus.of("2", 2), Periods.halfTurns(), Periods.floatHalfTurns());
    }

    private static void checkReadyMade(Modulus period, Periodic doubles, WideFloatTrig floats) {
        PeriodicJudge judge = new PeriodicJudge(period, List.of(doubles));
        double[] inputs = HardInputs.random(Binary.FLOAT, 1, 200, -20, 60).toArray();
        judge.checkDoubles(inputs);
        judge.checkLongs(10);
        judge.checkPairs(2);
        judge.checkSums(4);
        for (double x : inputs) {
            TrueTrig truth = new TrueTrig(period, x);
            assertEquals(truth.nearest(TrigFunction.SIN, Binary.FLOAT), floats.sin((float) x));
            assertEquals(truth.nearest(TrigFunction.COS, Binary.FLOAT), floats.cos((float) x));
            assertEquals(truth.nearest(TrigFunction.TAN, Binary.FLOAT), floats.tan((float) x));
        }
    }

    @Test
    void whatIsNotFiniteGivesNaN() {
        for (Periodic period : Sample.of(7.5).variants()) {
            for (double x : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                double[] results = {
                    period.sin(x), period.cos(x, 1), period.tan(1, x),
                            period.sinCos(x, -x).cos(),
                    period.mod(x), period.remainder(x, 1), period.centeredMod(1, x), period.fraction(x, x)
                };
                DoubleStream.of(results).forEach(result -> assertEquals(Double.NaN, result));
                assertThrows(ArithmeticException.class, () -> period.quotient(x));
                assertThrows(ArithmeticException.class, () -> period.quotient(1, x));
            }
        }
    }

    /** The two doubles that stand for half of this period add up to more than the true half. */
    @Test
    void aCenteredTieGoesDownThoughHalfThePeriodRoundsUp() {
        Periodic period = Periods.of(new BigDecimal(2).subtract(new BigDecimal("0.5").pow(260)));
        double[] out = new double[1];
        period.centeredMod(new double[] {1}, new double[] {-0x1p-261}, out);

        assertEquals(-Math.nextDown(1.0), period.centeredMod(1.0, -0x1p-261));
        assertEquals(-Math.nextDown(1.0), out[0]);
    }

    @Test
    void badArraysAreRefusedBeforeAnythingIsWritten() {
        Periodic period = Periods.of(7.5);
        double[] x = {1, 2, 3};
        double[] out = new double[2];
        assertThrows(IllegalArgumentException.class, () -> period.sin(x, out));
        assertThrows(IndexOutOfBoundsException.class, () -> period.mod(x, out, 0, 3));
        assertThrows(IllegalArgumentException.class, () -> period.sinCos(x, out, out, 0, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> period.fillCosSin(1, out, 0, 2));
        assertArrayEquals(new double[2], out);
    }
}
