package io.github.rangereducer.processor.embed.index;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.rangereducer.processor.embed.Piece;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** A support file as it reads inside another class: private, without our annotations, and with its types unnamed. */
final class EditedSource {
    private record Edit(int end, String text) {}

    private final Trees trees;
    private final PieceIds ids;
    private final CompilationUnitTree unit;
    private final String original;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

    EditedSource(Trees trees, PieceIds ids, CompilationUnitTree unit) throws IOException {
        this.trees = trees;
        this.ids = ids;
        this.unit = unit;
        original = unit.getSourceFile().getCharContent(false).toString();
        unit.getTypeDecls().forEach(type -> walk(new TreePath(new TreePath(unit), type), List.of(), this::edit));
    }

    int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }

    /** Where a class's or a method's opening brace is. */
    int bodyStart(Tree tree) {
        return tree instanceof MethodTree method
                ? start(method.getBody())
                : original.indexOf('{', Math.max(start(tree), end(((ClassTree) tree).getModifiers())));
    }

    int lineAfter(int position) {
        return original.indexOf('\n', position) + 1;
    }

    String text(int from, int to) {
        StringBuilder text = new StringBuilder();
        int done = from;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(from, to).entrySet()) {
            text.append(original, done, edit.getKey()).append(edit.getValue().text());
            done = edit.getValue().end();
        }
        return text.append(original, done, to).toString().replace("\r", "");
    }

    /** The pieces that a tree names, outside some parts of it. */
    Set<String> uses(TreePath root, List<TreePath> excluded) {
        Set<String> uses = new LinkedHashSet<>();
        walk(root, excluded, path -> {
            Tree tree = path.getLeaf();
            boolean isReference = tree instanceof IdentifierTree
                    || tree instanceof MemberSelectTree
                    || tree instanceof MemberReferenceTree
                    || tree instanceof NewClassTree;
            Element element = isReference ? trees.getElement(path) : null;
            if (element != null) {
                ids.id(ids.resolve(element)).ifPresent(uses::add);
                uses.addAll(ids.constantsSeenBy(path, element));
            }
        });
        return uses;
    }

    private static void walk(TreePath root, List<TreePath> excluded, Consumer<TreePath> visitor) {
        visitor.accept(root);
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
                if (tree == null
                        || excluded.stream().anyMatch(path -> path.getLeaf().equals(tree))) {
                    return null;
                }
                visitor.accept(new TreePath(getCurrentPath(), tree));
                return tree instanceof AnnotationTree annotation && !isKept(annotation) ? null : super.scan(tree, null);
            }
        }.scan(root, null);
    }

    /** Not {@code @Override}, since the method above may be dropped. */
    private static boolean isKept(AnnotationTree annotation) {
        return List.of("SuppressWarnings", "SafeVarargs", "FunctionalInterface")
                .contains(annotation.getAnnotationType().toString());
    }

    private void edit(TreePath path) {
        Tree tree = path.getLeaf();
        if (!ids.isWritten(path)) {
            return;
        }
        Element element = trees.getElement(path);
        if (tree instanceof AnnotationTree annotation) {
            if (!isKept(annotation)) {
                edits.put(start(tree), new Edit(find("\\S", end(tree)).start(), ""));
            }
        } else if (tree instanceof ClassTree type && ids.id(element).isPresent()) {
            editClass(type, (TypeElement) element, path.getParentPath().getLeaf() instanceof CompilationUnitTree);
        } else if (tree instanceof MethodTree method && ids.id(element).isPresent()) {
            editMethod(method, (ExecutableElement) element);
        } else if (element != null
                && (tree instanceof IdentifierTree
                        || tree instanceof MemberSelectTree
                        || tree instanceof MemberReferenceTree)) {
            editReference(tree, element);
        }
    }

    private void editClass(ClassTree tree, TypeElement type, boolean isTopLevel) {
        Matcher declaration =
                find("(?:public )?((?:final |abstract )?(?:class|enum|interface|record) )(\\w+)", start(tree));
        String name = Piece.mention(ids.id(type).orElseThrow());
        String modifiers = !isTopLevel ? "" : type.getKind() == ElementKind.CLASS ? "private static " : "private ";
        edits.put(declaration.start(), new Edit(declaration.end(), modifiers + declaration.group(1) + name));
    }

    private void editMethod(MethodTree tree, ExecutableElement method) {
        ModifiersTree modifiers = tree.getModifiers();
        if (modifiers.getFlags().contains(Modifier.PUBLIC)
                && ids.overriddenBy(method).isEmpty()) {
            Matcher keyword = find("public ", start(modifiers));
            edits.put(keyword.start(), new Edit(keyword.end(), ""));
        }
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            Element owner = PieceIds.ownerOf(method);
            Matcher name = find("\\b" + owner.getSimpleName() + "\\b", start(tree));
            edits.put(
                    name.start(),
                    new Edit(name.end(), Piece.mention(ids.id(owner).orElseThrow())));
        }
    }

    private void editReference(Tree tree, Element element) {
        String name = element.getSimpleName().toString();
        int start = end(tree) - name.length();
        if (!original.startsWith(name, start)) {
            return;
        }
        if (element instanceof TypeElement type) {
            if (ids.id(type).isPresent()) {
                edits.put(start, new Edit(end(tree), Piece.mention(ids.id(type).orElseThrow())));
            } else if (tree instanceof IdentifierTree
                    && type.getQualifiedName().toString().contains(".")) {
                edits.put(
                        start,
                        new Edit(
                                end(tree), Piece.mention(type.getQualifiedName().toString())));
            }
        } else if (!ids.resolve(element).equals(element)) {
            edits.put(
                    start,
                    new Edit(end(tree), ids.resolve(element).getSimpleName().toString()));
        }
    }

    private Matcher find(String regex, int from) {
        Matcher matcher = Pattern.compile(regex).matcher(original);
        if (!matcher.find(from)) {
            throw new IllegalStateException(
                    "No " + regex + " in " + unit.getSourceFile().getName());
        }
        return matcher;
    }
}
