package io.github.rangereducer.processor.annotation;

import com.palantir.javapoet.ClassName;
import io.github.rangereducer.processor.spec.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Makes sure that a generated class takes the name of nothing but its own earlier version. */
final class NameClaims {
    /** For each generated name, the interfaces of this compilation that lead to it. */
    private final Map<ClassName, Set<String>> claimants = new HashMap<>();

    void add(TypeElement type) {
        if (type.getKind() == ElementKind.INTERFACE) {
            claimants
                    .computeIfAbsent(GeneratedNames.implementation(type), name -> new TreeSet<>())
                    .add(type.getQualifiedName().toString());
        }
    }

    void check(UserInterface userInterface, Elements elements, Errors errors) {
        ClassName name = GeneratedNames.implementation(userInterface.type());
        Set<String> rivals = new TreeSet<>(claimants.getOrDefault(name, Set.of()));
        // With no module to look in, javac tries every one of the JDK's.
        ModuleElement module = elements.getModuleOf(userInterface.type());
        TypeElement existing = module == null
                ? elements.getTypeElement(name.canonicalName())
                : elements.getTypeElement(module, name.canonicalName());
        if (existing != null && looksGenerated(existing)) {
            rivals.addAll(earlierClaimants(existing, elements));
        } else if (existing != null) {
            errors.add(Message.NAME_CLASH, name, "an existing type");
        }
        rivals.remove(userInterface.type().getQualifiedName().toString());
        rivals.forEach(rival -> errors.add(Message.NAME_CLASH, name, "the class generated for " + rival));

        // An inherited member type would hide the class's name from its own body.
        userInterface.hierarchy().stream()
                .flatMap(owner -> ElementFilter.typesIn(owner.getEnclosedElements()).stream())
                .filter(member -> member.getSimpleName().contentEquals(name.simpleName()))
                .forEach(
                        member -> errors.add(Message.NAME_CLASH, name, "the member type " + member.getQualifiedName()));
    }

    /** Generated classes carry no marker, since {@code @Generated} breaks modular builds; their members tell. */
    private static boolean looksGenerated(TypeElement type) {
        Set<String> members = type.getEnclosedElements().stream()
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toSet());
        return type.getKind() == ElementKind.CLASS
                && members.contains("INSTANCE")
                && (members.contains("certificate") || looksStandalone(type));
    }

    /** A standalone class need have no certificate, but it is final, private to construct, and has one interface. */
    private static boolean looksStandalone(TypeElement type) {
        return type.getModifiers().contains(Modifier.FINAL)
                && type.getInterfaces().size() == 1
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .allMatch(constructor -> constructor.getModifiers().contains(Modifier.PRIVATE));
    }

    /** The interface that an earlier build generated this class for, if it is still there. */
    private static Set<String> earlierClaimants(TypeElement generated, Elements elements) {
        return generated.getInterfaces().stream()
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                .filter(parent -> elements.getTypeElement(parent.getQualifiedName()) != null)
                .filter(parent -> GeneratedNames.implementation(parent).equals(ClassName.get(generated)))
                .map(parent -> parent.getQualifiedName().toString())
                .collect(Collectors.toSet());
    }
}
