package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class PhaseTest {
    private static final List<Phase> PHASES = List.of(
            Phase.of(48_000, 0),
            Phase.of(48_000, -1_000),
            Phase.of(10e6, -1_234_567.891),
            Phase.of(44_100, 20, 1_998),
            Phase.of(1024, 0, -1024),
            Phase.of(1e9, 11.19, -1.5e-11, 1e-21),
            Phase.of(3, 1, -2, 3, -4, 5));

    @Test
    void knownValuesHold() {
        assertEquals(-0.01308959557134444, Phase.of(48_000, -100).sin(1L));
        assertEquals(-0.2879435409246713, Phase.of(44_100, 20, 1_998).sin(440_999L));
        Phase pulsar = Phase.of(1e9, new BigDecimal("11.1946499395"), new BigDecimal("-1.5666e-11"));
        assertEquals(0.9500000111930833, pulsar.fraction(100_000_000_000_000_001L));
        assertEquals(
                new DoubleSinCos(0.9590179760550337, 0.2833452339519879),
                Phase.of(1_000_003, 0, -1_000_003).sinCos(123_456_789L));
    }

    @Test
    void oneTermHasTheBitsOfTheEqualPeriod() {
        SplittableRandom random = new SplittableRandom(2);
        for (double[] ratio : new double[][] {{48_000, 440}, {360, 1}, {0.1, 1}, {10e6, 1_234_567.891}}) {
            Phase phase = Phase.of(ratio[0], ratio[1]);
            Periodic period = Periods.ofRatio(ratio[0], ratio[1]);
            DoubleStream moderate = HardInputs.random(Binary.DOUBLE, 3, 500, -30, 70);
            for (double t : DoubleStream.concat(moderate, HardInputs.edges(Binary.DOUBLE))
                    .toArray()) {
                long whole = random.nextLong();
                assertEquals(period.sinCos(t), phase.sinCos(t), () -> phase + " at " + t);
                assertEquals(period.sinCos(t, t), phase.sinCos(t, t), () -> phase + " at twice " + t);
                assertEquals(period.fraction(t), phase.fraction(t), () -> phase + " at " + t);
                assertEquals(
                        period.fraction(whole, t), phase.fraction(whole, t), () -> phase + " at " + whole + " + " + t);
                assertEquals(period.sinCos(whole, t), phase.sinCos(whole, t), () -> phase + " at " + whole + " + " + t);
                assertEquals(period.sinCos(whole), phase.sinCos(whole), () -> phase + " at " + whole);
            }
            float[][] iq = new float[2][3000];
            period.fillCosSin(-700, iq[0], 0, 1500);
            phase.fillCosSin(-700, iq[1], 0, 1500);
            assertArrayEquals(iq[0], iq[1]);
        }
    }

    @Test
    void onlyAPeriodKeepsTheSignOfAZeroTime() {
        double[] zeros = {-0.0, 0.0};
        Phase.of(7, 1).sin(zeros, zeros);
        assertArrayEquals(new double[] {-0.0, 0.0}, zeros);
        for (Phase phase : PHASES) {
            assertEquals(0.0, phase.sin(-0.0));
            assertEquals(0.0, phase.fraction(-0.0));
        }
    }

    @Test
    void whatIsNotFiniteGivesNaN() {
        for (Phase phase : PHASES) {
            for (double t : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                double[] results = new double[300];
                Arrays.fill(results, 0, 200, t);
                phase.cos(results, results, 0, 200);
                phase.fillCosSin(1, t, results, 200, 50);
                double[] scalars = {phase.sin(t), phase.cos(1, t), phase.fraction(t), phase.fraction(t, -t)};
                DoubleStream.concat(DoubleStream.of(results), DoubleStream.of(scalars))
                        .forEach(result -> assertEquals(Double.NaN, result));
            }
        }
    }

    @Test
    void aRangeMayBeWrittenInPlace() {
        for (Phase phase : PHASES) {
            double[] t = new SplittableRandom(3)
                    .ints(1200, -5000, 5000)
                    .mapToDouble(i -> i / 4.0)
                    .toArray();
            double[] sin = t.clone();
            double[] cos = t.clone();
            double[] fraction = t.clone();
            phase.sinCos(/* hi= */ cos, /* lo= */ sin, sin, cos, 3, 1190);
            phase.fraction(fraction, fraction, 3, 1190);
            for (int i = 0; i < t.length; i++) {
                boolean isInside = i >= 3 && i < 1190;
                assertEquals(isInside ? phase.sin(2 * t[i]) : t[i], sin[i]);
                assertEquals(isInside ? phase.cos(2 * t[i]) : t[i], cos[i]);
                assertEquals(isInside ? phase.fraction(t[i]) : t[i], fraction[i]);
            }
        }
    }

    @Test
    void badArraysAreRefusedBeforeAnythingIsWritten() {
        Phase phase = Phase.of(7, 1, 2);
        double[] t = {1, 2, 3};
        double[] out = new double[2];
        assertThrows(IllegalArgumentException.class, () -> phase.sin(t, out));
        assertThrows(IllegalArgumentException.class, () -> phase.fraction(out, t, out));
        assertThrows(IndexOutOfBoundsException.class, () -> phase.fraction(t, out, 0, 3));
        assertThrows(IllegalArgumentException.class, () -> phase.sinCos(t, out, out, 0, 2));
        assertThrows(NullPointerException.class, () -> phase.sinCos(t, out, null, 0, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> phase.fillCosSin(1, out, 0, 2));
        assertThrows(IllegalArgumentException.class, () -> phase.fillSin(Long.MAX_VALUE, out, 0, 2));
        assertArrayEquals(new double[2], out);
    }

    @Test
    void badTermsAreRefusedWithTheCauseAndTheValue() {
        assertRefused("the rate must be positive, but is 0", () -> Phase.of(0, 1));
        assertRefused("the rate must be positive, but is -1E-300", () -> Phase.of(new BigDecimal("-1e-300"), 1));
        assertRefused("the rate must be finite, but is Infinity", () -> Phase.of(1 / 0f, 1));
        assertRefused("the derivative at index 1 must be finite, but is NaN", () -> Phase.of(1, 1, 1, Double.NaN));
        assertRefused("BigDecimal, but is null", () -> Phase.of(1, null));
        assertRefused("but is null", () -> Phase.of(1, 1, (Number[]) null));
        assertRefused("but is 5, a java.util.concurrent.atomic.AtomicLong", () -> Phase.of(1, new AtomicLong(5)));
        assertRefused("derivatives must be at most 15, but is 16", () -> Phase.of(1, 1, new Number[16]));
        for (String size : List.of("1.8E+308", "-2E-324", "1E+2147483647", "1E-2147483647")) {
            assertRefused(
                    "that a double can have, from 4.9e-324 to 1.8e308, but is " + size,
                    () -> Phase.of(1, new BigDecimal(size)));
        }
        assertRefused("must have at most 10000 digits", () -> Phase.of(1, BigInteger.ONE.shiftLeft(50_000_000)));
    }

    @Test
    void theEndsOfTheRangeAreTaken() {
        assertEquals(Phase.of(1, 1), Phase.of(new BigDecimal(Double.MIN_VALUE), Double.MIN_VALUE));
        assertEquals(Phase.of(1, 1), Phase.of(new BigDecimal(Double.MAX_VALUE).toBigInteger(), Double.MAX_VALUE));
        assertEquals(Phase.of(1, 0), Phase.of((byte) 2, (short) 0, new BigDecimal("0e2147483647")));
    }

    private static void assertRefused(String expected, Executable making) {
        String message = assertThrows(IllegalArgumentException.class, making).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
