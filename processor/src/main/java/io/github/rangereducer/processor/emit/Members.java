package io.github.rangereducer.processor.emit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The members of one class. Each is written when something first needs it, so none is unused. */
final class Members {
    /** In reading order. */
    enum Section {
        SCALAR_METHODS,
        SCALAR_HELPERS,
        CONSTANTS,
        ARRAY_METHODS,
        ARRAY_HELPERS,
        DATA
    }

    private final Map<Section, List<String>> sections = new EnumMap<>(Section.class);
    private final Map<Object, String> names = new HashMap<>();
    private final Set<String> used;

    /** No member gets one of the reserved names. */
    Members(Set<String> reserved) {
        used = new HashSet<>(reserved);
        for (Section section : Section.values()) {
            sections.put(section, new ArrayList<>());
        }
    }

    void add(Section section, String text) {
        section(section).add(text);
    }

    /** The name of the member for a key. On first use it is written, ahead of the members that it needs. */
    String once(Object key, Section section, String hint, UnaryOperator<String> textForName) {
        String name = names.get(key);
        if (name == null) {
            name = Names.fresh(hint, used);
            names.put(key, name);
            int place = section(section).size();
            add(section, "");
            section(section).set(place, textForName.apply(name));
        }
        return name;
    }

    /** A private constant. Two of one name and value are the same. */
    String constant(Section section, String type, String hint, String value, String doc) {
        return once(
                hint + "=" + value,
                section,
                hint,
                name -> Prose.javadoc(doc) + "private static final " + type + " " + name + " = " + value + ";\n");
    }

    static String method(String doc, String declaration, String body) {
        return Prose.javadoc(doc) + Prose.block(declaration, body);
    }

    private List<String> section(Section section) {
        return Objects.requireNonNull(sections.get(section));
    }

    /** A compact class has no blank lines between its constants. */
    String print(boolean isCompact) {
        List<String> all = new ArrayList<>();
        sections.forEach((section, texts) -> all.addAll(
                isCompact && section == Section.CONSTANTS && !texts.isEmpty()
                        ? List.of(String.join("", texts))
                        : texts));
        return String.join("\n", all);
    }
}
