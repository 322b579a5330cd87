package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.emit.JavaName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** How generated classes are named. */
final class GeneratedNames {
    private GeneratedNames() {}

    /** {@code Foo} gives {@code FooImpl}, and {@code Outer.Foo} gives {@code Outer_FooImpl}. */
    static JavaName implementation(TypeElement type) {
        JavaName name = of(type);
        return JavaName.topLevel(name.packageName(), String.join("_", name.simpleNames()) + "Impl");
    }

    static JavaName of(TypeElement type) {
        List<String> simpleNames = new ArrayList<>();
        Element outer = type;
        for (TypeElement level : nesting(type)) {
            simpleNames.add(0, level.getSimpleName().toString());
            outer = level.getEnclosingElement();
        }
        return new JavaName(
                outer instanceof PackageElement home ? home.getQualifiedName().toString() : "", simpleNames);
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
