package io.github.rangereducer.examples.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of text under a header, for Markdown or for a terminal. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(List<String> labels, Stream<String> more) {
        add(labels, more);
    }

    /** Adds a row of fixed cells, followed by those that there are for each JDK. */
    void add(List<String> cells, Stream<String> more) {
        rows.add(Stream.concat(cells.stream(), more).toList());
    }

    String toMarkdown() {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
        lines.add(1, "|" + "---|".repeat(rows.get(0).size()));
        return String.join("\n", lines);
    }

    /** Aligns the columns, and leaves out Markdown's emphasis and what an ASCII terminal cannot show. */
    String toPlainText() {
        List<List<String>> plain = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replace("**", "").replace('≈', '~'))
                        .toList())
                .toList();
        int[] widths = new int[plain.get(0).size()];
        for (List<String> row : plain) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : plain) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(row.get(i))
                        .append(" ".repeat(widths[i] + 2 - row.get(i).length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return String.join(System.lineSeparator(), lines);
    }
}
