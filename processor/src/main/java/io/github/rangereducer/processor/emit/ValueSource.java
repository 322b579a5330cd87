package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Members.Section;
import io.github.rangereducer.processor.period.Period;

/** What makes an ordinary class a value. A serializer such as Kryo makes more instances, so all of them are equal. */
final class ValueSource {
    private ValueSource() {}

    static void add(Period period, Setting setting, Names names, Members members) {
        String override = "@" + names.lang("Override") + "\npublic ";
        String object = names.lang("Object");
        String isSame = "return other instanceof " + setting.implementation().simpleName() + ";";
        members.add(Section.CONSTANTS, "private static final long serialVersionUID = 1;\n");
        members.add(Section.SCALAR_METHODS, Prose.block(override + "boolean equals(" + object + " other)", isSame));
        members.add(Section.SCALAR_METHODS, Prose.block(override + "int hashCode()", "return toString().hashCode();"));
        members.add(
                Section.SCALAR_METHODS,
                Prose.block(override + names.lang("String") + " toString()", "return \"" + period.text() + "\";"));
        if (!setting.defaultMethods().contains("readResolve()")) {
            members.add(Section.SCALAR_METHODS, Prose.block("private " + object + " readResolve()", "return INSTANCE;"));
        }
    }
}
