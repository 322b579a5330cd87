package io.github.rangereducer.processor.embed;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Whole lines of the support code that are kept or dropped together: a class, a member, or a constructor's statement.
 *
 * @param id such as {@code Chunks}, {@code Chunks.ZEROS} or {@code Chunks.isSpecial(double,double)}
 * @param parent the id of the piece around it, or empty
 * @param head its text, up to the pieces inside it; it names a type through {@link #mention}
 * @param tail its text after them
 * @param uses the pieces that it cannot do without
 * @param triggers where its parent is kept, it is kept with any one of these, although nothing uses it by name
 */
public record Piece(
        String id,
        String parent,
        boolean isEnumConstant,
        String head,
        String tail,
        List<String> uses,
        List<String> triggers) {

    static final String END = "\3";
    private static final String FIELD_END = "\2";
    private static final String MARK = "\1";

    /** Stands for a type, by the id of its piece or else its qualified name, until it is known what to call it. */
    public static String mention(String type) {
        return MARK + type + MARK;
    }

    /** A text, with a name in place of each mention. */
    static String named(String text, UnaryOperator<String> names) {
        String[] parts = text.split(MARK, -1);
        Arrays.setAll(parts, i -> i % 2 == 0 ? parts[i] : names.apply(parts[i]));
        return String.join("", parts);
    }

    String encoded() {
        return String.join(
                FIELD_END,
                id,
                parent,
                String.valueOf(isEnumConstant),
                head,
                tail,
                String.join(" ", uses),
                String.join(" ", triggers));
    }

    static Piece decode(String text) {
        String[] parts = text.split(FIELD_END, -1);
        return new Piece(
                parts[0],
                parts[1],
                Boolean.parseBoolean(parts[2]),
                parts[3],
                parts[4],
                words(parts[5]),
                words(parts[6]));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
