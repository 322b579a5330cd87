package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.logic.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/**
 * An instance method, as seen from an interface that declares or inherits it.
 *
 * @param type its type, with the interface's type arguments filled in
 * @param signature its name and erased parameters, such as {@code sin(double[],double[])}
 */
record Member(ExecutableElement element, ExecutableType type, String signature) {
    static Member of(ExecutableElement element, TypeElement seenFrom, Types types) {
        ExecutableType type = (ExecutableType) types.asMemberOf((DeclaredType) seenFrom.asType(), element);
        StringJoiner signature = new StringJoiner(",", element.getSimpleName() + "(", ")");
        for (TypeMirror parameter : type.getParameterTypes()) {
            signature.add(spell(types.erasure(parameter), true));
        }
        return new Member(element, type, signature.toString());
    }

    static Set<String> signatures(List<Member> methods) {
        return methods.stream().map(Member::signature).collect(Collectors.toCollection(HashSet::new));
    }

    /** The first of some methods that has this signature. */
    static Optional<Member> find(String signature, List<Member> methods) {
        for (Member method : methods) {
            if (method.signature.equals(signature)) {
                return Optional.of(method);
            }
        }
        return Optional.empty();
    }

    String name() {
        return element.getSimpleName().toString();
    }

    TypeElement owner() {
        return (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
    }

    /** Whether one of the runtime's interfaces declares it. */
    boolean isOfRuntime() {
        return RuntimeApi.declares(owner());
    }

    int arity() {
        return element.getParameters().size();
    }

    /** Whether it takes a pair, or an array of longs or of pairs. */
    boolean isWide(Operation operation) {
        long arrays = type.getParameterTypes().stream()
                .filter(parameter -> parameter.getKind() == TypeKind.ARRAY)
                .count();
        return arrays == 0 ? arity() == 2 : signature.contains("(long[]") || arrays > operation.outputs() + 1;
    }

    boolean takesArray() {
        return type.getParameterTypes().stream().anyMatch(parameter -> parameter.getKind() == TypeKind.ARRAY);
    }

    /** Whether both take as many parameters, and both are scalar or both on arrays. */
    boolean hasShapeOf(Member other) {
        return arity() == other.arity() && takesArray() == other.takesArray();
    }

    boolean isAbstract() {
        return element.getModifiers().contains(Modifier.ABSTRACT);
    }

    boolean isResolved() {
        return Stream.concat(Stream.of(type.getReturnType()), type.getParameterTypes().stream())
                .allMatch(Member::isKnown);
    }

    String returnType() {
        return spell(type.getReturnType(), false);
    }

    /** For messages: {@code sin(double[], double[])}. */
    String label() {
        return type.getParameterTypes().stream()
                .map(parameter -> spell(parameter, false))
                .collect(Collectors.joining(", ", name() + "(", ")"));
    }

    /** For messages: {@code double sin(double)}. */
    String declaration() {
        return returnType() + " " + label();
    }

    private static boolean isKnown(TypeMirror type) {
        return type.getKind() == TypeKind.ARRAY
                ? isKnown(((ArrayType) type).getComponentType())
                : type.getKind() != TypeKind.ERROR;
    }

    /** Unlike {@code toString()}, this is the same on every compiler and leaves out annotations. */
    private static String spell(TypeMirror type, boolean qualified) {
        TypeKind kind = type.getKind();
        if (kind == TypeKind.ARRAY) {
            return spell(((ArrayType) type).getComponentType(), qualified) + "[]";
        }
        if (kind == TypeKind.DECLARED) {
            TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
            return (qualified ? element.getQualifiedName() : element.getSimpleName()).toString();
        }
        return kind.isPrimitive() || kind == TypeKind.VOID ? kind.name().toLowerCase(Locale.ROOT) : type.toString();
    }
}
