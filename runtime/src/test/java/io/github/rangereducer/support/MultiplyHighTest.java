package io.github.rangereducer.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MultiplyHighTest {
    @Test
    void thePortableFormEqualsTheLibrarys() {
        long[] factors = LongStream.concat(
                        LongStream.of(0, 1L << 31, 1L << 32, -(1L << 32), Long.MIN_VALUE)
                                .flatMap(edge -> LongStream.of(edge - 1, edge, edge + 1)),
                        new Random(1).longs(100))
                .toArray();
        for (long a : factors) {
            for (long b : factors) {
                assertEquals(Math.multiplyHigh(a, b), MultiplyHigh.portable(a, b));
            }
        }
    }
}
