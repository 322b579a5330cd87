package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What was proved, for a class's Javadoc and for a terminal. All its text is plain, with no markup.
 *
 * @param summary a sentence that says what the class is
 * @param figures by the names of the accessors of the runtime's {@code Certificate}
 * @param check how outside tools can check it
 */
public record Certificate(String summary, Map<String, Number> figures, List<Section> sections, Optional<Check> check) {
    /** In a title or a sentence, this stands for those of its methods that the class has, as in "sin and cos". */
    public static final String METHODS = "{}";

    /**
     * A list of claims. It is left out if they all are.
     *
     * @param isWide whether only the methods of a long or a pair count for it
     */
    public record Section(String title, boolean isWide, List<Claim> claims) {}

    /** A claim is left out if the class has none of its methods. One that names none is about the reduction's table. */
    public record Claim(List<String> methods, String sentences) {}

    /** A command line, and what it does. */
    public record Check(String sentences, String command) {}

    /** The sections for a class with these methods, with their names filled in. */
    public List<Section> about(Collection<Offered> methods, boolean hasTable) {
        List<Section> kept = new ArrayList<>();
        for (Section section : sections) {
            Set<String> present = new HashSet<>();
            for (Offered method : methods) {
                if (!section.isWide() || method.isWide()) {
                    present.add(method.name());
                }
            }
            Set<String> subjects = new LinkedHashSet<>();
            List<Claim> claims = new ArrayList<>();
            for (Claim claim : section.claims()) {
                List<String> names = new ArrayList<>(claim.methods());
                names.retainAll(present);
                if (claim.methods().isEmpty() ? hasTable : !names.isEmpty()) {
                    subjects.addAll(names);
                    claims.add(new Claim(names, fill(claim.sentences(), names)));
                }
            }
            if (!claims.isEmpty()) {
                kept.add(new Section(fill(section.title(), List.copyOf(subjects)), section.isWide(), claims));
            }
        }
        return kept;
    }

    private static String fill(String text, List<String> names) {
        int last = names.size() - 1;
        return text.replace(
                METHODS,
                last <= 0
                        ? String.join("", names)
                        : String.join(", ", names.subList(0, last)) + " and " + names.get(last));
    }
}
