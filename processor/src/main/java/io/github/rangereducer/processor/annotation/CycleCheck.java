package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.spec.Message;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Warns of a field that reads the generated class's INSTANCE while that class waits for the field's interface. */
final class CycleCheck {
    private static final String SUPPRESSION = "initialization-cycle";

    private CycleCheck() {}

    static void run(UserInterface userInterface, ProcessingEnvironment environment, Errors errors) {
        List<VariableElement> fields = userInterface.hierarchy().stream()
                .filter(CycleCheck::isInitializedWithItsClasses)
                .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
                .filter(field -> !isSuppressed(field, userInterface.type()))
                .toList();
        ClassName implementation = GeneratedNames.implementation(userInterface.type());
        for (VariableElement field : fields) {
            if (readsInstance(field, implementation, environment)) {
                errors.warn(
                        Site.of(field),
                        Message.INITIALIZATION_CYCLE,
                        Objects.requireNonNull(field.getEnclosingElement()).getSimpleName(),
                        field.getSimpleName(),
                        implementation.simpleName(),
                        SUPPRESSION);
            }
        }
    }

    /** JLS 12.4.1: only an interface that itself declares an instance method with a body. */
    private static boolean isInitializedWithItsClasses(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .map(Element::getModifiers)
                .anyMatch(modifiers -> !modifiers.contains(Modifier.ABSTRACT) && !modifiers.contains(Modifier.STATIC));
    }

    private static boolean readsInstance(Element field, ClassName implementation, ProcessingEnvironment environment) {
        try {
            return SourceTrees.of(environment)
                    .filter(trees -> InitializerScan.readsInstance(
                            field, implementation.canonicalName(), trees, environment.getElementUtils()))
                    .isPresent();
        } catch (NoClassDefFoundError withoutJavac) {
            // Another compiler may run on a JVM that lacks the module jdk.compiler.
            return false;
        }
    }

    private static boolean isSuppressed(Element field, TypeElement annotated) {
        return Stream.of(field, annotated)
                .flatMap(start -> Stream.iterate(start, at -> at != null, Element::getEnclosingElement))
                .flatMap(element -> element.getAnnotationMirrors().stream())
                .filter(mirror -> mirror.getAnnotationType().toString().equals(SuppressWarnings.class.getName()))
                .flatMap(mirror -> mirror.getElementValues().values().stream())
                .anyMatch(CycleCheck::namesThisWarning);
    }

    private static boolean namesThisWarning(AnnotationValue value) {
        return value.getValue() instanceof List<?> values
                ? values.stream().anyMatch(each -> namesThisWarning((AnnotationValue) each))
                : SUPPRESSION.equals(value.getValue());
    }
}
