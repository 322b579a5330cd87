package io.github.rangereducer.accuracy;

import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Modulus;
import java.math.BigInteger;

/**
 * What the oracle knows of a long or of a sum of two finite doubles.
 *
 * @param sign has the value's sign, even if that is zero
 * @param turns the value over the period, less the nearest integer
 */
record WideValue(BigFloat exact, double sign, BigFloat turns) {
    static WideValue of(Modulus period, long x) {
        return of(period, (double) (x >> 32) * 0x1p32, (double) (x & 0xffff_ffffL));
    }

    static WideValue of(Modulus period, double hi, double lo) {
        BigFloat exact = BigFloat.of(hi).plus(BigFloat.of(lo));
        // Parts that cancel would lose the oracle's bits, so it takes the rounded sum and the rest.
        boolean overflows = Double.isInfinite(hi + lo);
        double head = overflows ? hi : hi + lo;
        BigFloat rest = period.turns(exact.minus(BigFloat.of(head)).toDouble());
        BigFloat turns = period.turns(head).plus(rest);
        // Each term is good to 2^-300, so this makes an exact multiple of a step come out exact.
        return new WideValue(
                exact, hi + lo, (rest.exponent() > -130 ? turns.roundToMultiple(-290) : turns).centered(0));
    }

    BigFloat fraction() {
        return turns.signum() < 0 ? turns.plus(BigFloat.ONE) : turns;
    }

    /** It is exact below 2^150. */
    BigInteger quotient(Modulus period) {
        return exact.over(period.value(), 200).minus(fraction()).nearestInteger();
    }

    boolean isDouble() {
        return Double.isFinite(sign) && exact.minus(BigFloat.of(sign)).signum() == 0;
    }

    boolean isTie() {
        return turns.exponent() == -1;
    }
}
