package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Hands out the names of types, so that none means something else where the class is. */
final class Names {
    static final String RUNTIME = "io.github.rangereducer";

    private final Setting setting;
    private final Set<String> taken;
    private final Set<String> imports = new TreeSet<>();

    /** In a standalone class, the names of the classes that take the place of the runtime's. */
    private final Map<String, String> embedded = new TreeMap<>();

    private final Map<Type, String> plainRecords = new LinkedHashMap<>();

    Names(Setting setting) {
        this.setting = setting;
        taken = new HashSet<>(setting.inheritedNames());
        setting.contract()
                .ifPresent(contract -> taken.add(contract.simpleNames().get(0)));
        taken.add(setting.implementation().simpleName());
    }

    /** The first of hint, hint2, hint3 and so on that is not in the set, which then gains it. */
    static String fresh(String hint, Set<String> used) {
        String separator = Character.isLowerCase(hint.charAt(hint.length() - 1)) ? "" : "_";
        String name = hint;
        for (int i = 2; !used.add(name); i++) {
            name = hint + separator + i;
        }
        return name;
    }

    /** A name for a class inside the generated one. */
    String nested(String hint) {
        return fresh(hint, taken);
    }

    String contract() {
        JavaName contract = setting.contract().orElseThrow();
        return setting.inheritedNames().contains(contract.simpleNames().get(0))
                ? contract.canonicalName()
                : String.join(".", contract.simpleNames());
    }

    /** It is imported by name, since a type of the user's package outranks the implicit import, but not that one. */
    String lang(String simpleName) {
        return of("java.lang", simpleName);
    }

    String of(String packageName, String simpleName) {
        if (taken.contains(simpleName)) {
            return packageName + "." + simpleName;
        }
        imports.add(packageName + "." + simpleName);
        return simpleName;
    }

    String runtime(String simpleName) {
        return of(RUNTIME, simpleName);
    }

    String support(String simpleName) {
        return setting.standalone().isEmpty()
                ? of(RUNTIME + ".support", simpleName)
                : embedded.computeIfAbsent(simpleName, this::nested);
    }

    Map<String, String> embedded() {
        return embedded;
    }

    Map<Type, String> plainRecords() {
        return plainRecords;
    }

    /** {@code Double} or {@code Float}, as the names of the runtime's types start. */
    static String prefix(Precision format) {
        return Literals.isFloat(format) ? "Float" : "Double";
    }

    String type(Type type) {
        return switch (type.kind()) {
            case FLOATING -> Literals.type(type.precision());
            case INT -> "int";
            case LONG -> "long";
            case BOOLEAN -> "boolean";
            case REDUCTION, DIVISION, SIN_COS ->
                isPlain(type)
                        ? plainRecords.computeIfAbsent(
                                type, key -> nested(recordName(key).replace("Double", "")))
                        : runtime(recordName(type));
        };
    }

    /** What follows a record to read a component. */
    String part(Type record, int index) {
        return "." + record.kind().parts().get(index) + (isPlain(record) ? "" : "()");
    }

    private boolean isPlain(Type record) {
        return setting.standalone()
                .filter(standalone -> !standalone.runtimeTypes().contains(recordName(record)))
                .isPresent();
    }

    private static String recordName(Type record) {
        return record.kind() == Type.Kind.DIVISION ? "Division" : prefix(record.precision()) + (record.kind() == Type.Kind.REDUCTION ? "Reduction" : "SinCos");
    }

    Set<String> imports() {
        return imports;
    }
}
