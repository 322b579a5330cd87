package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.github.rangereducer.processor.period.Period;
import javax.lang.model.element.Modifier;

/** What makes an ordinary class a value. A serializer such as Kryo makes more instances, so all of them are equal. */
final class ValueMembers {
    private ValueMembers() {}

    static void addTo(Unit top, Period period, Setting setting, Names names) {
        top.addConstant(TypeName.LONG, "serialVersionUID", "", CodeBlock.of("1"), Modifier.PRIVATE);
        top.addPublic(overriding("equals", boolean.class)
                .addParameter(Object.class, "other")
                .addStatement("return other instanceof $T", names.self())
                .build());
        top.addPublic(overriding("hashCode", int.class)
                .addStatement("return toString().hashCode()")
                .build());
        top.addPublic(overriding("toString", String.class)
                .addStatement("return $S", period.text())
                .build());
        if (!setting.defaultMethods().contains("readResolve()")) {
            top.addLast(MethodSpec.methodBuilder("readResolve")
                    .addModifiers(Modifier.PRIVATE)
                    .returns(Object.class)
                    .addStatement("return INSTANCE")
                    .build());
        }
    }

    private static MethodSpec.Builder overriding(String name, Class<?> returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }
}
