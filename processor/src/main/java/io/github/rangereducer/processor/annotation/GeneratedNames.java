package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** How generated classes are named. */
final class GeneratedNames {
    private GeneratedNames() {}

    /** {@code Foo} gives {@code FooImpl}, and {@code Outer.Foo} gives {@code Outer_FooImpl}. */
    static ClassName implementation(TypeElement type) {
        ClassName name = ClassName.get(type);
        return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + "Impl");
    }

    /** The type and the types around it, innermost first. */
    static List<TypeElement> nesting(TypeElement type) {
        List<TypeElement> levels = new ArrayList<>();
        for (Element at = type; at instanceof TypeElement level; at = level.getEnclosingElement()) {
            levels.add(level);
        }
        return levels;
    }
}
