package io.github.rangereducer.processor.embed.index;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.rangereducer.processor.embed.Piece;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Cuts one source file into pieces. Each takes the lines since the one before, and so its own comments. */
final class Cutter {
    private final Trees trees;
    private final PieceIds ids;
    private final CompilationUnitTree unit;
    private final EditedSource source;
    private final List<Piece> pieces = new ArrayList<>();

    /** Where the text that no piece has taken starts. */
    private int cursor;

    Cutter(Trees trees, PieceIds ids, CompilationUnitTree unit) throws IOException {
        this.trees = trees;
        this.ids = ids;
        this.unit = unit;
        source = new EditedSource(trees, ids, unit);
    }

    List<Piece> pieces() {
        for (Tree type : unit.getTypeDecls()) {
            TreePath path = new TreePath(new TreePath(unit), type);
            if (ids.id(trees.getElement(path)).isPresent()) {
                int imports = unit.getImports().size();
                Tree header =
                        imports == 0 ? unit.getPackage() : unit.getImports().get(imports - 1);
                cursor = source.lineAfter(source.lineAfter(source.end(header)));
                cut(path, "");
            }
        }
        return pieces;
    }

    private void cut(TreePath path, String parent) {
        Tree tree = path.getLeaf();
        if (source.start(tree) < cursor) {
            throw new IllegalStateException("To be embedded, this needs lines of its own: " + tree);
        }
        Element element = tree instanceof BlockTree ? null : trees.getElement(path);
        String id = ids.id(element).orElse(parent + "#" + pieces.size());
        List<TreePath> children = children(path, element);
        Set<String> uses = new LinkedHashSet<>(parent.isEmpty() ? List.of() : List.of(parent));
        int place = pieces.size();
        String head = take(children.isEmpty() ? source.end(tree) : source.bodyStart(tree), uses);
        children.forEach(child -> cut(child, id));
        String tail = children.isEmpty() ? "" : take(source.end(tree), uses);
        List<String> triggers = triggers(path, element, parent, uses);
        assignedField(path).ifPresent(uses::remove);
        boolean isConstant = element != null && element.getKind() == ElementKind.ENUM_CONSTANT;
        if (isConstant) {
            head = head.stripTrailing().replaceFirst("[,;]?$", ",\n");
        }
        pieces.add(place, new Piece(id, parent, isConstant, head, tail, List.copyOf(uses), triggers));
    }

    /** Returns the next lines, and adds what they use. */
    private String take(int through, Set<String> uses) {
        int from = cursor;
        cursor = source.lineAfter(through);
        uses.addAll(source.uses(from, cursor));
        return Comments.forEmbedding(source.text(from, cursor));
    }

    /** A constructor is cut too, so that a field which nothing reads goes together with its assignment. */
    private List<TreePath> children(TreePath path, @Nullable Element element) {
        Stream<TreePath> children = Stream.empty();
        if (ids.isCut(path)) {
            children = ((ClassTree) path.getLeaf()).getMembers().stream().map(member -> new TreePath(path, member));
        } else if (element != null && element.getKind() == ElementKind.CONSTRUCTOR) {
            BlockTree body = ((MethodTree) path.getLeaf()).getBody();
            children = body.getStatements().stream().map(line -> new TreePath(new TreePath(path, body), line));
        }
        return children.filter(ids::isWritten).toList();
    }

    private List<String> triggers(TreePath path, @Nullable Element element, String parent, Set<String> uses) {
        if (element instanceof ExecutableElement method) {
            // The JDK may call what overrides a method of its own.
            return ids.overriddenBy(method).stream()
                    .map(overridden -> ids.id(overridden).orElse(parent))
                    .toList();
        }
        if (ids.id(element).isPresent()) {
            return List.of();
        }
        if (path.getParentPath().getLeaf() instanceof ClassTree) {
            // An initialiser is kept for the fields that it may fill.
            return ElementFilter.fieldsIn(trees.getElement(path.getParentPath()).getEnclosedElements()).stream()
                    .filter(field -> field.getConstantValue() == null)
                    .flatMap(field -> ids.id(field).stream())
                    .filter(uses::contains)
                    .toList();
        }
        return List.of(assignedField(path).orElse(parent));
    }

    private Optional<String> assignedField(TreePath path) {
        return path.getLeaf() instanceof ExpressionStatementTree statement
                        && statement.getExpression() instanceof AssignmentTree assignment
                        && trees.getElement(new TreePath(path, assignment.getVariable()))
                                instanceof VariableElement variable
                ? ids.id(variable)
                : Optional.empty();
    }
}
