package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.InverseCase;
import io.github.rangereducer.oracle.InverseFunction;
import io.github.rangereducer.oracle.InverseInputs;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.oracle.TrueInverse;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class AccurateInversesTest {
    @ParameterizedTest
    @MethodSource(TestPeriod.WIDE_RANGE)
    void isCorrectlyRounded(TestPeriod period) {
        for (Binary format : Binary.values()) {
            assertResults(period, format, InverseInputs.cases(period.truth(), format, 10));
        }
    }

    @Test
    void agreesWithTheReferenceData() {
        assertResults(TestPeriod.RADIANS, Binary.DOUBLE, InverseCase.inRadians());
        assertResults(TestPeriod.rational("2", "1"), Binary.DOUBLE, InverseCase.inHalfTurns());
    }

    @Test
    void aRationalAngleThatIsATieGoesToEvenAndItsNeighboursDoNot() {
        AccurateInverses down = AccurateInverses.of(ofHour((1L << 53) + 1));
        AccurateInverses up = AccurateInverses.of(ofHour((1L << 53) + 3));
        assertEquals(0x1p54, down.asin(0.5));
        assertEquals(0x1p55 + 16, up.acos(0.5));
        assertEquals(0x1p56, down.acos(-0.5));

        AccurateInverses quarter =
                AccurateInverses.of(ExactPeriod.ofRatio(BigInteger.valueOf(4 * ((1L << 24) + 1)), BigInteger.ONE));
        assertEquals(0x1p24f, quarter.atan2(1f, 0f));
        assertEquals(0x1p24f + 2, quarter.atan2(Float.MAX_VALUE, -Float.MIN_VALUE));
        assertEquals(0x1p24f, quarter.atan2(Float.MAX_VALUE, Float.MIN_VALUE));
    }

    @Test
    void aStoredPeriodThatIsTunedToAnInputThrows() {
        BigFloat midpoint = BigFloat.ONE.plus(BigFloat.of(0x1p-53));
        BigFloat turns = new TrueInverse(InverseFunction.ATAN, 0x1p-10).turns(4000);
        AccurateInverses tuned = AccurateInverses.of(TestPeriod.irrational("tuned", midpoint.over(turns, Series.BITS))
                .period());
        assertThrows(ArithmeticException.class, () -> tuned.atan2(0x1p-10, 1));
        assertEquals(2, tuned.atan2(0x1p-9, 1), 1e-5);
    }

    /** Rounding hides most faults of a stage, so this looks at the value before it rounds. */
    @ParameterizedTest
    @EnumSource(AngleEquation.class)
    void newtonsStepIsWithinItsErrorBound(AngleEquation equation) {
        NewtonStage stage = new NewtonStage(TestPeriod.rational("360", "1").period());
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 500; i++) {
            int zeros = i % 2 == 0 ? 0 : random.nextInt(equation == AngleEquation.SQUARED_SINE ? 48 : 130);
            double x = Math.scalb(random.nextDouble(0.5), -zeros);
            double b = equation == AngleEquation.TANGENT ? random.nextDouble(0.5, 1) : 1;
            BigFloat phi = switch (equation) {
                case TANGENT -> new TrueInverse(InverseFunction.ATAN2, x, b).turns(160);
                case SINE -> new TrueInverse(InverseFunction.ASIN, x).turns(160);
                case SQUARED_SINE ->
                    new TrueInverse(InverseFunction.ACOS, 1 - x).turns(160).shift(-1);
            };
            double a = equation == AngleEquation.SQUARED_SINE ? (1 - (1 - x)) / 2 : x;
            int quarters = i % 3;
            int multiple = (equation == AngleEquation.SQUARED_SINE ? 2 : 1) * (quarters == 0 ? 1 : -1);
            BigFloat truth = BigFloat.of(90L * quarters).plus(phi.times(BigFloat.of(360L * multiple)));
            if (a > 0) {
                double marker = stage.evaluate(quarters, multiple, equation, a, b, (high, low, error, exponent) -> {
                    BigFloat units = BigFloat.of(high).shift(Limbs.BITS).plus(BigFloat.of(low));
                    BigFloat off = units.minus(truth.shift(2 * Limbs.BITS - exponent));
                    assertTrue(BigFloat.of(error).exceeds(off.abs()), () -> off + " units at " + a);
                    return 1;
                });
                assertEquals(1, marker);
            }
        }
    }

    private static ExactPeriod ofHour(long hour) {
        return ExactPeriod.ofRatio(BigInteger.valueOf(24 * hour), BigInteger.ONE);
    }

    private static void assertResults(TestPeriod period, Binary format, List<InverseCase> cases) {
        AccurateInverses inverses = AccurateInverses.of(period.period());
        boolean wide = format == Binary.DOUBLE;
        for (InverseCase call : cases) {
            double first = call.arguments()[0];
            double second = call.function().arity() == 2 ? call.arguments()[1] : 1;
            double result = switch (call.function()) {
                case ASIN -> wide ? inverses.asin(first) : inverses.asin((float) first);
                case ACOS -> wide ? inverses.acos(first) : inverses.acos((float) first);
                case ATAN, ATAN2 ->
                    wide ? inverses.atan2(first, second) : inverses.atan2((float) first, (float) second);
            };
            assertEquals(call.nearest(), result, () -> call + " in " + format + " with period " + period);
        }
    }
}
