package io.github.rangereducer.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryExamplesTest {
    @Test
    void theTunerKeepsItsPhaseThroughEveryChange() {
        Run run = Run.of("tuner");
        List<String[]> rows = run.out()
                .lines()
                .filter(line -> line.matches("-?\\d.*"))
                .map(line -> line.split(" +", -1))
                .toList();
        assertEquals(8, rows.size(), run::toString);
        rows.forEach(row -> assertTrue(Double.parseDouble(row[2]) < 2e-15, run.out()));
        assertTrue(run.number("77500.01", -1) > 1e-4, run.out());
    }

    @Test
    void noTwiddleIsMisrounded() {
        Run run = Run.of("twiddles", "360");
        assertEquals(720, run.number("Of", 1));
        assertEquals(0, run.number("Periods.of", -2));
        assertTrue(run.number("Math.sin", -2) > 200, run.out());
    }

    @Test
    void foldingKeepsThePhaseForACentury() {
        Run run = Run.of("fold", "0.0334", "--slowing", "4.2e-13");
        assertEquals(0.3, run.number("100 ", 1), 1e-14);
        assertTrue(run.number("100 ", 2) < 6e-17, run.out());
        assertTrue(run.number("100 ", 4) > 1e-7, run.out());
    }

    @Test
    void theBearingIsExactWhereItsTrueValueIsWhole() {
        Run west = Run.of("bearing", "0", "-170", "0", "100");
        assertEquals(90, west.number("Arc:", 1));
        assertEquals(270, west.number("Bearing:", 1));
        assertEquals(180, Run.of("bearing", "10", "20", "-30", "20").number("Bearing:", 1));
        assertEquals(
                "any,",
                Run.of("bearing", "10", "20", "-10", "-160").row("Bearing:").get(1));

        Run london = Run.of("bearing");
        assertEquals(5540, london.number("Distance:", 1), 1);
        assertEquals(288, london.number("Bearing:", 1), 0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    bearing 1 2 3    | Give four numbers
                    bearing 0 0 91 0 | 91.0 is out of range
                    bearing 0 NaN 0 0 | NaN is out of range
                    tuner 1000 -6e6  | -6000000.0 is out of range
                    tuner NaN        | NaN is out of range
                    twiddles 0       | 0 is out of range
                    twiddles 1.5     | '1.5' is not an int
                    fold abc         | 'abc' cannot be used: write it like
                    fold -1          | must be from 1.0e-06
                    fold 1e999999999 | must be from 1.0e-06 to 1.0e+06
                    fold --slowing 1 | must be from 0.0 to
                    """)
    void badArgumentsGetAReason(String arguments, String reason) {
        Run.of(arguments.split(" ", -1)).assertRefused(reason);
    }
}
