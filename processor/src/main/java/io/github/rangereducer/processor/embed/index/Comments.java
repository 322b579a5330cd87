package io.github.rangereducer.processor.embed.index;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the support code's comments into plain ASCII ones. As Javadoc they would link to members that were dropped. */
final class Comments {
    private static final Pattern COMMENT =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'|//[^\n]*|/\\*.*?\\*/", Pattern.DOTALL);

    /** Regular expressions, each followed by its replacement. */
    private static final List<String> REWRITES = List.of(
            "(?s)(\n *\\*)?\n *\\* @(param|return|throws) .*(\n *\\*/)", "$3",
            "^/\\*\\*", "/*",
            "^/\\*\n *\\* (.*)\n *\\*/$", "/* $1 */",
            "\\{@(?:link|code) #?([^}]*)}", "$1",
            "</?(?:p|i|em)>|</sup>", "",
            "<sup>", "^",
            "&lt;", "<",
            "π|&pi;", "pi",
            "·|&middot;", " * ",
            "θ", "theta",
            "φ", "phi",
            "±", "+-",
            "≤", "<=",
            "²", "^2",
            "³", "^3");

    private Comments() {}

    static String forEmbedding(String code) {
        return COMMENT.matcher(code).replaceAll(found -> {
            String text = found.group();
            for (int i = 0; i < REWRITES.size() && text.startsWith("/"); i += 2) {
                text = text.replaceAll(REWRITES.get(i), REWRITES.get(i + 1));
            }
            return Matcher.quoteReplacement(text);
        });
    }
}
