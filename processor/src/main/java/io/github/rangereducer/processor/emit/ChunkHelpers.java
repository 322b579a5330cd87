package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The private methods that work on one chunk of an array, each of which takes the scratch arrays that it uses. */
final class ChunkHelpers {
    /** Writes a helper's statements. It returns any parameters that come between the input and the chunk's start. */
    interface Writer {
        String write(Block body, Scratch scratch);
    }

    private final Unit unit;
    private final Map<Object, Scratch> scratches = new HashMap<>();

    ChunkHelpers(Unit unit) {
        this.unit = unit;
    }

    /** What a helper looks like from outside. Helpers with one key are the same. */
    record Head(String key, String doc, String returns, Type input) {}

    /** A call with these arguments before the scratch arrays. The helper is printed on first use. */
    String call(Scratch caller, Head head, String arguments, Writer writer) {
        String name = unit.members().once(head.key(), Members.Section.ARRAY_HELPERS, head.key(), given -> {
            Scratch scratch = new Scratch(unit);
            scratches.put(head.key(), scratch);
            Block body = Scratch.newBody(unit);
            String more = writer.write(body, scratch);
            String parameters = Prose.list(
                    unit.names().type(head.input()) + "[] input", more, "int start, int count", scratch.parameters());
            String declaration = unit.helper() + head.returns() + " " + given + "(" + parameters + ")";
            return Members.method(head.doc(), declaration, body.toString());
        });
        return name + "(" + Prose.list(arguments, caller.passTo(Objects.requireNonNull(scratches.get(head.key()))))
                + ")";
    }
}
