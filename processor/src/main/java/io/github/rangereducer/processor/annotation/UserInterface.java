package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Message;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** An interface together with all that it inherits. Any other kind of type has no hierarchy and no methods. */
final class UserInterface {
    private final TypeElement type;
    private final Set<TypeElement> hierarchy = new LinkedHashSet<>();
    private final Set<String> unresolvedSupertypes = new TreeSet<>();
    private final List<Member> methods;

    UserInterface(TypeElement type, ProcessingEnvironment environment) {
        this.type = type;
        if (type.getKind() == ElementKind.INTERFACE) {
            climb(type);
        }
        List<ExecutableElement> declared = hierarchy.stream()
                .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
                .filter(method -> !method.getModifiers().contains(Modifier.STATIC)
                        && !method.getModifiers().contains(Modifier.PRIVATE))
                .toList();
        methods = declared.stream()
                .filter(method -> !isOverridden(method, declared, environment.getElementUtils()))
                .map(method -> Member.of(method, type, environment.getTypeUtils()))
                .sorted(Comparator.comparing(Member::signature))
                .toList();
    }

    private UserInterface(UserInterface original, List<Member> methods) {
        type = original.type;
        hierarchy.addAll(original.hierarchy);
        unresolvedSupertypes.addAll(original.unresolvedSupertypes);
        this.methods = methods;
    }

    /** The same interface, as if it had these methods. */
    UserInterface withMethods(List<Member> others) {
        return new UserInterface(this, others);
    }

    TypeElement type() {
        return type;
    }

    /** The interface and every interface above it. */
    Set<TypeElement> hierarchy() {
        return hierarchy;
    }

    /** The abstract and default methods that an implementation inherits, sorted by signature. */
    List<Member> methods() {
        return methods;
    }

    /** Methods with a body do not count, because they may well mention the class that is yet to be generated. */
    boolean isResolved() {
        return unresolvedSupertypes.isEmpty() && unresolvedMethods().isEmpty();
    }

    void reportUnresolved(Errors errors) {
        unresolvedSupertypes.forEach(name -> errors.add(Message.UNRESOLVED, "The supertype " + name));
        for (Member method : unresolvedMethods()) {
            errors.add(site(method), Message.UNRESOLVED, "A type in " + method.declaration());
        }
    }

    /** An inherited method may have no source, and may be right for other interfaces, so this interface is blamed. */
    Site site(Member method) {
        return Site.of(method.owner().equals(type) ? method.element() : type);
    }

    /** Names a method in a message, with its owner if it is inherited. */
    String describe(Member method) {
        return method.owner().equals(type) ? method.label() : method.owner().getSimpleName() + "." + method.label();
    }

    private List<Member> unresolvedMethods() {
        return methods.stream()
                .filter(method -> method.isAbstract() && !method.isResolved())
                .toList();
    }

    private void climb(TypeElement current) {
        if (!hierarchy.add(current)) {
            return;
        }
        for (TypeMirror parent : current.getInterfaces()) {
            if (parent.getKind() == TypeKind.DECLARED) {
                climb((TypeElement) ((DeclaredType) parent).asElement());
            } else {
                unresolvedSupertypes.add(parent.toString());
            }
        }
    }

    /** Turbine, unlike javac, holds that a method overrides itself. */
    private static boolean isOverridden(ExecutableElement method, List<ExecutableElement> others, Elements elements) {
        return others.stream()
                .anyMatch(other -> !other.equals(method)
                        && other.getSimpleName().equals(method.getSimpleName())
                        && elements.overrides(other, method, (TypeElement) other.getEnclosingElement()));
    }
}
