package io.github.rangereducer.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.DoubleTrig;
import io.github.rangereducer.Periodic;
import io.github.rangereducer.RangeReducer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Equality, text and round trips. */
class ValuesTest {
    @RangeReducer(period = "48000/440")
    interface Tone extends DoubleTrig {}

    @Test
    void valuesAreEqualOnlyIfTheyAreExactlyEqual() {
        List<List<Object>> groups = List.of(
                List.of(Periods.of(7), Periods.of(7.0), Periods.of(new BigDecimal("7.00")), Periods.ofRatio(-21, -3)),
                List.of(Periods.degrees(), Periods.of(360), Periods.ofRatio(90, 0.25)),
                List.of(Periods.turns(), Periods.of(1.0)),
                List.of(Periods.halfTurns(), Periods.of(2)),
                List.of(Periods.radians(), Periods.ofAngularFrequency(1)),
                List.of(Periods.floatDegrees()),
                List.of(
                        Phase.of(7, 1),
                        Phase.of(3.5, 0.5f, 0, 0),
                        Phase.of(new BigDecimal("0.7"), new BigDecimal("0.1"))),
                List.of(Phase.of(7, -1)),
                List.of(Phase.of(7, 0), Phase.of(1, -0.0, 0)),
                List.of(Phase.of(10, 1, 3), Phase.of(20, 2, 12)),
                List.of(Phase.of(20, 2, 6)),
                List.of(Phase.of(1e300, 1e-300)),
                List.of(Phase.of(1e300, 2e-300)),
                List.of(Periods.of(360 + (1L << 32))),
                List.of(Periods.of(2 * Math.PI)),
                List.of(Periods.ofAngularFrequency(7), Periods.ofAngularFrequency(7.0)),
                List.of(Periods.of(0.1), Periods.ofRatio(0.2, 2.0)),
                List.of(Periods.ofRatio(1, 10), Periods.of(new BigDecimal("0.1"))));
        for (List<Object> group : groups) {
            for (List<Object> other : groups) {
                for (Object value : group) {
                    if (group.equals(other)) {
                        assertEquals(other.get(0), value);
                        assertEquals(other.get(0).hashCode(), value.hashCode());
                    } else {
                        assertNotEquals(other.get(0), value);
                    }
                }
            }
        }
    }

    @Test
    void aPeriodIsSpelledExactly() {
        assertEquals("7", Periods.of(7).toString());
        assertEquals("360", Periods.degrees().toString());
        assertEquals("2*pi", Periods.floatRadians().toString());
        assertEquals("0.0334", Periods.of(new BigDecimal("0.03340")).toString());
        assertEquals("1200/11", Periods.ofRatio(48_000, 440).toString());
        assertEquals("3602879701896397/36028797018963968", Periods.of(0.1).toString());
        assertEquals("2*pi/0.375", Periods.ofAngularFrequency(0.375).toString());
        assertEquals("48000/440", ValuesTest_ToneImpl.INSTANCE.toString());
    }

    @Test
    void aPhaseIsSpelledExactly() {
        assertEquals(
                "Phase.of(48000, -20, 1.5E-11)",
                Phase.of(48e3, -20, new BigDecimal("1.5e-11")).toString());
        assertEquals(
                "Phase.of(1, 0.100000001490116119384765625)", Phase.of(1, 0.1f).toString());
    }

    @Test
    void theLongestPhaseReadsBack() throws IOException, ClassNotFoundException {
        BigDecimal longest = new BigDecimal(BigInteger.TEN.pow(10_000).subtract(BigInteger.TWO), 10_000);
        Phase phase = Phase.of(
                longest, longest, Collections.nCopies(15, longest.negate()).toArray(Number[]::new));
        assertArrayEquals(Streams.write(phase), Streams.write(Streams.read(Streams.write(phase))));
    }

    @Test
    void aGeneratedClassReadsBackAsItsInstance() throws IOException, ClassNotFoundException {
        for (Object shared : List.of(ValuesTest_ToneImpl.INSTANCE, Periods.radians(), Periods.floatTurns())) {
            assertSame(shared, Streams.read(Streams.write(shared)));
        }
    }

    @Test
    void aPeriodReadsBackEqualAndItsTablesStayBehind() throws IOException, ClassNotFoundException {
        for (Sample sample : Sample.seeded(3)) {
            Periodic period = sample.made();
            double huge = period.sin(1e300);
            period.fillSin(0, new double[5000], 0, 5000);
            byte[] bytes = Streams.write(period);
            Periodic copy = (Periodic) Streams.read(bytes);
            assertEquals(period, copy);
            assertEquals(huge, copy.sin(1e300));
            assertTrue(bytes.length < 120 + period.toString().length(), bytes.length + " bytes for " + sample);
        }
    }

    @Test
    void theLongestPeriodReadsBack() throws IOException, ClassNotFoundException {
        BigInteger nines = BigInteger.TEN.pow(10_000).subtract(BigInteger.ONE);
        Periodic period = Periods.ofRatio(new BigDecimal(nines.subtract(BigInteger.TWO), -24), new BigDecimal(nines));
        assertEquals(period, Streams.read(Streams.write(period)));
    }
}
