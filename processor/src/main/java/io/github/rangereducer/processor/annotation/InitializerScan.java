package io.github.rangereducer.processor.annotation;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether a field's initialiser reads a generated class's INSTANCE, itself or through static fields and methods
 * that have source. What it cannot follow counts as no read.
 */
final class InitializerScan {
    private static final String INSTANCE = "INSTANCE";

    private final String implementation;
    private final Trees trees;
    private final Elements elements;
    private final Set<Element> followed = new HashSet<>();
    private boolean found;

    private InitializerScan(String implementation, Trees trees, Elements elements) {
        this.implementation = implementation;
        this.trees = trees;
        this.elements = elements;
    }

    static boolean readsInstance(Element field, String implementation, Trees trees, Elements elements) {
        InitializerScan scan = new InitializerScan(implementation, trees, elements);
        scan.follow(field);
        return scan.found;
    }

    private void follow(Element member) {
        TreePath path = member.getModifiers().contains(Modifier.STATIC) ? trees.getPath(member) : null;
        if (path != null && followed.add(member)) {
            TypeElement owner = (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
            Code code = new Code(new SourceScope(owner, path.getCompilationUnit(), elements));
            code.scan(path.getLeaf() instanceof VariableTree field ? field.getInitializer() : path.getLeaf(), null);
        }
    }

    /** Walks the code that runs at once, which a lambda's or a class's body does not. */
    private final class Code extends TreeScanner<@Nullable Void, @Nullable Void> {
        private final SourceScope scope;
        private final Set<String> locals = new HashSet<>();

        Code(SourceScope scope) {
            this.scope = scope;
        }

        @Override
        public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitVariable(VariableTree local, @Nullable Void unused) {
            locals.add(local.getName().toString());
            return scan(local.getInitializer(), null);
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
            if (!locals.contains(name.getName().toString())) {
                use(name, member -> member.getKind().isField());
            }
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree name, @Nullable Void unused) {
            use(name, member -> member.getKind().isField());
            return null;
        }

        @Override
        public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
            int arity = call.getArguments().size();
            use(
                    call.getMethodSelect(),
                    member -> member instanceof ExecutableElement method
                            && method.getParameters().size() == arity);
            return scan(call.getArguments(), null);
        }

        private void use(ExpressionTree name, Predicate<Element> fits) {
            if (name instanceof MemberSelectTree select) {
                Tree qualifier = select.getExpression();
                if (isName(qualifier)) {
                    scope.typeNames(qualifier.toString()).stream()
                            .filter(type -> type.equals(implementation) || elements.getTypeElement(type) != null)
                            .findFirst()
                            .ifPresent(type -> use(type, select.getIdentifier().toString(), fits));
                }
                scan(qualifier, null);
                return;
            }
            String member = name.toString();
            Optional<TypeElement> owner = scope.enclosingOwnerOf(member);
            if (owner.isPresent()) {
                use(owner.get().getQualifiedName().toString(), member, fits);
            } else {
                Stream.of(member, "*")
                        .map(imported -> scope.importedFrom(imported, true))
                        .filter(types -> !types.isEmpty())
                        .findFirst()
                        .ifPresent(types -> types.forEach(type -> use(type, member, fits)));
            }
        }

        private void use(String type, String member, Predicate<Element> fits) {
            if (type.equals(implementation)) {
                found |= member.equals(INSTANCE);
                return;
            }
            TypeElement owner = elements.getTypeElement(type);
            List<? extends Element> candidates = owner == null
                    ? List.of()
                    : scope.membersOf(owner, member).stream().filter(fits).toList();
            // Overloads of one arity cannot be told apart without types. Of fields, one hides the others.
            candidates.stream()
                    .filter(candidate -> candidates.stream()
                            .allMatch(other -> other.equals(candidate) || elements.hides(candidate, other)))
                    .forEach(InitializerScan.this::follow);
        }

        private static boolean isName(Tree tree) {
            return tree instanceof IdentifierTree
                    || (tree instanceof MemberSelectTree select && isName(select.getExpression()));
        }
    }
}
