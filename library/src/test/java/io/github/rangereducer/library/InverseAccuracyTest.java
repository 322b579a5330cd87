package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.rangereducer.DoubleInverseTrig;
import io.github.rangereducer.FloatInverseTrig;
import io.github.rangereducer.FloatPeriodic;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.InverseCase;
import io.github.rangereducer.oracle.InverseFunction;
import io.github.rangereducer.oracle.InverseInputs;
import io.github.rangereducer.oracle.InverseJudge;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.TrueInverse;
import io.github.rangereducer.support.ExactPeriod;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The inverse functions of ready-made and run-time periods, scalar and array. */
class InverseAccuracyTest {
    /** Half-way between two doubles. */
    private static final long TIE = (1L << 53) + 1;

    @Test
    void aFewRunTimePeriods() {
        Stream.of(Sample.of(1e-18), Sample.of(1e24), Sample.of(8 * TIE)).forEach(this::runTimePeriods);
    }

    @ParameterizedTest
    @MethodSource
    @Tag("broad")
    void runTimePeriods(Sample sample) {
        check(sample.variants(), InverseInputs.cases(sample.truth(), Binary.DOUBLE, 20));
    }

    /** In the last three, an eighth or a twelfth of the period is a tie. */
    static Stream<Sample> runTimePeriods() {
        return Stream.concat(
                Sample.seeded(0).stream(),
                Stream.of(8 * TIE, 8 * (TIE + 2), 12 * TIE).map(Sample::of));
    }

    @Test
    void readyMadePeriods() {
        List<Modulus> periods = List.of(Modulus.TWO_PI, Modulus.DEGREES, Modulus.of("1", 1), Modulus.of("2", 2));
        List<Periodic> doubles = List.of(Periods.radians(), Periods.degrees(), Periods.turns(), Periods.halfTurns());
        List<FloatPeriodic> floats =
                List.of(Periods.floatRadians(), Periods.floatDegrees(), Periods.floatTurns(), Periods.floatHalfTurns());
        for (int i = 0; i < periods.size(); i++) {
            check(List.of(doubles.get(i)), InverseInputs.cases(periods.get(i), Binary.DOUBLE, 50));
            new InverseJudge(floats.get(i), FloatInverseTrig.class, Binary.FLOAT)
                    .check(InverseInputs.cases(periods.get(i), Binary.FLOAT, 50));
        }
    }

    @Test
    void referenceData() {
        ExactPeriod two = ExactPeriod.ofRatio(BigInteger.TWO, BigInteger.ONE);
        check(List.of(Periods.radians()), InverseCase.inRadians());
        check(atRunTime(ExactPeriod.radians()), InverseCase.inRadians());
        check(List.of(Periods.halfTurns()), InverseCase.inHalfTurns());
        check(atRunTime(two), InverseCase.inHalfTurns());
    }

    /**
     * Any input is hard to round in some period. These put the result from 2^-60 to 2^-72 of itself beside a tie, where
     * too small a margin would misround, and the inputs near the ends of rows, where the errors are greatest.
     */
    @ParameterizedTest
    @EnumSource
    void periodsThatAreTunedToAnInput(InverseFunction function) {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 150; i++) {
            double x = (1 + random.nextInt(i % 2 == 0 ? 4 : 127) + random.nextDouble(-0.05, 0.05)) / 128;
            double scale = random.nextDouble(1, 2);
            double[] arguments = function.arity() == 1 ? new double[] {x} : new double[] {x * scale, scale};
            double below = random.nextDouble(1, 2);
            double beside = Binary.DOUBLE.random(random, -72, -60);
            BigFloat result = BigFloat.of(below).plus(BigFloat.of(0x1p-53)).plus(BigFloat.of(beside));
            BigFloat period = result.over(new TrueInverse(function, arguments).turns(160), 160);
            ExactPeriod tuned = ExactPeriod.ofRatio(period.shift(120).floor(), BigInteger.ONE.shiftLeft(120));
            double nearest = beside > 0 ? Math.nextUp(below) : below;
            check(atRunTime(tuned), List.of(new InverseCase(function, arguments, nearest)));
        }
    }

    @Test
    void familiarValues() {
        assertEquals(2400, Periods.of(6400).atan2(1, -1));
        assertEquals(30, Periods.floatDegrees().asin(0.5f));
        for (int degrees = -179; degrees <= 180; degrees++) {
            Periodic unit = Periods.degrees();
            assertEquals(degrees, unit.atan2(unit.sin(degrees), unit.cos(degrees)), Math.ulp((double) degrees));
        }
    }

    private static List<Periodic> atRunTime(ExactPeriod period) {
        return List.of(RunTimePeriod.withFma(period), RunTimePeriod.withoutFma(period));
    }

    private static void check(List<Periodic> variants, List<InverseCase> cases) {
        variants.forEach(variant -> new InverseJudge(variant, DoubleInverseTrig.class, Binary.DOUBLE).check(cases));
    }
}
