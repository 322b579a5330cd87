package io.github.rangereducer.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.rangereducer.Wrapping;
import io.github.rangereducer.oracle.BigFloat;
import io.github.rangereducer.oracle.Binary;
import io.github.rangereducer.oracle.TrueWraps;
import io.github.rangereducer.oracle.WrapFunction;
import java.util.function.LongSupplier;

/** Holds the results of {@link Wrapping} to its promises. The library's tests use it too. */
record WrappingJudge(boolean isFaithful) {
    /** The results of the wraps that return a double. */
    record Wraps(double remainder, double centeredMod, double mod, double fraction) {
        static Wraps of(Wrapping subject, double x) {
            return new Wraps(subject.remainder(x), subject.centeredMod(x), subject.mod(x), subject.fraction(x));
        }

        static Wraps of(Wrapping subject, long x) {
            return new Wraps(subject.remainder(x), subject.centeredMod(x), subject.mod(x), subject.fraction(x));
        }

        static Wraps of(Wrapping subject, double a, double b) {
            return new Wraps(
                    subject.remainder(a, b), subject.centeredMod(a, b), subject.mod(a, b), subject.fraction(a, b));
        }

        static Wraps of(Wrapping subject, long a, double b) {
            return new Wraps(
                    subject.remainder(a, b), subject.centeredMod(a, b), subject.mod(a, b), subject.fraction(a, b));
        }

        double get(WrapFunction function) {
            return switch (function) {
                case REMAINDER -> remainder;
                case CENTERED_MOD -> centeredMod;
                case MOD -> mod;
                case FRACTION -> fraction;
            };
        }
    }

    void check(String at, TrueWraps truth, Wraps wraps, LongSupplier quotient) {
        checkQuotient(at, truth, quotient);
        for (WrapFunction function : WrapFunction.values()) {
            double nearest = truth.nearest(function, Binary.DOUBLE);
            double result = wraps.get(function);
            if (isFaithful && result != nearest && truth.value(function).signum() != 0) {
                boolean isInside = Double.compare(truth.least(function, Binary.DOUBLE), result) <= 0
                        && result <= truth.greatest(function, Binary.DOUBLE);
                assertTrue(isInside, () -> function + at + " is outside: " + result);
                requireNear(function + at, Binary.DOUBLE, truth.value(function), result);
            } else {
                assertEquals(nearest, result, () -> function + at);
            }
        }
    }

    static void checkQuotient(String at, TrueWraps truth, LongSupplier quotient) {
        if (truth.quotient().bitLength() < Long.SIZE) {
            assertEquals(truth.quotient().longValue(), quotient.getAsLong(), () -> "quotient" + at);
        } else {
            assertThrows(ArithmeticException.class, quotient::getAsLong, () -> "quotient" + at);
        }
    }

    static void requireNear(String what, Binary format, BigFloat truth, double result) {
        assertTrue(
                format.ulp(truth).exceeds(BigFloat.of(result).minus(truth).abs()),
                () -> what + " is " + Double.toHexString(result) + ", and should be " + truth);
    }
}
