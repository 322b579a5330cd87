package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Oscillator;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.support.ExactPeriod;
import io.github.rangereducer.support.Oscillation;
import io.github.rangereducer.support.OscillatorKernels;
import io.github.rangereducer.testing.Compiled;
import io.github.rangereducer.testing.Declaration;
import io.github.rangereducer.testing.Generated;
import io.github.rangereducer.testing.Javac;
import io.github.rangereducer.testing.Source;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oscillators equal the oracle, however their stream is cut. */
class OscillatorTest {
    private static final Modulus TONE = ratio(BigInteger.valueOf(10_000_000), BigInteger.valueOf(1_234_567));
    private static final Modulus IRRATIONAL = new Modulus("10*pi", Series.PI.times(BigFloat.of(10)));
    private static final List<Modulus> PERIODS = List.of(TONE, TONE, Modulus.TWO_PI, IRRATIONAL, Modulus.of("48", 48));
    private static final List<String> ATTRIBUTES =
            List.of("", ", fma = false", ", fmaFallback = true", ", standalone = true", ", rounding = FAITHFUL");
    private static final List<Generated> CLASSES = Generated.all(IntStream.range(0, PERIODS.size())
            .mapToObj(i -> Declaration.of("period = \"" + PERIODS.get(i) + "\"" + ATTRIBUTES.get(i), Oscillator.class))
            .toList());

    private static final int PAST_A_CHUNK = OscillatorKernels.CHUNK + 9;

    @Test
    void generatedClassesEqualTheOracle() {
        for (int i = 0; i < CLASSES.size(); i++) {
            judge(PERIODS.get(i)).withHardSamples(150).check(CLASSES.get(i).as(Oscillator.class));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1",
        "2, 1",
        "3, 1",
        "4, 1",
        "48, 1",
        "96000, 2000",
        "1, 3",
        "512, 1",
        "516, 7",
        "44100, 440",
        "1000000000000000000000000, 1",
        "7, 6999999999999999999",
        "4503599627370497, 4503599627370496"
    })
    void theKernelsServeAnyPeriod(BigInteger numerator, BigInteger denominator) throws ReflectiveOperationException {
        OscillatorJudge judge = judge(ratio(numerator, denominator));
        for (Oscillator oscillator : withBothKernels(numerator, denominator)) {
            judge.check(oscillator);
        }
    }

    @Test
    @Tag("exhaustive")
    void manyHardSamples() {
        OscillatorJudge judge = new OscillatorJudge(TONE).withHardSamples(100_000);
        for (Generated generated : CLASSES.subList(0, 2)) {
            System.out.println("judging " + generated);
            judge.check(generated.as(Oscillator.class));
        }
    }

    @ParameterizedTest
    @CsvSource({"10000000, 1234567", "4, 1", "48, 1", "1000, 3"})
    void blocksOfAnySizeChangeNoBit(BigInteger numerator, BigInteger denominator) throws ReflectiveOperationException {
        for (Oscillator oscillator : withBothKernels(numerator, denominator)) {
            OscillatorJudge.checkBlocksChangeNoBit(oscillator, 6000);
        }
    }

    @Test
    void threadsThatShareAFreshOscillatorGetTheRightBits() throws ReflectiveOperationException {
        OscillatorJudge judge = new OscillatorJudge(TONE).with(1L << 40, 0.1, PAST_A_CHUNK);
        for (int round = 0; round < 10; round++) {
            Oscillator fresh = withBothKernels(BigInteger.valueOf(10_000_000), BigInteger.valueOf(1_234_567))
                    .get(round % 2);
            IntStream.range(0, 4).parallel().forEach(thread -> judge.check(fresh));
        }
    }

    @Test
    void theShortFormsHaveNoPhase() {
        OscillatorJudge.checkShortFormsHaveNoPhase(CLASSES.get(0).as(Oscillator.class));
    }

    @Test
    void aPhaseThatIsNotFiniteGivesNaN() {
        for (Binary format : Binary.values()) {
            for (Fill fill : Fill.values()) {
                for (double phase : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
                    double[] values = fill.values(CLASSES.get(4).as(Oscillator.class), format, -3, phase, 100);
                    assertTrue(Arrays.stream(values).allMatch(Double::isNaN));
                }
            }
        }
    }

    @Test
    void aBadRangeThrowsBeforeAnythingIsWritten() {
        Oscillator tone = CLASSES.get(0).as(Oscillator.class);
        double[] doubles = new double[8];
        float[] floats = new float[8];
        int max = Integer.MAX_VALUE;
        for (Object out : List.of(doubles, floats)) {
            for (Fill fill : Fill.values()) {
                int room = 8 / fill.functions().size();
                for (int[] range : new int[][] {{-1, 1}, {0, -1}, {1, room}, {9, 0}, {1, max}, {max, max}}) {
                    assertThrows(IndexOutOfBoundsException.class, () -> fill.into(tone, 1, 0, out, range[0], range[1]));
                }
                assertThrows(IllegalArgumentException.class, () -> fill.into(tone, Long.MAX_VALUE - 2, 0, out, 0, 4));
                fill.into(tone, Long.MAX_VALUE, 0, out, 8, 0);
            }
        }
        assertArrayEquals(new double[8], doubles);
        assertArrayEquals(new float[8], floats);
    }

    @ParameterizedTest
    @CsvSource({"17, fmaFallback = true", "8, 'standalone = true, fma = false'"})
    void aMethodCanBeDeclaredAlone(String release, String attributes) throws ReflectiveOperationException {
        Compiled compiled = Javac.compile(
                List.of("--release", release, "-Xlint:all,-processing,-options", "-Werror"),
                List.of(Source.of(
                        "demo.Tone",
                        "package demo;",
                        "@io.github.rangereducer.RangeReducer(period = \"4\", " + attributes + ")",
                        "public interface Tone { void fillCosSin(long first, float[] out, int offset, int count); }")));
        assertTrue(compiled.succeeded(), compiled::toString);
        Object tone = compiled.instance("demo.ToneImpl", Object.class);
        float[] out = new float[6];
        tone.getClass()
                .getMethod("fillCosSin", long.class, float[].class, int.class, int.class)
                .invoke(tone, -1L, out, 0, 3);

        assertArrayEquals(new float[] {0, -1, 1, 0, 0, 1}, out);
        assertFalse(tone instanceof Oscillator);
        assertFalse(compiled.generatedSource("demo.ToneImpl").contains("void fillSin(long first, double[]"));
    }

    @Test
    void binary32IsRefused() {
        List<String> errors =
                Generated.of("format = BINARY32", Oscillator.class).errors();

        assertEquals(1, errors.size(), errors::toString);
        assertTrue(errors.get(0).contains("BINARY64, and then fills float[]"), errors::toString);
    }

    private static OscillatorJudge judge(Modulus period) {
        return new OscillatorJudge(period)
                .with(0, 0, PAST_A_CHUNK)
                .with(-130, 0, 260)
                .with(1_000_003, 0, 110)
                .with(Long.MAX_VALUE - (PAST_A_CHUNK - 1), 0.1, PAST_A_CHUNK)
                .with(Long.MAX_VALUE - 99, 0, 100)
                .with(Long.MIN_VALUE, -0.75, 100)
                .with(-20, -2.25, 200)
                .with(-120, 1.5, 130)
                .with(48, -1, 60)
                .with(-5, -0.0, 10)
                .with(-5, -Double.MIN_VALUE, 10)
                .with(7, 0x1.8p-70, 10)
                .with(-5, -1e300, 10)
                .with(-5, 0x1p51 + 0.5, 10);
    }

    private static Modulus ratio(BigInteger numerator, BigInteger denominator) {
        return new Modulus(
                numerator + "/" + denominator,
                new BigFloat(numerator, 0).over(new BigFloat(denominator, 0), Series.BITS));
    }

    /** The kernels with FMA and those without, on a period that is chosen at run time. */
    private static List<Oscillator> withBothKernels(BigInteger numerator, BigInteger denominator)
            throws ReflectiveOperationException {
        ExactPeriod period = ExactPeriod.ofRatio(numerator, denominator);
        return List.of(oscillator(period, CLASSES.get(0)), oscillator(period, CLASSES.get(1)));
    }

    private static Oscillator oscillator(ExactPeriod period, Generated source) throws ReflectiveOperationException {
        ClassLoader loader = source.as(Object.class).getClass().getClassLoader();
        Field kernels = loader.loadClass(source.className() + "$Kernels").getDeclaredField("INSTANCE");
        kernels.setAccessible(true);
        Oscillation samples = Oscillation.of(period, (OscillatorKernels) kernels.get(null));
        return (Oscillator) Proxy.newProxyInstance(
                loader,
                new Class<?>[] {Oscillator.class},
                (proxy, method, arguments) -> Oscillation.class
                        .getMethod(method.getName(), method.getParameterTypes())
                        .invoke(samples, arguments));
    }
}
