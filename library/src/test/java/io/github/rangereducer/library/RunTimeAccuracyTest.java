package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.accuracy.PeriodicJudge;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.HardInputs;
import io.github.rangereducer.oracle.HardToRound;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrigFunction;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every method of periods at run time, with and without FMA, against the oracle. */
@Tag("broad")
class RunTimeAccuracyTest {
    private static final List<Sample> SAMPLES = Sample.seeded(26);

    @Test
    void everyMethodOfTwoHundredPeriodsIsRight() {
        assertTrue(SAMPLES.size() >= 200);
        SAMPLES.forEach(sample -> check(sample, 1));
    }

    @Test
    @Tag("exhaustive")
    void soIsEveryMethodOfManyMoreOnManyMoreInputs() {
        List<Sample> samples = Sample.seeded(150);
        for (int i = 0; i < samples.size(); i++) {
            check(samples.get(i), 20);
            checkHardInputs(samples.get(i));
            new PeriodicJudge(samples.get(i).truth(), samples.get(i).variants()).checkHardSamples(10);
            if (i % 100 == 0) {
                System.out.println("Periods at run time: " + i + " of " + samples.size());
            }
        }
    }

    private static void check(Sample sample, int effort) {
        Modulus period = sample.truth();
        PeriodicJudge judge = new PeriodicJudge(period, sample.variants());
        long seed = period.text().hashCode();
        int scale = period.value().exponent();
        double limit = Math.scalb(period.value().toDouble(), AnyPeriod.PRODUCT_BITS - AnyPeriod.STEP_BITS);
        DoubleStream quarters = IntStream.rangeClosed(1, 4)
                .mapToDouble(i -> period.value().times(BigFloat.of(i / 4.0)).toDouble());
        judge.checkDoubles(HardInputs.withBothSigns(HardInputs.magnitudes(
                DoubleStream.of(0, Double.MIN_VALUE, Double.MAX_VALUE),
                HardInputs.withNeighbours(Binary.DOUBLE, DoubleStream.concat(quarters, DoubleStream.of(limit))),
                HardInputs.random(Binary.DOUBLE, seed, 8 * effort, -1022, 1023),
                HardInputs.random(Binary.DOUBLE, seed, 24 * effort, scale - 40, scale + 70))));
        judge.checkLongs(4 * effort);
        judge.checkPairs(2 * effort);
        judge.checkSums(2 * effort);
        SplittableRandom random = new SplittableRandom(seed);
        judge.checkSamples(-8, 0, 16 * effort);
        judge.checkSamples(random.nextLong() >> 1, random.nextDouble(-1, 1), 8 * effort);
        judge.checkSamples(Long.MAX_VALUE - 3, 0, 4);
    }

    @Test
    void inputsNearZerosEndsAndMidpointsAreRight() {
        SAMPLES.subList(SAMPLES.size() - 7, SAMPLES.size()).forEach(RunTimeAccuracyTest::checkHardInputs);
    }

    private static void checkHardInputs(Sample sample) {
        Modulus period = sample.truth();
        // Either side of where the rows take over.
        int last = period.value().exponent() + AnyPeriod.PRODUCT_BITS - AnyPeriod.STEP_BITS;
        new PeriodicJudge(period, sample.variants())
                .checkDoubles(HardInputs.magnitudes(
                        HardInputs.multiples(period, 4, Binary.DOUBLE),
                        HardInputs.cancelling(period, 4, Binary.DOUBLE),
                        HardToRound.constructed(period),
                        HardToRound.searched(period, TrigFunction.SIN, IntStream.of(last - 1, last + 1))));
    }

    @Test
    void everyExponentFindsItsWindow() {
        Sample sample = Sample.of(Math.E);
        new PeriodicJudge(sample.truth(), sample.variants())
                .checkDoubles(IntStream.rangeClosed(0, Double.MAX_EXPONENT)
                        .mapToDouble(exponent -> Math.scalb(exponent % 2 == 0 ? Math.sqrt(2) : 0x1p-52 - 2, exponent))
                        .toArray());
    }

    @Test
    void arraysHaveTheBitsOfScalars() throws ReflectiveOperationException {
        for (int i = 0; i < SAMPLES.size(); i++) {
            List<Periodic> variants = SAMPLES.get(i).variants();
            new ArrayForms(variants.get(i % 2), SAMPLES.get(i).truth().value().exponent(), i).check();
        }
    }

    /** The hypotheses that the kernels are proved under. */
    @Test
    void theSuppliedValuesAreInTheirRanges() {
        for (Sample sample : SAMPLES) {
            RunTimePeriod period = (RunTimePeriod) RunTimePeriod.withoutFma(sample.exact());
            BigFloat step = sample.truth().value().shift(-AnyPeriod.STEP_BITS);
            checkParts(step, period.stepHi(), period.stepLo());
            checkParts(BigFloat.ONE.over(step, 300), period.frequencyHi(), period.frequencyLo());
        }
    }

    private static void checkParts(BigFloat truth, double hi, double lo) {
        assertTrue(lo >= 0 && lo <= 0x1p-52 * hi);
        BigFloat rest = truth.minus(BigFloat.of(hi)).minus(BigFloat.of(lo));
        assertTrue(BigFloat.of(0x1p-104 * hi).exceeds(rest.abs()));
    }
}
