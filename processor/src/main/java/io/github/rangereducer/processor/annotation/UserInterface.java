package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** An interface together with all that it inherits. Any other kind of type has no hierarchy and no methods. */
final class UserInterface {
    private final TypeElement type;
    private final Set<TypeElement> hierarchy = new LinkedHashSet<>();
    private final Set<String> unresolvedSupertypes = new TreeSet<>();
    private final ProcessingEnvironment environment;

    /** Found on first use, since most of the runtime's interfaces are only asked for their names. */
    private @Nullable List<Member> methods;

    UserInterface(TypeElement type, ProcessingEnvironment environment) {
        this.type = type;
        this.environment = environment;
        if (type.getKind() == ElementKind.INTERFACE) {
            climb(type);
        }
    }

    /** The same interface, as if it had these methods. */
    UserInterface withMethods(List<Member> others) {
        UserInterface same = new UserInterface(type, environment);
        same.methods = others;
        return same;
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
        if (methods == null) {
            methods = findMethods();
        }
        return methods;
    }

    List<Member> abstractMethods() {
        return methods().stream().filter(Member::isAbstract).toList();
    }

    /** The methods for which the user, and not the runtime, has a body. */
    List<Member> ownDefaults() {
        return methods().stream()
                .filter(method -> !method.isAbstract() && !method.isOfRuntime())
                .toList();
    }

    /** The member types and constants that an implementation inherits. */
    Set<String> inheritedNames() {
        return hierarchy.stream()
                .flatMap(owner -> owner.getEnclosedElements().stream())
                .filter(member -> member.getKind() != ElementKind.METHOD)
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<Member> findMethods() {
        Map<String, List<ExecutableElement>> alike = new LinkedHashMap<>();
        for (TypeElement owner : hierarchy) {
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                if (!method.getModifiers().contains(Modifier.STATIC)
                        && !method.getModifiers().contains(Modifier.PRIVATE)) {
                    String shape = method.getSimpleName() + "/"
                            + method.getParameters().size();
                    alike.computeIfAbsent(shape, key -> new ArrayList<>()).add(method);
                }
            }
        }
        List<Member> found = new ArrayList<>();
        for (List<ExecutableElement> overloads : alike.values()) {
            for (ExecutableElement method : overloads) {
                if (!isOverridden(method, overloads)) {
                    found.add(Member.of(method, type, environment.getTypeUtils()));
                }
            }
        }
        found.sort(Comparator.comparing(Member::signature));
        return List.copyOf(found);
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
    private Site site(Member method) {
        return Site.of(method.owner().equals(type) ? method.element() : type);
    }

    /** Adds an error whose first argument names the method, with its owner if it is inherited. */
    void blame(Member method, Errors errors, Message message, Object... others) {
        String name = (method.owner().equals(type) ? "" : method.owner().getSimpleName() + ".") + method.label();
        errors.add(
                site(method),
                message,
                Stream.concat(Stream.of(name), Stream.of(others)).toArray());
    }

    private List<Member> unresolvedMethods() {
        return abstractMethods().stream().filter(method -> !method.isResolved()).toList();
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
    private boolean isOverridden(ExecutableElement method, List<ExecutableElement> others) {
        for (ExecutableElement other : others) {
            if (other.getEnclosingElement() instanceof TypeElement owner
                    && !owner.equals(method.getEnclosingElement())
                    && environment.getElementUtils().overrides(other, method, owner)) {
                return true;
            }
        }
        return false;
    }
}
