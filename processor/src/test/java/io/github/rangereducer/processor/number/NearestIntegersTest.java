package io.github.rangereducer.processor.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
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

    /** Fractions just beside simple ones are where a guess from the leading bits goes wrong. */
    @Test
    void agreesWithTryingEveryMultiplierOfALongFraction() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            BigInteger denominator = new BigInteger(200, random).setBit(200);
            BigInteger numerator = denominator
                    .multiply(BigInteger.valueOf(300 + random.nextInt(300)))
                    .divide(BigInteger.valueOf(1 + random.nextInt(299)))
                    .add(new BigInteger(random.nextInt(200), random).multiply(BigInteger.valueOf(i % 3 - 1)));
            int limit = 1 + random.nextInt(600);
            Optional<BigInteger> expected = LongStream.rangeClosed(1, limit)
                    .mapToObj(multiplier -> miss(numerator.multiply(BigInteger.valueOf(multiplier)), denominator))
                    .filter(miss -> miss.signum() > 0)
                    .min(BigInteger::compareTo);
            Optional<NearestIntegers.Approach> found = NearestIntegers.closest(numerator, denominator, limit);

            assertEquals(expected, found.map(NearestIntegers.Approach::miss));
            assertEquals(
                    expected,
                    found.map(approach ->
                            miss(numerator.multiply(BigInteger.valueOf(approach.multiplier())), denominator)));
        }
    }

    private static BigInteger miss(BigInteger product, BigInteger denominator) {
        BigInteger above = denominator.subtract(product.mod(denominator));
        return product.compareTo(denominator) < 0 ? above : above.min(product.mod(denominator));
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
