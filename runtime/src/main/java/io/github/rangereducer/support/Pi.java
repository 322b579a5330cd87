package io.github.rangereducer.support;

import java.math.BigInteger;

/** π to any precision, by Machin's formula. */
final class Pi {
    private static final int GUARD_BITS = 40;
    private static final CachedConstant PI = new CachedConstant(Pi::compute);
    private static final CachedConstant TURNS_PER_RADIAN = new CachedConstant(Pi::computeTurnsPerRadian);

    private Pi() {}

    /** Returns an integer less than 2 from π·2^scale. */
    static BigInteger scaled(int scale) {
        return PI.scaled(scale);
    }

    /** Returns an integer less than 2 from 2^scale/2π. */
    static BigInteger scaledTurnsPerRadian(int scale) {
        return TURNS_PER_RADIAN.scaled(scale);
    }

    // The error of π moves the quotient by about 2/(2π²), and the floor by less than 1.
    private static BigInteger computeTurnsPerRadian(int scale) {
        return BigInteger.ONE.shiftLeft(2 * scale - 1).divide(scaled(scale));
    }

    // Each series is off by less than its count of terms plus 1, which is below 2^31. So the sum is off by less than
    // 20·2^31 < 2^GUARD_BITS, and the shift adds less than 1.
    private static BigInteger compute(int scale) {
        int guarded = scale + GUARD_BITS;
        return arccot(5, guarded)
                .shiftLeft(4)
                .subtract(arccot(239, guarded).shiftLeft(2))
                .shiftRight(GUARD_BITS);
    }

    // Nested floors of quotients equal one floor, so each term is off by less than 1; so is the alternating tail.
    private static BigInteger arccot(long n, int scale) {
        BigInteger square = BigInteger.valueOf(n * n);
        BigInteger power = BigInteger.ONE.shiftLeft(scale).divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        for (long k = 1; power.signum() > 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k % 4 == 1 ? k : -k)));
            power = power.divide(square);
        }
        return sum;
    }
}
