package io.github.rangereducer.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @Test
    void reducePrintsTheReductionTheBoundAndTheSource() throws IOException {
        Run run = Run.of("reduce");

        assertEquals(214, run.number("1.0E22", 1));
        assertEquals(0.010657696900063933, run.number("1.0E22", 2), 2e-18);
        double bound = run.number("Proved bound", -2);
        assertTrue(bound > 0 && bound <= 0x1p-110, run.out());
        List<String> words = run.row("Generated source:");
        Path source = Path.of(String.join(" ", words.subList(2, words.size())));
        assertTrue(Files.readString(source).contains("class PiOver128Impl"));
    }

    @Test
    void reduceTakesNegativeHexadecimalAndSpecialNumbers() {
        Run run = Run.of("reduce", "-1e22", "0x1.8p1", "-Infinity", "0e5");

        assertEquals(256 - 214, run.number("-1.0E22", 1));
        assertEquals(122, run.number("3.0", 1));
        assertEquals(Double.NaN, run.number("-Infinity", 2));
        assertEquals(0, run.number("0.0", 1));
        assertTrue(run.out().lines().noneMatch(line -> line.startsWith("1.0E22")), "the defaults are replaced");
    }

    @Test
    void headingIsRightWhereTheNaiveFormulaIsNot() {
        Run run = Run.of("heading");

        assertEquals(List.of("725.5", "5.5", "5.5", "5.5"), run.row("725.5"));
        assertEquals(List.of("1.0E22", "-80.0", "280.0", "0.0"), run.row("1.0E22"));
        assertTrue(run.number("-1.0E-20", 2) < 360);
        assertEquals(360, run.number("-1.0E-20", 3));
    }

    @Test
    void earthKeepsItsAccuracyOverLongTimes() {
        // After 10^11 days it has made 100273781191.135448 turns.
        Run run = Run.of("earth", "8.64e15");

        double expected = 0.135448 * 2 * Math.PI;
        assertEquals(expected, run.number("8.64E15", 1), 1e-15);
        assertTrue(Math.abs(run.number("8.64E15", 2) - expected) > 1e-6, run.out());
    }

    @Test
    void rotationKeepsTheBitsThatTheUsualWayLoses() {
        Run run = Run.of("rotation");
        assertTrue(run.number("fraction(day, rest)", -1) < 3e-16, run.out());
        assertTrue(run.number("fraction(nanoseconds)", -1) < 3e-16, run.out());
        assertTrue(run.number("day + rest first", -1) > 1e-12, run.out());
        assertTrue(run.number("nanoseconds / 86400e9 first", -1) > 1e-14, run.out());
    }

    @Test
    void expIsCloserThanWithTheNaiveReduction() {
        Run run = Run.of("exp", "700");

        assertEquals(258_531, run.number("x = 700.0", -1));
        assertTrue(run.number("divide(x)", -4) <= 1, run.out());
        assertTrue(run.number("x - steps * step", -4) > 10, run.out());
    }

    @Test
    void expKeepsThePowerOfTwoOnBothSidesOfEveryStep() {
        new SplittableRandom(1).doubles(10_000, -1, 1).forEach(unit -> {
            for (double x : new double[] {708 * unit, 0.002 * unit}) {
                assertEquals(StrictMath.exp(x), Exponential.of(x), 2 * Math.ulp(StrictMath.exp(x)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    reduce abc        | 'abc' is not a number
                    reduce 1 0,5      | '0,5' is not a number
                    reduce 0.1f       | '0.1f' is not a number
                    heading 90 1e999  | '1e999' is too large for a double
                    earth 1e-999      | '1e-999' is too small for a double
                    exp 1 709         | 709.0 is out of range
                    exp NaN           | NaN is out of range
                    reduce --fast     | '--fast'
                    reduse            | 'reduse'
                    """)
    void badArgumentsGetAReason(String arguments, String reason) {
        Run.of(arguments.split(" ", -1)).assertRefused(reason);
    }

    @Test
    void withoutAnExampleItListsThem() {
        Run.of().assertRefused("heading");
    }
}
