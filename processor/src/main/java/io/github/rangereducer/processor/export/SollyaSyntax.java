package io.github.rangereducer.processor.export;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part of Sollya's language that we print. The whole of it can run commands, and read and write files. So procedures
 * and settings must be ours to the letter, and all else only assigns arithmetic or passes it to those procedures.
 */
final class SollyaSyntax {
    private static final List<List<String>> FIXED = Stream.of(
                    SollyaScript.PREAMBLE, TableScript.PROCEDURES, SinesScript.PROCEDURES, SollyaScript.ENDING)
            .map(text -> text.lines().toList())
            .toList();

    private static final Set<String> VARIABLES =
            Set.of("period", "frequency", "n", "p", "etiny", "next", "names", "entries");
    private static final Set<String> PROCEDURES = Set.of("report", "step", "row", "modulus", "everyEntry", "series");
    private static final Set<String> FUNCTIONS =
            Set.of("equal", "sizeIs", "sup", "abs", "exp", "sqrt", "log", "log2", "log10", "sin", "cos");
    private static final Set<String> VALUES = Set.of("pi", "true", "false", "omega", "angle", "square");

    /** A kernel's constant. No word of Sollya's has this shape. */
    private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z0-9]*+_[A-Z0-9_]++");

    private static final Pattern COMMENT = Pattern.compile("/\\*[^*]*+\\*/");

    /** No token starts a comment, escapes a quote, or sends output to a file. */
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|", Tokens.NUMBER, Tokens.NAME, "_x_\\b", "\"[^\"\\\\]*+\"", "<=|==|/(?![/*])|[-+*^@()\\[\\]|,=;]"));

    private SollyaSyntax() {}

    /** The index of the first line that is outside it. */
    static OptionalInt firstForeignLine(List<String> lines) {
        int at = 0;
        while (at < lines.size()) {
            List<String> rest = lines.subList(at, lines.size());
            List<String> fixed = Collections.max(FIXED, Comparator.comparingInt(text -> sharedLines(text, rest)));
            int shared = sharedLines(fixed, rest);
            if (shared == fixed.size()) {
                at += shared;
            } else if (shared > 0) {
                return OptionalInt.of(Math.min(at + shared, lines.size() - 1));
            } else if (lines.get(at).isBlank() || COMMENT.matcher(lines.get(at)).matches()) {
                at++;
            } else {
                // Only a list goes on over several lines.
                int end = at + 1;
                while (end < lines.size()
                        && (lines.get(end - 1).endsWith(",")
                                || lines.get(end - 1).endsWith("[|"))) {
                    end++;
                }
                if (!areStatements(lines.subList(at, end))) {
                    return OptionalInt.of(at);
                }
                at = end;
            }
        }
        return OptionalInt.empty();
    }

    private static int sharedLines(List<String> a, List<String> b) {
        int count = 0;
        while (count < Math.min(a.size(), b.size()) && a.get(count).equals(b.get(count))) {
            count++;
        }
        return count;
    }

    private static boolean areStatements(List<String> lines) {
        // A string that ran over a line's end would be read otherwise once the lines are joined.
        if (lines.stream().anyMatch(line -> Tokens.of(line, TOKEN).isEmpty())) {
            return false;
        }
        List<List<String>> statements = Tokens.statements(Tokens.of(String.join(" ", lines), TOKEN));
        return !statements.isEmpty() && statements.stream().allMatch(SollyaSyntax::isStatement);
    }

    private static boolean isStatement(List<String> tokens) {
        if (tokens.size() < 3) {
            return false;
        }
        boolean assigns = isVariable(tokens.get(0)) && tokens.get(1).equals("=");
        boolean calls = PROCEDURES.contains(tokens.get(0)) && tokens.get(1).equals("(");
        return (assigns || calls) && tokens.stream().skip(2).allMatch(SollyaSyntax::isArithmetic);
    }

    private static boolean isVariable(String token) {
        return VARIABLES.contains(token) || CONSTANT.matcher(token).matches();
    }

    private static boolean isArithmetic(String token) {
        return Tokens.isName(token)
                ? isVariable(token) || FUNCTIONS.contains(token) || VALUES.contains(token)
                : !token.equals("=");
    }
}
