package io.github.rangereducer.processor.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a line of a script into the tokens that its language is allowed. */
final class Tokens {
    static final String NAME = "[A-Za-z]\\w{0,99}+(?!\\w)";

    /** Nothing may touch a number's end, where a tool could read a new word. */
    static final String NUMBER = "(?:0x[0-9a-f]++(?:\\.[0-9a-f]++)?p-?\\d++|\\d++(?:\\.\\d++|b-?\\d++)?)(?![\\w.])";

    private Tokens() {}

    /** Returns none if anything but spaces is left over. */
    static List<String> of(String code, Pattern token) {
        List<String> tokens = new ArrayList<>();
        Matcher next = token.matcher(code);
        int at = 0;
        while (at < code.length()) {
            if (code.charAt(at) == ' ') {
                at++;
            } else if (next.region(at, code.length()).lookingAt()) {
                tokens.add(next.group());
                at = next.end();
            } else {
                return List.of();
            }
        }
        return tokens;
    }

    static boolean isName(String token) {
        return Character.isLetter(token.charAt(0));
    }

    /** The statements, each without its semicolon. Returns none if the last has no semicolon. */
    static List<List<String>> statements(List<String> tokens) {
        List<List<String>> statements = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).equals(";")) {
                statements.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        return start == tokens.size() ? statements : List.of();
    }
}
