package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Message;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Checks that a top-level class in the same package can implement the annotated type. */
final class DeclarationCheck {
    private DeclarationCheck() {}

    static void run(TypeElement type, Errors errors) {
        if (type.getKind() != ElementKind.INTERFACE) {
            errors.add(Message.NOT_AN_INTERFACE, type.getSimpleName(), describe(type.getKind()));
            return;
        }
        String implementation = GeneratedNames.implementation(type).simpleName();
        if (!type.getTypeParameters().isEmpty()) {
            errors.add(Message.GENERIC_INTERFACE, type.getSimpleName());
        }
        if (type.getModifiers().contains(Modifier.SEALED)) {
            errors.add(Message.SEALED_INTERFACE, type.getSimpleName(), implementation);
        }
        for (TypeElement level : GeneratedNames.nesting(type)) {
            if (level.getModifiers().contains(Modifier.PRIVATE)) {
                errors.add(Site.of(level), Message.PRIVATE_TYPE, level.getSimpleName(), implementation);
            }
        }
    }

    private static String describe(ElementKind kind) {
        return switch (kind) {
            case ENUM -> "an enum";
            case RECORD -> "a record";
            case ANNOTATION_TYPE -> "an annotation type";
            default -> "a class";
        };
    }
}
