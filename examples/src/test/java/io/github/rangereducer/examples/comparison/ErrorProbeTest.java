package io.github.rangereducer.examples.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.examples.benchmarks.Workload.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ErrorProbeTest {
    @Test
    void hardInputsHoldTheKnownWorstCases() {
        assertTrue(Arrays.stream(HardInputs.doubles()).anyMatch(x -> x == 0x1.6ac5b262ca1ffp+849));
        assertTrue(Arrays.stream(HardInputs.floats()).anyMatch(x -> x == 0x1.f37c8ap+95));
        assertTrue(Arrays.stream(HardInputs.floats()).allMatch(x -> x == (float) x));
    }

    @Test
    void theJudgeCountsUlps() {
        Judge judge = new Judge(/* isFloat= */ false);
        double sine = -0.8522008497671888;

        assertEquals(0, judge.ulps(Quantity.SIN, 1e22, new Output(0, sine, 0)), 0.5);
        assertEquals(7, judge.ulps(Quantity.SIN, 1e22, new Output(0, sine + 7 * Math.ulp(sine), 0)), 0.5);
        assertEquals(0, judge.ulps(Quantity.DEGREES, 1e22, new Output(0, -80, 0)));
        assertEquals(1, judge.ulps(Quantity.DEGREES, 1e22, new Output(0, Math.nextUp(280.0), 0)));
        assertEquals(Double.POSITIVE_INFINITY, judge.ulps(Quantity.SIN, 1, new Output(0, Double.NaN, 0)));
    }

    /** A timed loop that skipped work, or called the wrong method, would be far off. */
    @Test
    void everyTimedLoopComputesWhatItClaims() throws IOException {
        Jdk jdk = Jdk.at(Path.of(System.getProperty("java.home")));
        Map<Subject, Double> errors = ErrorProbe.runOn(jdk);

        for (Subject subject : Subject.values()) {
            assertEquals(subject.existsOn(jdk.version()), errors.containsKey(subject), subject.name());
        }
        errors.forEach((subject, ulps) -> assertTrue(ulps <= allowedUlps(subject), subject + ": " + ulps));
        assertTrue(errors.get(Subject.PERCENT) > 1e15);
    }

    private static double allowedUlps(Subject subject) {
        return switch (subject) {
            // Three limbs promise no relative accuracy at the worst cases, and these peers have little or none.
            case THREE_LIMBS, JAFAMA_SIN, JAFAMA_NORMALIZE, PERCENT -> Double.MAX_VALUE;
            case SIN, SIN_ARRAY, SIN_LATENCY, COS, COS_ARRAY, TAN, TAN_ARRAY, SIN_COS, SIN_COS_ARRAY -> 0.5;
            case FLOAT_SIN, FLOAT_SIN_ARRAY -> 0.5;
            // Staying below the period may cost mod one more ulp.
            case MOD, MOD_ARRAY -> 2;
            default -> subject.isPeer() ? 1e6 : 1;
        };
    }
}
