package io.github.rangereducer.processor.emit;

/** Lays out the text of comments. */
final class Prose {
    private static final int WIDTH = 108;

    private Prose() {}

    /** Breaks long lines at spaces. Their continuations keep the indent, and hang under a list item. */
    static String wrap(String text) {
        StringBuilder wrapped = new StringBuilder();
        text.lines().forEach(line -> {
            String indent = line.startsWith("  <li>") ? " ".repeat(6) : "";
            String rest = line;
            int space = rest.lastIndexOf(' ', WIDTH);
            while (rest.length() > WIDTH && space > indent.length()) {
                wrapped.append(rest, 0, space).append('\n');
                rest = indent + rest.substring(space + 1);
                space = rest.lastIndexOf(' ', WIDTH);
            }
            wrapped.append(rest).append('\n');
        });
        return wrapped.toString();
    }
}
