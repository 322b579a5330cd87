package io.github.rangereducer.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A private class in place of one of the runtime's records. The JIT removes it just as it does the record. */
final class PlainRecord {
    private PlainRecord() {}

    static TypeSpec of(Type type, ClassName name, Names names) {
        TypeSpec.Builder record =
                TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        List<String> parts = type.kind().parts();
        for (int i = 0; i < parts.size(); i++) {
            TypeName part = names.type(type.part(i));
            record.addField(part, parts.get(i), Modifier.FINAL);
            constructor.addParameter(part, parts.get(i)).addStatement("this.$1L = $1L", parts.get(i));
        }
        return record.addMethod(constructor.build()).build();
    }
}
