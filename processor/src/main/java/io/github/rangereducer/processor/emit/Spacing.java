package io.github.rangereducer.processor.emit;

import java.util.ArrayList;
import java.util.List;

/** Takes out white space that JavaPoet has no setting for, and that would make a class a fifth longer. */
final class Spacing {
    private Spacing() {}

    /** A short doc comment gets one line, and a run of constants no blank ones. */
    static StringBuilder tightened(String source) {
        List<String> lines = withShortComments(source.lines().toList());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            boolean isBetweenFields = lines.get(i).isEmpty()
                    && isField(lines.get(i - 1))
                    && isField(lines.get(lines.get(i + 1).endsWith("*/") ? i + 2 : i + 1));
            if (!isBetweenFields) {
                text.append(lines.get(i)).append('\n');
            }
        }
        return text;
    }

    private static boolean isField(String line) {
        return line.contains(" final ") && line.endsWith(";");
    }

    private static List<String> withShortComments(List<String> lines) {
        List<String> folded = new ArrayList<>();
        int i = 0;
        while (i < lines.size()) {
            String line = lines.get(i);
            boolean isShort = line.endsWith("/**")
                    && lines.get(i + 2).endsWith("*/")
                    && lines.get(i + 1).length() + " */".length() < Body.COLUMNS;
            folded.add(isShort ? line + lines.get(i + 1).substring(line.length() - 1) + " */" : line);
            i += isShort ? 3 : 1;
        }
        return folded;
    }
}
