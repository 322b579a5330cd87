package io.github.rangereducer.accuracy;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.library.Periods;
import io.github.rangereducer.library.Phase;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import io.github.rangereducer.support.OscillatorKernels;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The oscillators of the library's periods, ready-made and at run time. */
class PeriodicOscillatorTest {
    private static final int PAST_A_CHUNK = OscillatorKernels.CHUNK + 9;

    static List<Arguments> periods() {
        return List.of(
                Arguments.of(Modulus.TWO_PI, Periods.radians()),
                Arguments.of(Modulus.DEGREES, Periods.degrees()),
                Arguments.of(Modulus.of("1", 1), Periods.turns()),
                Arguments.of(Modulus.of("2", 2), Periods.halfTurns()),
                Arguments.of(Modulus.of("2L", 2), Periods.of(2)),
                Arguments.of(Modulus.of("3.0", 3), Periods.of(3.0)),
                Arguments.of(Modulus.of("4.00", 4), Periods.of(new BigDecimal("4.00"))),
                Arguments.of(Modulus.of("48000 / 1000", 48), Periods.ofRatio(48_000, 1000)),
                Arguments.of(ratio(BigFloat.of(10e6), 1_234_567.891), Periods.ofRatio(10e6, 1_234_567.891)),
                // Nearly round periods, whose samples keep falling beside a zero.
                Arguments.of(ratio(Series.PI.shift(1), Math.PI / 4), Periods.ofAngularFrequency(Math.PI / 4)),
                Arguments.of(Modulus.of("8.0 / 3", 8.0 / 3), Periods.of(8.0 / 3)),
                Arguments.of(Modulus.of("1e12", 1e12), Periods.of(1e12)),
                Arguments.of(ratio(Series.PI.shift(1), 0.1), Periods.ofAngularFrequency(0.1)));
    }

    private static Modulus ratio(BigFloat numerator, double denominator) {
        return new Modulus(
                numerator.toDouble() + " / " + denominator, numerator.over(BigFloat.of(denominator), Series.BITS));
    }

    @ParameterizedTest
    @MethodSource("periods")
    void samplesEqualTheOracle(Modulus truth, Periodic period) {
        new OscillatorJudge(truth)
                .with(-PAST_A_CHUNK, 0, 2 * PAST_A_CHUNK)
                .with(-20, -2.25, 100)
                .with(Long.MIN_VALUE, 0.125, 50)
                .with(Long.MAX_VALUE - 49, 0, 50)
                .with(Long.MAX_VALUE - (PAST_A_CHUNK - 1), 0.1, PAST_A_CHUNK)
                .withHardSamples(10)
                .check(period);
    }

    @ParameterizedTest
    @MethodSource("periods")
    void blocksOfAnySizeChangeNoBit(Modulus truth, Periodic period) {
        OscillatorJudge.checkBlocksChangeNoBit(period, 3 * PAST_A_CHUNK);
    }

    @ParameterizedTest
    @MethodSource("periods")
    void theShortFormsHaveNoPhase(Modulus truth, Periodic period) {
        OscillatorJudge.checkShortFormsHaveNoPhase(period);
    }

    static List<Phase> phases() {
        return List.of(
                Phase.of(48_000, 0),
                Phase.of(48_000, -1_000),
                Phase.of(10e6, -1_234_567.891),
                Phase.of(44_100, 20, 1_998),
                Phase.of(1024, 0, -1024),
                Phase.of(1e9, 11.19, -1.5e-11, 1e-21),
                Phase.of(3, 1, -2, 3, -4, 5));
    }

    @ParameterizedTest
    @MethodSource("phases")
    void aPhaseKeepsTheSameRules(Phase phase) {
        OscillatorJudge.checkBlocksChangeNoBit(phase, 3 * PAST_A_CHUNK);
        OscillatorJudge.checkShortFormsHaveNoPhase(phase);
    }
}
