package io.github.rangereducer.processor.embed.index;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.rangereducer.processor.embed.Piece;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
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
    /** Not {@code @Override}, since the method above may be dropped. */
    private static final Set<String> KEPT = Set.of("SuppressWarnings", "SafeVarargs", "FunctionalInterface");

    private static final Set<Kind> REFERENCES =
            Set.of(Kind.IDENTIFIER, Kind.MEMBER_SELECT, Kind.MEMBER_REFERENCE, Kind.NEW_CLASS);

    private record Edit(int end, String text) {}

    private final Trees trees;
    private final PieceIds ids;
    private final CompilationUnitTree unit;
    private final String original;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

    /** The pieces that are named at each position. */
    private final NavigableMap<Integer, List<String>> uses = new TreeMap<>();

    EditedSource(Trees trees, PieceIds ids, CompilationUnitTree unit) throws IOException {
        this.trees = trees;
        this.ids = ids;
        this.unit = unit;
        original = unit.getSourceFile().getCharContent(false).toString();
        TreePathScanner<?, ?> scanner = new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
                return tree != null && visit(new TreePath(getCurrentPath(), tree)) ? super.scan(tree, null) : null;
            }
        };
        scanner.scan(new TreePath(unit), null);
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

    /** The pieces that a stretch names. */
    List<String> uses(int from, int to) {
        return uses.subMap(from, to).values().stream().flatMap(List::stream).toList();
    }

    /** Returns whether the trees inside this one are kept. */
    private boolean visit(TreePath path) {
        Tree tree = path.getLeaf();
        Element element = trees.getElement(path);
        if (tree instanceof AnnotationTree annotation
                && !KEPT.contains(annotation.getAnnotationType().toString())) {
            edits.put(start(tree), new Edit(find("\\S", end(tree)).start(), ""));
            return false;
        } else if (element != null && REFERENCES.contains(tree.getKind())) {
            List<String> named = uses.computeIfAbsent(start(tree), position -> new ArrayList<>());
            ids.id(ids.resolve(element)).ifPresent(named::add);
            named.addAll(ids.constantsSeenBy(path, element));
            editReference(tree, element);
        } else if (tree instanceof ClassTree && ids.id(element).isPresent()) {
            editClass(tree, (TypeElement) element);
        } else if (tree instanceof MethodTree method && ids.id(element).isPresent()) {
            editMethod(method, (ExecutableElement) element);
        }
        return !(tree instanceof ImportTree || tree instanceof PackageTree);
    }

    private void editClass(Tree tree, TypeElement type) {
        Matcher declaration = find("(?:public )?((?:final |abstract )?(?:class|enum|interface) )\\w+", start(tree));
        boolean isNested = type.getNestingKind().isNested();
        String modifiers = isNested ? "" : type.getKind() == ElementKind.CLASS ? "private static " : "private ";
        replace(declaration, modifiers + declaration.group(1) + mention(type));
    }

    private void editMethod(MethodTree tree, ExecutableElement method) {
        if (tree.getModifiers().getFlags().contains(Modifier.PUBLIC)
                && ids.overriddenBy(method).isEmpty()) {
            replace(find("public ", start(tree)), "");
        }
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            TypeElement owner = PieceIds.ownerOf(method);
            replace(find("\\b" + owner.getSimpleName() + "\\b", start(tree)), mention(owner));
        }
    }

    private void editReference(Tree tree, Element element) {
        String name = element.getSimpleName().toString();
        int start = end(tree) - name.length();
        if (!original.startsWith(name, start)) {
            return;
        }
        if (!(element instanceof TypeElement type)) {
            edits.put(
                    start,
                    new Edit(end(tree), ids.resolve(element).getSimpleName().toString()));
        } else if (ids.id(type).isPresent()
                || (tree instanceof IdentifierTree
                        && type.getQualifiedName().toString().contains("."))) {
            edits.put(start, new Edit(end(tree), mention(type)));
        }
    }

    private String mention(TypeElement type) {
        return Piece.mention(ids.id(type).orElse(type.getQualifiedName().toString()));
    }

    private void replace(Matcher found, String text) {
        edits.put(found.start(), new Edit(found.end(), text));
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
