package io.github.rangereducer.processor.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DyadicTest {
    @Test
    void theDoublesAroundASizeAreTheNearestOnEachSide() {
        Random random = new Random(1);
        for (int top : new int[] {-1080, -1074, -1073, -1050, -1022, -1021, 0, 1023, 1024, 1025}) {
            for (int bits = 1; bits <= 70; bits++) {
                BigInteger significand = new BigInteger(bits, random).setBit(bits - 1);
                check(significand, top - bits);
                check(BigInteger.ONE.subtract(BigInteger.ONE.shiftLeft(bits)), top - bits);
            }
        }
        check(BigInteger.ZERO, 0);
    }

    private static void check(BigInteger significand, int exponent) {
        Dyadic value = new Dyadic(significand, exponent);
        BigDecimal base = exponent < 0 ? new BigDecimal("0.5") : BigDecimal.valueOf(2);
        BigDecimal size = new BigDecimal(significand.abs()).multiply(base.pow(Math.abs(exponent)));
        double down = value.absDown();
        double next = Math.nextUp(down);
        int order = new BigDecimal(down).compareTo(size);

        assertTrue(
                order <= 0 && (Double.isInfinite(next) || new BigDecimal(next).compareTo(size) > 0), value::toString);
        assertEquals(order == 0 ? down : next, value.absUp(), value::toString);
    }
}
