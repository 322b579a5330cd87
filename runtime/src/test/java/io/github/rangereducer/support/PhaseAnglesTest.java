package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.Argument;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TruePhase;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The kernels are proved for angles within certain bounds. A result seldom shows that one was broken, so this looks. */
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
            throw new AssertionError("only sines are asked for");
        }
    }

    @Test
    void eachStageOfOneTimeKeepsTheBoundOfAFraction() {
        for (int round = 0; round < 300; round++) {
            List<Number> terms = terms(1 + round % 5);
            PhaseFunctions functions = new PhaseFunctions(ExactPhase.of(3L, terms), kernels);
            TruePhase truth = new TruePhase(3L, terms);
            long whole = random.nextLong();
            double hi = Binary.DOUBLE.random(random, -40, 80);
            // Only a low degree has rows for parts that are any distance apart.
            boolean isFar = terms.size() <= QuickPolynomial.MAX_DEGREE && random.nextBoolean();
            double lo = hi * Binary.DOUBLE.random(random, isFar ? -900 : -150, 0);
            kernels.angles.clear();
            functions.sin(whole, 0, 0);
            functions.sin(0, hi, 0);
            functions.sin(0, hi, lo);
            functions.sin(whole, hi, 0);
            List<Argument> times =
                    List.of(Argument.of(whole), Argument.of(hi), Argument.of(hi, lo), Argument.of(whole, hi));
            for (int i = 0; i < times.size(); i++) {
                assertWithin(0x1p-90, truth.at(times.get(i), 0), kernels.angles.get(i));
            }
        }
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
