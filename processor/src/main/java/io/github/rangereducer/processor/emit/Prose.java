package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.CodeBlock;
import io.github.rangereducer.processor.spec.Notation;

/** Lays out comments. */
final class Prose {
    private static final int WIDTH = 104;

    private Prose() {}

    /** Breaks long lines at spaces. Their continuations keep the indent, and hang under a list item. */
    static CodeBlock javadoc(String text) {
        StringBuilder wrapped = new StringBuilder();
        for (String line : text.lines().toList()) {
            // A command is never broken, so that it can be copied.
            int width = line.startsWith(Notation.COMMAND) ? line.length() : WIDTH;
            wrapped.append(wrapped(line, width, line.startsWith("  <li>") ? 6 : 0));
        }
        return CodeBlock.of(wrapped.toString().replace("$", "$$"));
    }

    /** One line as several, of which all but the first are indented by so many spaces. */
    static String wrapped(String line, int width, int indent) {
        int space = line.lastIndexOf(' ', width);
        return line.length() <= width || space <= indent
                ? line + "\n"
                : line.substring(0, space) + "\n"
                        + wrapped(" ".repeat(indent) + line.substring(space + 1), width, indent);
    }
}
