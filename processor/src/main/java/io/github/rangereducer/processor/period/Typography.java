package io.github.rangereducer.processor.period;

import java.text.Normalizer;

/** Maps the characters that keyboards, word processors and web pages produce onto those of the grammar. */
final class Typography {
    static final char ROOT = '√';
    static final char DEGREE = '°';
    static final char EULER = 'ℯ';

    /** A no-break or thin space: between digits it groups thousands, and elsewhere it is a space. */
    static final char GROUPING_SPACE = '\u00a0';

    /** A regular expression for one space of the plain text. */
    static final String SPACE = "[ \u00a0]";

    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String SUPERSCRIPT_VALUES = "0123456789+-";

    private Typography() {}

    /** The text in plain lower-case characters. Every offset keeps its meaning. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> {
            int replacement = plain(c);
            plain.appendCodePoint(replacement);
            plain.append(" ".repeat(Character.charCount(c) - Character.charCount(replacement)));
        });
        return plain.toString();
    }

    private static int plain(int c) {
        if (Character.isDigit(c)) {
            return Character.isBmpCodePoint(c) ? '0' + Character.digit(c, 10) : c;
        }
        return switch (c) {
            case '−', '–', '‐', '‑', '‒' -> '-';
            case '×', '·', '⋅', '∙', '∗' -> '*';
            case '÷', '∕', '⁄' -> '/';
            case '’' -> '\'';
            case '٫' -> '.';
            case 'º', '˚' -> DEGREE;
            case EULER -> 'e';
            case '\u00a0', '\u2007', '\u2009', '\u202f', '٬' -> GROUPING_SPACE;
            default -> plainLetterOrSpace(c);
        };
    }

    private static int plainLetterOrSpace(int c) {
        if (Character.isWhitespace(c) || c == '\ufeff' || c == '\u200b' || c == '\u200e' || c == '\u200f') {
            return ' ';
        }
        // Compatibility forms are folded only where that is safe: it would also turn 2² into 22.
        boolean fullWidth = c >= '！' && c <= '～';
        if (fullWidth || !Character.isBmpCodePoint(c)) {
            String folded = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
            if (fullWidth || folded.equals("π") || folded.equals("τ") || folded.equals("e")) {
                return plain(folded.charAt(0));
            }
        }
        return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == GROUPING_SPACE;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isSuperscript(char c) {
        return SUPERSCRIPTS.indexOf(c) >= 0;
    }

    static char lowered(char superscript) {
        return SUPERSCRIPT_VALUES.charAt(SUPERSCRIPTS.indexOf(superscript));
    }
}
