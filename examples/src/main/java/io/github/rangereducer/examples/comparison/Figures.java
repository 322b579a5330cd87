package io.github.rangereducer.examples.comparison;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the reports print them. */
final class Figures {
    static final String ABSENT = "n/a";

    private Figures() {}

    static String threeDigits(double value) {
        return round(value, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Rounds down, so that a ratio never appears to reach a goal that it missed. */
    static String ratio(double value) {
        return round(value, RoundingMode.DOWN).toPlainString();
    }

    static String goal(double value) {
        return round(value, RoundingMode.UP).stripTrailingZeros().toPlainString();
    }

    static String ulps(double value) {
        if (value == 0) {
            return "0";
        }
        return value >= 0.01 && value < 1000 ? threeDigits(value) : String.format(Locale.ROOT, "%.1e", value);
    }

    static String bytes(double value) {
        return Double.isNaN(value) ? ABSENT : String.format(Locale.ROOT, "%.3f", value);
    }

    private static BigDecimal round(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(3, mode));
    }
}
