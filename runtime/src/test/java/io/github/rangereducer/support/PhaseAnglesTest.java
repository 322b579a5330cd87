package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleSinCos;
import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrigFunction;
import io.github.rangereducer.oracle.TruePhase;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The kernels are proved for angles within certain bounds. A result seldom shows that one was broken, so this looks.
 */
class PhaseAnglesTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Recorder kernels = new Recorder();

    /** Keeps the angles that it is given, and is in doubt of them all. */
    private static final class Recorder implements PhaseKernels {
        final List<double[]> angles = new ArrayList<>();

        @Override
        public double sin(double hi, double lo) {
            angles.add(new double[] {hi, lo});
            return Double.NaN;
        }

        @Override
        public double cos(double hi, double lo) {
            return sin(hi, lo);
        }

        @Override
        public void sin(double[] hi, double[] lo, double[] out, int from, int to) {
            for (int i = from; i < to; i++) {
                out[i] = sin(hi[i], lo[i]);
            }
        }

        @Override
        public void cos(double[] hi, double[] lo, double[] out, int from, int to) {
            sin(hi, lo, out, from, to);
        }

        @Override
        public void sinCos(double[] hi, double[] lo, double[] sin, double[] cos, int from, int to) {
            throw new AssertionError("no arrays of both are asked for");
        }
    }

    @Test
    void eachWordKeepsItsBound() {
        for (int round = 0; round < 300; round++) {
            List<Number> terms = terms(1 + round % 5);
            PhaseWords words = new PhaseWords(ExactPhase.of(3L, terms));
            int lift = round % 2 == 0 ? 0 : 8 * random.nextInt(PhaseWords.MAX_LIFT / 8 - 6);
            for (Time time : times(terms.size())) {
                for (int depth : new int[] {lift, lift + PhaseWords.STEP}) {
                    assertWord(terms, time.exact(), depth, words.word(time.whole, time.hi, time.lo, depth));
                }
                long[] both = new long[2];
                words.put(time.whole, time.hi, time.lo, both, 0);
                assertWord(terms, time.exact(), PhaseWords.STEP, both[1]);
            }
        }
    }

    /**
     * Digits of about half the base carry into those before them, and the least long makes the most of what is left
     * out.
     */
    @Test
    void wordsKeepTheirBoundWhereDigitsCarry() {
        for (int bits = 60; bits < 330; bits += 2) {
            for (int sign : new int[] {-1, 1}) {
                BigDecimal half = new BigDecimal(Math.scalb(3.0, -1 - 8 * random.nextInt(17)));
                BigDecimal term = half.add(new BigDecimal(Math.scalb(3.0 * sign, -bits)));
                List<Number> terms =
                        List.of(term, term.multiply(BigDecimal.valueOf(6)), term.multiply(BigDecimal.valueOf(54)));
                PhaseWords words = new PhaseWords(ExactPhase.of(3L, terms));
                for (long whole : new long[] {Long.MIN_VALUE, Long.MAX_VALUE, random.nextLong()}) {
                    assertWord(terms, Argument.of(whole), 0, words.coarse(whole));
                    assertWord(terms, Argument.of(whole), PhaseWords.STEP, words.fine(whole));
                }
            }
        }
    }

    /** The kernels leave the accurate path about one angle in a thousand. Here they leave it all. */
    @Test
    void theAccuratePathRoundsAnyAngle() {
        for (int round = 0; round < 300; round++) {
            List<Number> terms = terms(1 + round % 5);
            PhaseFunctions functions = new PhaseFunctions(ExactPhase.of(3L, terms), kernels);
            for (Time time : times(terms.size())) {
                TruePhase.Values truth = new TruePhase(3L, terms).at(time.exact(), 0);
                kernels.angles.clear();
                assertEquals(
                        new DoubleSinCos(
                                truth.trig().nearest(TrigFunction.SIN, Binary.DOUBLE),
                                truth.trig().nearest(TrigFunction.COS, Binary.DOUBLE)),
                        functions.sinCos(time.whole, time.hi, time.lo, DoubleSinCos::new));
                kernels.angles.forEach(parts -> assertWithin(0x1p-103, truth, parts));
            }
        }
    }

    /**
     * HotSpot inlines no method of over 325 bytes. Inlined, these would slow their callers, and make sinCos allocate.
     */
    @ParameterizedTest
    @CsvSource({"PhaseFunctions, sinAndCos", "QuickRows, put", "AccuratePhase, settle"})
    void theLongMethodsStayTooLongToInline(String type, String method) {
        StringWriter listing = new StringWriter();
        PrintWriter printer = new PrintWriter(listing);
        String file =
                Objects.requireNonNull(getClass().getResource(type + ".class")).toString();
        ToolProvider.findFirst("javap").orElseThrow().run(printer, printer, "-c", "-p", file);
        String code = listing.toString().split(" " + method + "\\(", -1)[1].split("\\R\\R", -1)[0];
        int lastOffset = Pattern.compile("(\\d+): [a-z]")
                .matcher(code)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow();
        assertTrue(lastOffset > 325, lastOffset + " bytes");
    }

    @Test
    void aChirpKeepsTheKernelsBoundToTheEndOfAChunk() {
        for (int round = 0; round < 100; round++) {
            List<Number> terms = terms(2);
            long first = random.nextLong() >> 1;
            double phase = random.nextGaussian();
            int count = AngleChunk.LENGTH + 1;
            kernels.angles.clear();
            new Sweep(ExactPhase.of(3L, terms), kernels).fillSin(first, phase, new double[count], 0, count);
            assertEquals(count, kernels.angles.size());
            for (int i : new int[] {0, 1, count - 2, count - 1}) {
                TruePhase.Values values = new TruePhase(3L, terms).at(Argument.of(first + i), phase);
                assertWithin(PhaseKernels.ERROR, values, kernels.angles.get(i));
            }
        }
    }

    private record Time(long whole, double hi, double lo) {
        Argument exact() {
            return whole == 0 ? Argument.of(hi, lo) : Argument.of(whole, hi);
        }
    }

    /** One of each form. Only a low degree has rows for parts that are any distance apart. */
    private List<Time> times(int degree) {
        long whole = random.nextLong();
        double hi = Binary.DOUBLE.random(random, -40, 80);
        boolean isFar = degree <= QuickPolynomial.MAX_DEGREE && random.nextBoolean();
        double lo = hi * Binary.DOUBLE.random(random, isFar ? -1020 : -150, 0);
        return List.of(new Time(whole, 0, 0), new Time(0, hi, 0), new Time(0, hi, lo), new Time(whole, hi, 0));
    }

    private static void assertWord(List<Number> terms, Argument time, int lift, long word) {
        BigDecimal scale = BigDecimal.valueOf(2).pow(lift);
        List<BigDecimal> lifted = terms.stream()
                .map(term -> TruePhase.decimal(term).multiply(scale))
                .toList();
        BigFloat error = Argument.of(word)
                .exact()
                .shift(-Long.SIZE)
                .minus(new TruePhase(3L, lifted).at(time, 0).turns())
                .centered(0);
        assertFalse(error.abs().shift(Long.SIZE).exceeds(BigFloat.of(PhaseWords.ERROR - 1)), error::toString);
    }

    private List<Number> terms(int count) {
        List<Number> terms = new ArrayList<>();
        while (terms.size() < count) {
            terms.add(Binary.DOUBLE.random(random, -60, 60));
        }
        return terms;
    }

    private static void assertWithin(double bound, TruePhase.Values truth, double[] parts) {
        assertTrue(Math.abs(parts[0]) <= PhaseKernels.MAX_HIGH && Math.abs(parts[1]) <= PhaseKernels.MAX_LOW);
        assertEquals(0, Math.scalb(parts[0], PhaseKernels.HEAD_BITS) % 1, 0);
        BigFloat error =
                Argument.of(parts[0], parts[1]).exact().minus(truth.turns()).centered(0);
        assertFalse(error.abs().exceeds(BigFloat.of(bound)), error::toString);
    }
}
