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
        text.lines().forEach(line -> {
            String indent = line.startsWith("  <li>") ? " ".repeat(6) : "";
            String rest = line;
            int space = rest.lastIndexOf(' ', WIDTH);
            // A command is never broken, so that it can be copied.
            while (rest.length() > WIDTH && space > indent.length() && !line.startsWith(Notation.COMMAND)) {
                wrapped.append(rest, 0, space).append('\n');
                rest = indent + rest.substring(space + 1);
                space = rest.lastIndexOf(' ', WIDTH);
            }
            wrapped.append(rest).append('\n');
        });
        return CodeBlock.of(wrapped.toString().replace("$", "$$"));
    }
}
