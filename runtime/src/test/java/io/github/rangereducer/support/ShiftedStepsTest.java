package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A JDK takes only one of the two ways to read doubles, so both are tried here. */
class ShiftedStepsTest {
    private interface Reader {
        boolean read(double[] shifted, int[] k, int mask, int from, int to);
    }

    private static final List<Reader> READERS =
            List.of(ShiftedSteps::readBits, ShiftedSteps::readByCasts, ShiftedSteps::read);

    private static final long[] STEPS = LongStream.concat(
                    LongStream.of(0, 1, 1L << 29, 1L << 30, 3L << 29, 1L << 31, (1L << 51) - 2)
                            .flatMap(k -> LongStream.of(k - 1, k, k + 1, -k)),
                    new SplittableRandom(1).longs(1000, -(1L << 51), 1L << 51))
            .toArray();

    @Test
    void everyWayGivesTheLowBits() {
        for (Reader reader : READERS) {
            for (int mask : new int[] {1, 255, (1 << 30) - 1}) {
                assertReads(reader, mask);
            }
        }
        assertReads(ShiftedSteps::read, Integer.MAX_VALUE);
    }

    @Test
    void everyWayFindsAMarkInsideTheRangeOnly() {
        for (Reader reader : READERS) {
            for (double mark : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, -Double.MAX_VALUE, -0x1p140}) {
                double[] shifted = shifted();
                shifted[40] = mark;
                int[] k = new int[shifted.length];
                assertFalse(reader.read(shifted, k, 255, 0, 41));
                assertFalse(reader.read(shifted, k, 255, 40, shifted.length));
                assertTrue(reader.read(shifted, k, 255, 0, 40));
                assertTrue(reader.read(shifted, k, 255, 41, shifted.length));
            }
        }
    }

    @Test
    void anyPlatformsVersionIsUnderstood() {
        assertEquals(
                List.of("25", "100"),
                Stream.of("0.9", "1.8", "", "17", "24", "25", "100")
                        .filter(JvmSettings::isAtLeast25)
                        .toList());
    }

    private static void assertReads(Reader reader, int mask) {
        int[] k = new int[STEPS.length];
        assertTrue(reader.read(shifted(), k, mask, 0, k.length));
        assertArrayEquals(
                Arrays.stream(STEPS)
                        .mapToInt(step -> (int) Math.floorMod(step, mask + 1L))
                        .toArray(),
                k);
    }

    private static double[] shifted() {
        return Arrays.stream(STEPS).mapToDouble(k -> 0x1.8p52 + (double) k).toArray();
    }
}
