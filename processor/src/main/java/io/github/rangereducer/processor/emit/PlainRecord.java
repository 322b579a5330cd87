package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Type;
import java.util.StringJoiner;

/** A private class in place of one of the runtime's records. The JIT removes it just as it does the record. */
final class PlainRecord {
    private PlainRecord() {}

    static String source(Type type, String name) {
        StringBuilder fields = new StringBuilder();
        StringJoiner parameters = new StringJoiner(", ");
        StringBuilder assignments = new StringBuilder();
        for (String part : type.kind().parts()) {
            String declaration = (part.equals("k") ? "int" : part.equals("steps") ? "long" : Literals.type(type.precision())) + " " + part;
            fields.append("final ").append(declaration).append(";\n");
            parameters.add(declaration);
            assignments.append("this.").append(part).append(" = ").append(part).append(";\n");
        }
        return Prose.block(
                "private static final class " + name,
                fields + "\n" + Prose.block(name + "(" + parameters + ")", assignments.toString()));
    }
}
