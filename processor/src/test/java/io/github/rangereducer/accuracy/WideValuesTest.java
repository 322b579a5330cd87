package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.rangereducer.DoubleReduction;
import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.WideFloatTrig;
import io.github.rangereducer.WideReducer;
import io.github.rangereducer.WideTrig;
import io.github.rangereducer.Wrapping;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.WideInputs;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Known values, special values and array forms of the methods that take longs and pairs. */
class WideValuesTest {
    private static final List<Generated> CLASSES = Generated.all(List.of(
            Declaration.of("", WideReducer.class, WideTrig.class),
            Declaration.of("period = \"360\"", Wrapping.class),
            Declaration.of("period = \"86400e9\"", Wrapping.class),
            Declaration.of("period = \"0.1\"", Wrapping.class),
            Declaration.of("period = \"1/1.00273781191135448\"", Wrapping.class),
            Declaration.of("period = \"48000/440\", format = BINARY32", WideFloatTrig.class),
            Declaration.of("period = \"1e24\"", Wrapping.class)));

    private static final WideTrig TRIG = CLASSES.get(0).as(WideTrig.class);
    private static final WideReducer REDUCER = CLASSES.get(0).as(WideReducer.class);
    private static final WideFloatTrig TONE = CLASSES.get(5).as(WideFloatTrig.class);
    private static final long[] LONGS = WideInputs.longs(Modulus.TWO_PI, 20);

    @Test
    void aLongKeepsAllItsBits() {
        assertEquals(-0.4463151633593201, TRIG.sin(3141592653589793238L));
        assertEquals(0.5303352662202238, TRIG.sin(Long.MAX_VALUE));
        assertEquals(0.057564028f, TONE.sin(2400000001L));
        Wrapping day = CLASSES.get(2).as(Wrapping.class);
        assertEquals(123456789, day.mod(1798156800123456789L));
        assertEquals(20812, day.quotient(1798156800123456789L));
    }

    /** The true result is a tie, and TwoSum overflows in one of the orders. */
    @Test
    void theOrderOfTheGreatestPartsChangesNoBit() {
        Wrapping wrapping = CLASSES.get(6).as(Wrapping.class);
        assertEquals(wrapping.mod(Double.MAX_VALUE, -0x1.1cp976), wrapping.mod(-0x1.1cp976, Double.MAX_VALUE));
    }

    @Test
    void anglesWrap() {
        Wrapping degrees = CLASSES.get(1).as(Wrapping.class);
        assertEquals(0.4000000000000057, degrees.remainder(-179.9, -179.7));
        assertEquals(-180, degrees.centeredMod(180));
        assertEquals(180, degrees.remainder(180));
    }

    @Test
    void aQuotientIsOfTheExactDouble() {
        Wrapping tenth = CLASSES.get(3).as(Wrapping.class);
        assertEquals(10, tenth.quotient(1.0));
        assertEquals(2, tenth.quotient(0.3));
    }

    @Test
    void aJulianDateStaysInTwoParts() {
        Wrapping day = CLASSES.get(4).as(Wrapping.class);
        assertEquals(0.9807398753053271, day.fraction(2457506, 0.78937967712), Math.ulp(0.98));
        assertEquals(2464234, day.quotient(2457506, 0.78937967712));
    }

    @Test
    void aPartThatIsNotFiniteGivesNaN() {
        double[] bad = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double x : bad) {
            assertEquals(Double.NaN, REDUCER.centeredMod(x));
            assertEquals(Double.NaN, REDUCER.fraction(x));
            assertThrows(ArithmeticException.class, () -> REDUCER.quotient(x));
            for (double other : new double[] {0, 1, Double.MAX_VALUE, x, -x}) {
                assertNaN(x, other);
                assertNaN(other, x);
            }
        }
    }

    private static void assertNaN(double hi, double lo) {
        DoubleReduction inUnits = REDUCER.reduce(hi, lo);
        DoubleReduction inSteps = REDUCER.reduceInSteps(hi, lo);
        DoubleSinCos both = TRIG.sinCos(hi, lo);
        for (double result : new double[] {
            inUnits.hi(),
            inUnits.lo(),
            inSteps.hi(),
            inSteps.lo(),
            both.sin(),
            both.cos(),
            TRIG.sin(hi, lo),
            TRIG.cos(hi, lo),
            TRIG.tan(hi, lo),
            REDUCER.remainder(hi, lo),
            REDUCER.mod(hi, lo),
            REDUCER.centeredMod(hi, lo),
            REDUCER.fraction(hi, lo)
        }) {
            assertEquals(Double.NaN, result, hi + ", " + lo);
        }
        assertEquals(0, inUnits.k() >>> 8);
        assertThrows(ArithmeticException.class, () -> REDUCER.quotient(hi, lo));
    }

    @Test
    void arraysOfLongsGiveTheScalarBits() {
        assertSameBits(TRIG::sin, TRIG::sin);
        assertSameBits(TRIG::cos, TRIG::cos);
        assertSameBits(TRIG::tan, TRIG::tan);
        assertSameBits(REDUCER::remainder, REDUCER::remainder);
        assertSameBits(REDUCER::mod, REDUCER::mod);
        assertSameBits(REDUCER::centeredMod, REDUCER::centeredMod);
        assertSameBits(REDUCER::fraction, REDUCER::fraction);
        assertSameBits(TRIG::cos, (x, out) -> TRIG.sinCos(x, new double[x.length], out));
        assertSameBits(
                x -> REDUCER.reduce(x).lo(),
                (x, out) -> REDUCER.reduce(x, new int[x.length], new double[x.length], out));
        assertSameBits(
                x -> REDUCER.reduceInSteps(x).hi(),
                (x, out) -> REDUCER.reduceInSteps(x, new int[x.length], out, new double[x.length]));
    }

    private static void assertSameBits(LongToDoubleFunction scalar, BiConsumer<long[], double[]> array) {
        double[] out = new double[LONGS.length];
        array.accept(LONGS, out);
        assertArrayEquals(Arrays.stream(LONGS).mapToDouble(scalar).toArray(), out);
    }

    @Test
    void aRangeWritesNothingElse() {
        float[] samples = {9, 9, 9};
        TONE.sin(new long[] {1, 2400000001L, 3}, samples, 1, 2);
        assertArrayEquals(new float[] {9, 0.057564028f, 9}, samples);
        double[] inPlace = {7, 8, 9};
        REDUCER.fraction(inPlace, inPlace, 0, 2);
        assertArrayEquals(new double[] {REDUCER.fraction(7.0), REDUCER.fraction(8.0), 9}, inPlace);
    }

    @Test
    void badArraysAreRefusedBeforeAnythingIsWritten() {
        double[] out = new double[2];
        assertThrows(IllegalArgumentException.class, () -> TRIG.sin(new long[] {1, 2, 3}, out));
        assertThrows(IndexOutOfBoundsException.class, () -> REDUCER.mod(new long[] {1, 2, 3}, out, 0, 3));
        assertThrows(IllegalArgumentException.class, () -> TRIG.sinCos(new long[] {1, 2}, out, out));
        assertArrayEquals(new double[2], out);
    }
}
