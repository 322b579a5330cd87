package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.embed.SupportCode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds what a standalone class calls of the runtime's support code, and prints that as classes inside it. */
final class EmbeddedSupport {
    private final Names names;
    private final boolean forJava8;
    private final Set<String> instanceCalls = new TreeSet<>();

    EmbeddedSupport(Names names, int release) {
        this.names = names;
        forJava8 = release < Standalone.FMA_RELEASE;
    }

    /** Notes a call whose overloads differ in the types of numbers, which the class's text does not show. */
    void noteCall(String type, String method, List<String> argumentTypes) {
        instanceCalls.add(type + "." + method + "(" + String.join(",", argumentTypes) + ")");
    }

    /** The classes that these members need. */
    List<String> classesFor(String members) {
        if (names.embedded().isEmpty()) {
            return List.of();
        }
        SupportCode code = SupportCode.load(forJava8);
        SupportUses uses = new SupportUses(code, members, instanceCalls);
        names.embedded().forEach(uses::find);
        return code.print(uses.ids(), this::nameOf);
    }

    private String nameOf(String type) {
        int dot = type.lastIndexOf('.');
        if (dot < 0) {
            return names.support(type);
        }
        return names.of(type.substring(0, dot), type.substring(dot + 1));
    }
}
