package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Wrapping;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.Modulus;
import java.math.BigInteger;
import java.util.function.LongSupplier;

/** Holds the results of {@link Wrapping} to its promises. The library's tests use it too. */
record WrappingJudge(Modulus period) {
    /** The results of the wraps that return a double. */
    record Wraps(double remainder, double centeredMod, double mod, double fraction) {
        static Wraps of(Wrapping subject, double x) {
            return new Wraps(subject.remainder(x), subject.centeredMod(x), subject.mod(x), subject.fraction(x));
        }

        static Wraps of(Wrapping subject, long x) {
            return new Wraps(subject.remainder(x), subject.centeredMod(x), subject.mod(x), subject.fraction(x));
        }

        static Wraps of(Wrapping subject, double hi, double lo) {
            return new Wraps(
                    subject.remainder(hi, lo),
                    subject.centeredMod(hi, lo),
                    subject.mod(hi, lo),
                    subject.fraction(hi, lo));
        }
    }

    /** The last argument leaves out {@code remainder} and {@code mod}. */
    void check(String at, WideValue value, Wraps wraps, LongSupplier quotient, boolean isCoarse) {
        checkQuotient(at, value, quotient);
        if (value.turns().signum() == 0) {
            double zero = Math.copySign(0.0, value.sign());
            assertEquals(new Wraps(zero, zero, 0.0, 0.0), wraps, at);
            return;
        }
        BigFloat half = period.value().shift(-1);
        double atMostHalf =
                BigFloat.of(half.toDouble()).exceeds(half) ? Math.nextDown(half.toDouble()) : half.toDouble();
        double belowHalf = half.exceeds(BigFloat.of(atMostHalf)) ? atMostHalf : Math.nextDown(atMostHalf);
        BigFloat centered = value.isTie() ? half.negate() : period.length(value.turns());
        requireInside("centeredMod" + at, centered, wraps.centeredMod(), -atMostHalf, belowHalf);
        requireInside("fraction" + at, value.fraction(), wraps.fraction(), 0, Math.nextDown(1.0));
        if (!isCoarse) {
            BigFloat remainder = value.isTie() && value.sign() > 0 ? half : centered;
            requireInside("remainder" + at, remainder, wraps.remainder(), -atMostHalf, atMostHalf);
            double belowPeriod = Math.nextDown(period.value().toDouble());
            requireInside("mod" + at, period.length(value.fraction()), wraps.mod(), 0, belowPeriod);
        }
    }

    void checkQuotient(String at, WideValue value, LongSupplier quotient) {
        BigInteger truth = value.quotient(period);
        if (truth.bitLength() < Long.SIZE) {
            assertEquals(truth.longValue(), quotient.getAsLong(), "quotient" + at);
        } else {
            assertThrows(ArithmeticException.class, quotient::getAsLong, "quotient" + at);
        }
    }

    private static void requireInside(String what, BigFloat truth, double result, double least, double greatest) {
        assertTrue(Double.compare(least, result) <= 0 && result <= greatest, () -> what + " is outside: " + result);
        if (!(result == greatest && truth.exceeds(BigFloat.of(greatest)))) {
            requireNear(what, Binary.DOUBLE, truth, result);
        }
    }

    static void requireNear(String what, Binary format, BigFloat truth, double result) {
        assertTrue(
                format.ulp(truth).exceeds(BigFloat.of(result).minus(truth).abs()),
                () -> what + " is " + Double.toHexString(result) + ", and should be " + truth);
    }
}
