package io.github.rangereducer.processor.period;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a decimal literal's digits stand in a period, for the checks that look at the text around them.
 *
 * @param plain the whole period as {@linkplain Typography#plain plain} text
 * @param end the offset past the digits and their exponent, before any Java suffix
 */
record Numeral(PeriodSource source, String plain, int start, int end) {
    String text() {
        return plain.substring(start, end);
    }

    boolean hasPoint() {
        return text().contains(".");
    }

    boolean hasExponent() {
        return text().contains("e") || text().contains("d");
    }

    /** The plain text before the digits, without spaces. */
    String before() {
        return plain.substring(0, start).replaceAll(Typography.SPACE, "");
    }

    /** A matcher for the plain text after the digits. */
    Matcher after(Pattern pattern) {
        return pattern.matcher(plain).region(end, plain.length());
    }

    /** The character that was typed where the plain text has this offset. */
    char typed(int offset) {
        return source.text().charAt(offset);
    }

    /** Whether the character at this offset only stands in for what was typed, as - does for a printed minus. */
    boolean isTypeset(int offset) {
        return typed(offset) != plain.charAt(offset);
    }

    /** The whole period, quoted, with a replacement for the text from the digits' end to an offset. */
    String continued(int to, String replacement) {
        return source.respell(end, to, replacement);
    }
}
