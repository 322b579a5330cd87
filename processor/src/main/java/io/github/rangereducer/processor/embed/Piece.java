package io.github.rangereducer.processor.embed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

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
    static final char OPEN = '\1';
    static final char CLOSE = '\2';

    /** Stands for a type, by the id of its piece or else its qualified name, until it is known what to call it. */
    public static String mention(String type) {
        return OPEN + type + CLOSE;
    }

    void writeTo(DataOutput out) throws IOException {
        for (String text : List.of(id, parent, head, tail, String.join(" ", uses), String.join(" ", triggers))) {
            out.writeUTF(text);
        }
        out.writeBoolean(isEnumConstant);
    }

    static Piece readFrom(DataInput in) throws IOException {
        String id = in.readUTF();
        String parent = in.readUTF();
        String head = in.readUTF();
        String tail = in.readUTF();
        List<String> uses = words(in.readUTF());
        List<String> triggers = words(in.readUTF());
        return new Piece(id, parent, in.readBoolean(), head, tail, uses, triggers);
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
