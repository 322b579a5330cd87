package io.github.rangereducer.processor.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as they appear in messages and certificates. */
public final class Figures {
    private Figures() {}

    /** A bound as a power of two with one decimal, rounded up so that it still holds. */
    public static String bound(double value) {
        if (value == 0 || Double.isInfinite(value)) {
            return value == 0 ? "0" : "infinity";
        }
        int exponent = Math.getExponent(value);
        double fraction = StrictMath.log(Math.scalb(value, -exponent)) / StrictMath.log(2);
        long tenths = 10L * exponent + (long) Math.ceil(10 * fraction * (1 + 1e-12));
        return (tenths < 0 ? "2^-" : "2^") + Math.abs(tenths) / 10 + "." + Math.abs(tenths) % 10;
    }

    /** A term of a written sum, with its sign: " + 3" or " - 3". */
    public static String term(int value) {
        return (value < 0 ? " - " : " + ") + Math.abs((long) value);
    }

    /** To six digits. */
    public static String decimal(double value) {
        return new BigDecimal(value)
                .round(new MathContext(6, RoundingMode.HALF_EVEN))
                .toString();
    }
}
