package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.number.Dyadic;
import java.math.BigInteger;

/** Exact numbers as Sollya prints them. Gappa reads the same spelling, so facts can be matched as text. */
final class Hex {
    private Hex() {}

    static String of(double value) {
        return of(Dyadic.of(value));
    }

    static String of(Dyadic value) {
        if (value.isZero()) {
            return "0";
        }
        BigInteger size = value.significand().abs();
        String fraction = size.shiftLeft(Math.floorMod(1 - size.bitLength(), 4))
                .toString(16)
                .substring(1);
        return (value.signum() < 0 ? "-0x1" : "0x1") + (fraction.isEmpty() ? "" : "." + fraction) + "p"
                + value.log2Ufp();
    }

    static String power(int exponent) {
        return of(Dyadic.powerOfTwo(exponent));
    }
}
