package io.github.rangereducer.library;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact numbers as text. */
final class Spelling {
    /** Of a long number, a message shows so many characters from each end. */
    private static final int SHOWN = 24;

    private Spelling() {}

    /** A positive ratio in lowest terms, as a decimal unless it has none or a quotient is shorter. */
    static String ofRatio(BigInteger numerator, BigInteger denominator) {
        String quotient = numerator + "/" + denominator;
        BigInteger places = BigInteger.valueOf(denominator.bitLength());
        if (BigInteger.TEN.modPow(places, denominator).signum() != 0) {
            return quotient;
        }
        String decimal =
                new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
        return decimal.length() <= quotient.length() ? decimal : quotient;
    }

    /** The period 2π/omega. */
    static String ofAngularFrequency(Number omega) {
        return "2*pi/"
                + (omega instanceof Long ? omega.toString() : new BigDecimal(omega.doubleValue()).toPlainString());
    }

    /** For a message. */
    static String shortened(Number number) {
        String text = number.toString();
        return text.length() <= 3 * SHOWN
                ? text
                : text.substring(0, SHOWN) + "..." + text.substring(text.length() - SHOWN);
    }
}
