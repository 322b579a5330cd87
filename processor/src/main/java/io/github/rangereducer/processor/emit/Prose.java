package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.spec.Notation;
import java.util.StringJoiner;

/** Lays out comments and blocks. */
final class Prose {
    private static final int WIDTH = 108;

    private Prose() {}

    /** A doc comment, on one line if it fits. It is empty for no text. */
    static String javadoc(String text) {
        if (text.isEmpty() || (text.length() <= WIDTH && text.indexOf('\n') < 0)) {
            return text.isEmpty() ? "" : "/** " + text + " */\n";
        }
        StringBuilder comment = new StringBuilder("/**\n");
        wrap(text)
                .lines()
                .forEach(line ->
                        comment.append(line.isEmpty() ? " *" : " * " + line).append('\n'));
        return comment.append(" */\n").toString();
    }

    static String block(String head, String body) {
        return head + " {\n" + indent(body) + "}\n";
    }

    /** Indents the lines that are not empty, and ends the last. */
    static String indent(String lines) {
        StringBuilder indented = new StringBuilder();
        for (int start = 0, end; start < lines.length(); start = end + 1) {
            end = lines.indexOf('\n', start) < 0 ? lines.length() : lines.indexOf('\n', start);
            indented.append(end > start ? "    " : "").append(lines, start, end).append('\n');
        }
        return indented.toString();
    }

    /** The items that are not empty, with commas. */
    static String list(String... items) {
        StringJoiner list = new StringJoiner(", ");
        for (String item : items) {
            if (!item.isEmpty()) {
                list.add(item);
            }
        }
        return list.toString();
    }

    /** Breaks long lines at spaces. Their continuations keep the indent, and hang under a list item. */
    private static String wrap(String text) {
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
        return wrapped.toString();
    }
}
