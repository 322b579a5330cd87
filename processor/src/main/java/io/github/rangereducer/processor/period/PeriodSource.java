package io.github.rangereducer.processor.period;

import java.util.Locale;

/** A period as the user typed it. All of that text reaches messages through this class, escaped and shortened. */
record PeriodSource(String text) {
    private static final int QUOTED_LENGTH = 80;

    PeriodException refuse(PeriodMessage reason, Object... arguments) {
        return new PeriodException(reason, "period = " + quote(text) + " " + reason.format(arguments));
    }

    /** Refuses with a reason whose arguments are the offending part and its position. */
    PeriodException refusePart(PeriodMessage reason, int start, int end) {
        return refuse(reason, quote(start, end), position(start));
    }

    /** An offset as people count: in characters, from 1. */
    int position(int offset) {
        return text.codePointCount(0, offset) + 1;
    }

    String quote(int start, int end) {
        return quote(text.substring(start, end));
    }

    /** The text as a Java string literal in printable ASCII, cut short if it is long. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), QUOTED_LENGTH); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append(c);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                default -> quoted.append(c >= ' ' && c <= '~' ? c : String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return quoted.append(text.length() > QUOTED_LENGTH ? "...\"" : "\"").toString();
    }

    /** The whole period, quoted, with one part replaced. */
    String respell(int start, int end, String replacement) {
        return quote(text.substring(0, start) + replacement + text.substring(end));
    }
}
