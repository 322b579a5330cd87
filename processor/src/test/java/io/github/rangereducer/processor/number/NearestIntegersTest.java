package io.github.rangereducer.processor.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NearestIntegersTest {
    @Test
    void agreesWithTryingEveryMultiplier() {
        for (long limit : new long[] {3, 7, 31}) {
            for (long denominator = 1; denominator < 90; denominator++) {
                for (long numerator = 1; numerator < 2 * denominator; numerator++) {
                    check(numerator, denominator, limit);
                }
            }
        }
    }

    private static void check(long numerator, long denominator, long limit) {
        Optional<Long> expected = LongStream.rangeClosed(1, limit)
                .map(multiplier -> miss(multiplier * numerator, denominator))
                .filter(miss -> miss > 0)
                .boxed()
                .min(Long::compare);
        Optional<NearestIntegers.Approach> found =
                NearestIntegers.closest(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator), limit);
        String what = numerator + "/" + denominator + " up to " + limit;

        assertEquals(expected, found.map(approach -> approach.miss().longValue()), what);
        assertEquals(expected, found.map(approach -> miss(approach.multiplier() * numerator, denominator)), what);
    }

    /** From the nearest non-zero multiple of the denominator. */
    private static long miss(long product, long denominator) {
        long above = denominator - product % denominator;
        return product < denominator ? above : Math.min(above, product % denominator);
    }
}
