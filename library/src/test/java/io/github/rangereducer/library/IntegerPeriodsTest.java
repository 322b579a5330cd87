package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.rangereducer.Periodic;
import io.github.rangereducer.accuracy.PeriodicJudge;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import io.github.rangereducer.oracle.Series;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A long in a period keeps all its bits, whatever it is passed with. */
class IntegerPeriodsTest {
    private static final long ODD = (1L << 53) + 1;

    @Test
    void aRatioOfALongAndADoubleIsExact() {
        assertEquals(0.0, Periods.ofRatio(ODD, 1.0).mod(ODD));
        assertEquals(Periods.ofRatio(4 * ODD, 3L), Periods.ofRatio(ODD, 0.75));
        assertEquals(Periods.ofRatio(3L, 4 * ODD), Periods.ofRatio(-0.75, -ODD));
        assertEquals(Periods.of(0x1p73), Periods.ofRatio(Long.MIN_VALUE, -0x1p-10));
    }

    @Test
    void anAngularFrequencyIsExact() {
        Modulus truth = new Modulus("2*pi/" + ODD, Series.PI.shift(1).over(BigFloat.of(ODD), Series.BITS));
        PeriodicJudge judge = new PeriodicJudge(truth, List.of(Periods.ofAngularFrequency(ODD)));
        judge.checkLongs(2);
        judge.checkSamples(-3, 0.1, 8);
    }

    @Test
    void anAngularFrequencyIsAValue() throws IOException, ClassNotFoundException {
        Periodic period = Periods.ofAngularFrequency(ODD);
        assertEquals("2*pi/9007199254740993", period.toString());
        assertNotEquals(Periods.ofAngularFrequency((double) ODD), period);
        assertEquals(Periods.ofAngularFrequency(0x1p60), Periods.ofAngularFrequency(1L << 60));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(period);
        }
        assertEquals(period, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }

    @Test
    void aRefusalShowsTheNumbersAsTheyWereGiven() {
        assertRefused("the period must be finite, but is 1 / NaN", () -> Periods.ofRatio(1, Double.NaN));
        assertRefused("the period must be finite, but is 1.5 / 0", () -> Periods.ofRatio(1.5, 0));
        assertRefused("the period must be positive, but is 0 / 2.0", () -> Periods.ofRatio(0, 2.0));
        assertRefused(
                "the period must be from 1e-18 to 1e24, but is 4.9E-324 / 1",
                () -> Periods.ofRatio(Double.MIN_VALUE, 1));
        assertRefused("the angular frequency must be positive, but is -1", () -> Periods.ofAngularFrequency(-1));
        assertRefused(
                "the period must be from 1e-18 to 1e24, but is 2*pi / 6283185307179586477",
                () -> Periods.ofAngularFrequency(6_283_185_307_179_586_477L));
        assertEquals(0.0, Periods.ofAngularFrequency(6_283_185_307_179_586_476L).sin(0));
    }

    private static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }
}
