package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The types of the Vector API, and the constants for the species that one class's loops use. */
final class VectorSpecies {

    private final Unit unit;
    private final Map<String, String> names = new HashMap<>();
    private final List<FieldSpec> fields = new ArrayList<>();
    private final CodeBlock.Builder assignments = CodeBlock.builder();

    VectorSpecies(Unit unit) {
        this.unit = unit;
    }

    static ClassName api(String simpleName) {
        return ClassName.get(Setting.VECTOR_MODULE, simpleName);
    }

    /** {@code Double}, {@code Float}, {@code Long} or {@code Int}. */
    static String word(Type element) {
        return element.isFloating()
                ? Names.box(element.precision()).simpleName()
                : element.has64Bits() ? "Long" : "Int";
    }

    static ClassName vector(Type element) {
        return api(word(element) + "Vector");
    }

    static TypeName generic(String simpleName, Type element) {
        return ParameterizedTypeName.get(
                api(simpleName), Names.lang(element.equals(Type.INT) ? "Integer" : word(element)));
    }

    /** In a loop with values of 64 bits, those of 32 get half a vector, and so as many lanes. */
    String of(Type element, boolean loopHas64Bits) {
        boolean isHalf = loopHas64Bits && !element.has64Bits();
        String hint = (isHalf ? "HALF_" : "") + Names.inCapitals(word(element)) + "S";
        return names.computeIfAbsent(hint, key -> {
            String name = unit.fresh(key);
            fields.add(FieldSpec.builder(
                            generic("VectorSpecies", element), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .build());
            if (isHalf) {
                assignments.addStatement(
                        "$1L = $2T.SPECIES_PREFERRED.withShape(\n$3T.forBitSize($3T.preferredShape().vectorBitSize() / 2))",
                        name,
                        vector(element),
                        api("VectorShape"));
            } else {
                assignments.addStatement("$L = $T.SPECIES_PREFERRED", name, vector(element));
            }
            return name;
        });
    }

    TypeSpec.Builder addTo(TypeSpec.Builder type, ClassName name) {
        return type.addFields(fields)
                .addStaticBlock(CodeBlock.builder()
                        .add(
                                "// A module that declared this need would give a warning to everyone who compiles against it.\n")
                        .addStatement(
                                "$T.class.getModule()\n.addReads($T.boot().findModule($S).get())",
                                name,
                                Names.lang("ModuleLayer"),
                                Setting.VECTOR_MODULE)
                        .add(assignments.build())
                        .build());
    }
}
