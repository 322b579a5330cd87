package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Collects the constants and methods of one class. Scalar code comes first, and the array loops last. */
final class Members {
    private final Dialect dialect;
    private final List<FieldSpec> constants = new ArrayList<>();
    private final Map<String, String> values = new HashMap<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    Members(Dialect dialect) {
        this.dialect = dialect;
    }

    Dialect dialect() {
        return dialect;
    }

    /** Declares a constant, unless it is there already, and returns its name. */
    String constant(String type, String name, String value, String doc) {
        String earlier = values.putIfAbsent(name, value);
        if (earlier == null) {
            constants.add(FieldSpec.builder(dialect.type(type), name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("$L", Prose.wrap(doc))
                    .initializer(dialect.code(value))
                    .build());
        } else if (!earlier.equals(value)) {
            throw new IllegalStateException("two constants are named " + name);
        }
        return name;
    }

    String constant(Precision type, String name, double value, String doc) {
        return constant(Literals.type(type), name, Literals.of(type, value), doc);
    }

    /** Implements a method of the runtime's interfaces. The arguments fill the body's placeholders. */
    void implement(String signature, String body, Object... arguments) {
        methods.add(method(signature, body, arguments)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .build());
    }

    /** Adds a private method, which is static if the signature says so. */
    void helper(String doc, String signature, String body, Object... arguments) {
        MethodSpec.Builder method = method(signature, body, arguments).addModifiers(Modifier.PRIVATE);
        methods.add(
                doc.isEmpty()
                        ? method.build()
                        : method.addJavadoc("$L", Prose.wrap(doc)).build());
    }

    private MethodSpec.Builder method(String signature, String body, Object... arguments) {
        List<String> words = List.of(dialect.fill(signature).split("[ ,()]+"));
        int start = words.get(0).equals("static") ? 1 : 0;
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(words.get(start + 1)).returns(dialect.type(words.get(start)));
        if (start == 1) {
            method.addModifiers(Modifier.STATIC);
        }
        for (int i = start + 2; i < words.size(); i += 2) {
            method.addParameter(dialect.type(words.get(i)), words.get(i + 1));
        }
        return method.addCode(dialect.code(dialect.fill(body, arguments).stripTrailing() + "\n"));
    }

    Stream<MethodSpec> methods() {
        return methods.stream();
    }

    TypeSpec.Builder addTo(TypeSpec.Builder type) {
        return type.addFields(constants).addMethods(methods);
    }
}
