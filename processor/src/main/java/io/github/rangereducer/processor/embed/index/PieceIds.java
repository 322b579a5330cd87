package io.github.rangereducer.processor.embed.index;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The support package's classes and members, and the ids of their pieces. */
final class PieceIds {
    private static final List<String> SEE_ALL_CONSTANTS = List.of("values", "valueOf", "ordinal");

    private final Trees trees;
    private final Types types;
    private final Elements elements;
    private final boolean forJava8;
    private final Map<Element, String> ids = new HashMap<>();

    PieceIds(JavacTask task, List<CompilationUnitTree> units, boolean forJava8) {
        trees = Trees.instance(task);
        types = task.getTypes();
        elements = task.getElements();
        this.forJava8 = forJava8;
        for (CompilationUnitTree unit : units) {
            unit.getTypeDecls().forEach(type -> declare(new TreePath(new TreePath(unit), type), ""));
        }
    }

    private void declare(TreePath path, String prefix) {
        Element element = trees.getElement(path);
        if (element == null || element.getKind() == ElementKind.ANNOTATION_TYPE || !isWritten(path)) {
            return;
        }
        String id = prefix + element.getSimpleName() + parameters(element);
        ids.put(element, id);
        if (isCut(path)) {
            for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
                declare(new TreePath(path, member), id + (member instanceof ClassTree ? "$" : "."));
            }
        }
    }

    /** Whether this is a class whose members are pieces of their own. */
    boolean isCut(TreePath path) {
        return path.getLeaf() instanceof ClassTree type
                && type.getMembers().stream().anyMatch(member -> isWritten(new TreePath(path, member)));
    }

    /** javac adds trees of its own, such as a default constructor. */
    boolean isWritten(TreePath path) {
        return trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf()) >= 0;
    }

    private String parameters(Element element) {
        return element instanceof ExecutableElement method
                ? method.getParameters().stream()
                        .map(parameter -> types.erasure(parameter.asType())
                                .toString()
                                .replace("...", "[]")
                                .replaceAll(".*[. ]", ""))
                        .collect(Collectors.joining(",", "(", ")"))
                : "";
    }

    Optional<String> id(@Nullable Element element) {
        return Optional.ofNullable(ids.get(element));
    }

    /** What a reference stands for in this edition of the code: for Java 8, a marked method's substitute. */
    Element resolve(Element element) {
        for (AnnotationMirror mark : element.getAnnotationMirrors()) {
            if (forJava8 && mark.getAnnotationType().asElement().getSimpleName().contentEquals("BeforeJava9")) {
                String name = mark.getElementValues()
                        .values()
                        .iterator()
                        .next()
                        .getValue()
                        .toString();
                return ownerOf(element).getEnclosedElements().stream()
                        .filter(other -> other.getSimpleName().contentEquals(name))
                        .filter(other -> parameters(other).equals(parameters(element)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalStateException(element + " has no substitute " + name));
            }
        }
        return element;
    }

    /** A call such as {@code values()} or {@code ordinal()} depends on all of an enum's constants, and names none. */
    List<String> constantsSeenBy(TreePath reference, Element element) {
        if (element.getKind() != ElementKind.METHOD
                || !SEE_ALL_CONSTANTS.contains(element.getSimpleName().toString())) {
            return List.of();
        }
        Element owner = reference.getLeaf() instanceof MemberSelectTree select
                ? types.asElement(trees.getTypeMirror(new TreePath(reference, select.getExpression())))
                : trees.getScope(reference).getEnclosingClass();
        return Stream.ofNullable(owner)
                .flatMap(type -> type.getEnclosedElements().stream())
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .flatMap(constant -> id(constant).stream())
                .toList();
    }

    static TypeElement ownerOf(Element member) {
        return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    }

    /** The methods of supertypes that this one overrides. */
    List<ExecutableElement> overriddenBy(ExecutableElement method) {
        TypeElement owner = ownerOf(method);
        List<ExecutableElement> overridden = new ArrayList<>();
        Deque<TypeMirror> parents = new ArrayDeque<>(types.directSupertypes(owner.asType()));
        while (!parents.isEmpty()) {
            TypeMirror parent = parents.pop();
            parents.addAll(types.directSupertypes(parent));
            ElementFilter.methodsIn(types.asElement(parent).getEnclosedElements()).stream()
                    .filter(other -> elements.overrides(method, other, owner))
                    .forEach(overridden::add);
        }
        return overridden;
    }
}
