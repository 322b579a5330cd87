package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Hands out the names of types, so that none means something else where the class is. */
final class Names {
    static final String RUNTIME = "io.github.rangereducer";

    static final ClassName MATH = lang("Math");

    private static final ClassName FLOAT = lang("Float");
    private static final ClassName DOUBLE = lang("Double");

    private final Setting setting;
    private final Set<String> taken;
    private final Map<String, ClassName> nested = new HashMap<>();
    private final Map<Type, ClassName> plainRecords = new LinkedHashMap<>();

    /** What the class uses of the support code, by the ids of its pieces. */
    private final Set<String> supportUses = new TreeSet<>();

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

    /** As a constant is spelt: {@code ACCURATE_TRIG} for {@code AccurateTrig}. */
    static String inCapitals(String name) {
        StringBuilder capitals = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            boolean startsWord =
                    i > 0 && Character.isUpperCase(name.charAt(i)) && !Character.isUpperCase(name.charAt(i - 1));
            capitals.append(startsWord ? "_" : "").append(Character.toUpperCase(name.charAt(i)));
        }
        return capitals.toString();
    }

    static ClassName lang(String simpleName) {
        return ClassName.get("java.lang", simpleName);
    }

    static ClassName runtime(String simpleName) {
        return ClassName.get(RUNTIME, simpleName);
    }

    /** {@code Double} or {@code Float}. */
    static ClassName box(Precision format) {
        return Literals.isFloat(format) ? FLOAT : DOUBLE;
    }

    /** The simple names that no import may have. */
    Set<String> taken() {
        return taken;
    }

    /** A class inside the generated one, for each hint. It is named only where it is in scope. */
    ClassName nested(String hint) {
        return nested.computeIfAbsent(hint, key -> ClassName.get("", fresh(key, taken)));
    }

    ClassName self() {
        return ClassName.get("", setting.implementation().simpleName());
    }

    ClassName contract() {
        ClassName contract = setting.contract().orElseThrow();
        List<String> names = contract.simpleNames();
        return ClassName.get(
                "",
                setting.inheritedNames().contains(names.get(0)) ? contract.canonicalName() : String.join(".", names));
    }

    /** A class of the support code, or in a standalone class the copy of it. */
    ClassName support(String simpleName) {
        supportUses.add(simpleName);
        return setting.standalone().isEmpty() ? ClassName.get(RUNTIME + ".support", simpleName) : nested(simpleName);
    }

    /** The same, for the use of one member, such as {@code release(float[])}. */
    ClassName support(String simpleName, String member) {
        supportUses.add(simpleName + "." + member);
        return support(simpleName);
    }

    Set<String> supportUses() {
        return supportUses;
    }

    Map<Type, ClassName> plainRecords() {
        return plainRecords;
    }

    /** Such as {@code mod(double[],double[])}. */
    static String signature(String name, List<Node> parameters) {
        StringJoiner signature = new StringJoiner(",", name + "(", ")");
        for (Node parameter : parameters) {
            signature.add(keyword(parameter.type()));
        }
        return signature.toString();
    }

    /** For any type but a record. */
    private static String keyword(Type type) {
        String element = type.kind() == Type.Kind.FLOATING
                ? (Literals.isFloat(type.precision()) ? "float" : "double")
                : type.kind().name().toLowerCase(Locale.ROOT);
        return element + (type.isArray() ? "[]" : "");
    }

    /** For a signature. */
    TypeName type(Type type) {
        if (type.isArray()) {
            return ArrayTypeName.of(type(type.element()));
        }
        return switch (type.kind()) {
            case FLOATING -> Literals.isFloat(type.precision()) ? TypeName.FLOAT : TypeName.DOUBLE;
            case INT -> TypeName.INT;
            case LONG -> TypeName.LONG;
            case BOOLEAN -> TypeName.BOOLEAN;
            case VOID -> TypeName.VOID;
            case REDUCTION, DIVISION, SIN_COS ->
                isPlain(type)
                        ? plainRecords.computeIfAbsent(
                                type, key -> nested(recordName(key).replace("Double", "")))
                        : runtime(recordName(type));
        };
    }

    /** For a statement. */
    Code code(Type type) {
        return Code.of(type.kind().parts().isEmpty() ? keyword(type) : type(type));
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
        return record.kind() == Type.Kind.DIVISION
                ? "Division"
                : box(record.precision()).simpleName()
                        + (record.kind() == Type.Kind.REDUCTION ? "Reduction" : "SinCos");
    }
}
