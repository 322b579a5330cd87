package io.github.rangereducer.processor.export;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The part of Gappa's language that we print. Other options could write a file or hide a false step. In another layout,
 * Gappa would see hypotheses and goals that {@link Citations} does not.
 */
final class GappaSyntax {
    private static final String AND = "/\\";
    private static final String OR = "\\/";
    private static final String IMPLIES = "->";

    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "fixed<-?\\d{1,4},ne>",
            Tokens.NUMBER,
            Tokens.NAME,
            "@(?:FIX|FLT)\\b",
            "/\\\\|\\\\/|->|<=|>=|<>|[-+*/|()\\[\\]{},=;$]"));

    private static final Pattern BEFORE_A_BRACKET = Pattern.compile("rnd|rnd24|fixed<.*|in");
    private static final Set<String> ONLY_IN_HINTS = Set.of("{", "}", "$", "<>");

    private Section section = Section.DEFINITIONS;
    private boolean hasFact;
    private int depth;

    /** The parts of a script. A line of its own ends each. */
    enum Section {
        DEFINITIONS,
        HYPOTHESES,
        GOALS,
        HINTS;

        /** The section that the next line is in. */
        Section after(String line) {
            return switch (this) {
                case DEFINITIONS -> line.equals("{") ? HYPOTHESES : this;
                case HYPOTHESES -> line.equals(IMPLIES) ? GOALS : this;
                case GOALS -> line.equals("}") ? HINTS : this;
                case HINTS -> this;
            };
        }
    }

    private GappaSyntax() {}

    /** The index of the first line that is outside it. */
    static OptionalInt firstForeignLine(List<String> lines) {
        GappaSyntax syntax = new GappaSyntax();
        for (int i = 0; i < lines.size(); i++) {
            if (!syntax.accepts(lines.get(i))) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    private boolean accepts(String line) {
        if (section.after(line) != section) {
            section = section.after(line);
            hasFact = false;
            return depth == 0;
        } else if (GappaScript.SETTINGS.contains(line)) {
            return section == Section.DEFINITIONS;
        }
        String[] parts = line.split("#", 2);
        if (parts.length > 1 && parts[1].contains("@")) {
            return false;
        } else if (parts[0].isBlank()) {
            return true;
        }
        List<String> tokens = Tokens.of(parts[0], TOKEN);
        if (tokens.isEmpty() || callsAnythingElse(tokens)) {
            return false;
        }
        List<List<String>> statements = Tokens.statements(tokens);
        return switch (section) {
            case DEFINITIONS -> !statements.isEmpty() && statements.stream().allMatch(GappaSyntax::isDefinition);
            case HYPOTHESES -> acceptsFact(tokens) && depth == 0;
            case GOALS -> acceptsFact(tokens);
            case HINTS -> !tokens.contains("="); // Gappa checks each hint before it uses it.
        };
    }

    private static boolean callsAnythingElse(List<String> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            String before = tokens.get(i - 1);
            if (tokens.get(i).equals("(")
                    && Tokens.isName(before)
                    && !BEFORE_A_BRACKET.matcher(before).matches()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isDefinition(List<String> tokens) {
        return tokens.size() > 2
                && Tokens.isName(tokens.get(0))
                && tokens.lastIndexOf("=") == 1
                && Collections.disjoint(tokens, ONLY_IN_HINTS);
    }

    /** Each line is one term of a conjunction, or goes on with a disjunction in brackets. */
    private boolean acceptsFact(List<String> tokens) {
        if (hasFact && !tokens.get(0).equals(depth == 0 ? AND : OR)) {
            return false;
        }
        hasFact = true;
        for (String token : tokens) {
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            if (depth < 0 || (depth == 0 && (token.equals(OR) || token.equals(IMPLIES)))) {
                return false;
            }
        }
        return !tokens.contains("=") && !tokens.contains(";") && Collections.disjoint(tokens, ONLY_IN_HINTS);
    }
}
