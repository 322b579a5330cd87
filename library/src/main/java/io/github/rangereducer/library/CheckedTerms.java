package io.github.rangereducer.library;

import static io.github.rangereducer.library.Spelling.shortened;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns a user's numbers into the terms of a phase: each a {@code Long}, a {@code Double} or a {@code BigDecimal}. Each
 * check comes before any work that grows with what it checks.
 */
final class CheckedTerms {
    static final int MAX_DERIVATIVES = 15;

    private static final String TYPES = "an Integer, Long, Short, Byte, Float, Double, BigInteger or BigDecimal";

    // A size between these rounds to a double that is neither zero nor infinite.
    private static final BigDecimal TOO_SMALL = new BigDecimal(Double.MIN_VALUE).multiply(new BigDecimal("0.5"));
    private static final BigDecimal TOO_LARGE =
            new BigDecimal(Double.MAX_VALUE).add(new BigDecimal(Math.ulp(Double.MAX_VALUE) / 2));

    private CheckedTerms() {}

    static Number rate(@Nullable Number given) {
        Number rate = term("rate", given);
        if (rate instanceof BigDecimal decimal ? decimal.signum() <= 0 : rate.doubleValue() <= 0) {
            throw refusal("rate", "positive", shortened(rate));
        }
        return rate;
    }

    /** The frequency, and then its derivatives. */
    static Number[] terms(@Nullable Number frequency, @Nullable Number @Nullable [] derivatives) {
        if (derivatives == null) {
            throw refusal("derivatives", "an array", "null");
        }
        if (derivatives.length > MAX_DERIVATIVES) {
            throw refusal("count of derivatives", "at most " + MAX_DERIVATIVES, Integer.toString(derivatives.length));
        }
        Number[] terms = new Number[1 + derivatives.length];
        terms[0] = term("frequency", frequency);
        for (int i = 0; i < derivatives.length; i++) {
            terms[i + 1] = term("derivative at index " + i, derivatives[i]);
        }
        return terms;
    }

    private static Number term(String name, @Nullable Number given) {
        if (given instanceof Long || given instanceof Integer || given instanceof Short || given instanceof Byte) {
            return given.longValue();
        }
        if (given instanceof Double || given instanceof Float) {
            if (!Double.isFinite(given.doubleValue())) {
                throw refusal(name, "finite", given.toString());
            }
            return given.doubleValue();
        }
        // A subclass of either could be mutable, so neither is kept.
        if (given instanceof BigInteger integer) {
            return inRange(name, new BigDecimal(plain(integer)));
        }
        if (given instanceof BigDecimal decimal) {
            return inRange(name, new BigDecimal(plain(decimal.unscaledValue()), decimal.scale()));
        }
        throw refusal(
                name,
                TYPES,
                given == null
                        ? "null"
                        : shortened(given) + ", a " + given.getClass().getName());
    }

    private static BigInteger plain(BigInteger integer) {
        return integer.getClass() == BigInteger.class ? integer : new BigInteger(integer.toByteArray());
    }

    private static Number inRange(String name, BigDecimal number) {
        if (number.signum() == 0) {
            return 0L;
        }
        CheckedPeriods.checkLength(name, number);
        if (number.abs().compareTo(TOO_SMALL) <= 0 || number.abs().compareTo(TOO_LARGE) >= 0) {
            throw refusal(name, "of a size that a double can have, from 4.9e-324 to 1.8e308", shortened(number));
        }
        return number;
    }

    private static IllegalArgumentException refusal(String name, String wanted, String value) {
        return new IllegalArgumentException("the " + name + " must be " + wanted + ", but is " + value);
    }
}
