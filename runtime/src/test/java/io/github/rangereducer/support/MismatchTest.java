package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A JDK never takes the loops, so they are held to the library here. */
class MismatchTest {
    @ParameterizedTest
    @ValueSource(floats = {-0f, Float.MIN_VALUE, Float.NaN, 1})
    void bothWaysFindTheFirstDifferenceInTheRange(float mark) {
        double[] doubles = {0, 0, 0, mark, mark, 0};
        float[] floats = {0, 0, 0, mark, mark, 0};
        for (int from = 0; from <= doubles.length; from++) {
            for (int length = 0; from + length <= doubles.length; length++) {
                int first = Math.max(from, 3);
                int expected = first < Math.min(from + length, 5) ? first - from : -1;
                assertEquals(expected, Mismatch.find(doubles, from, new double[8], 2, length));
                assertEquals(expected, Mismatch.findByLoop(doubles, from, new double[8], 2, length));
                assertEquals(expected, Mismatch.find(floats, from, new float[8], 2, length));
                assertEquals(expected, Mismatch.findByLoop(floats, from, new float[8], 2, length));
            }
        }
    }
}
