package io.github.rangereducer.processor.analysis;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Op;
import io.github.rangereducer.processor.number.Dyadic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Each value of a kernel as an exact polynomial in its inputs and its rounding errors.
 *
 * <p>Every node has an atom: an input's value, or the error that an operation commits. Errors that the kernel recovers
 * cancel in these polynomials, so what is left of "result minus truth" is what has to be bounded.
 */
public final class Forms {
    /** Atoms below this number are the caller's, for quantities that no node holds. */
    public static final int FREE_ATOMS = 3;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> positions = new HashMap<>();
    private final List<Polynomial> unrounded = new ArrayList<>();
    private final List<Polynomial> forms = new ArrayList<>();

    public Forms(Collection<Node> outputs) {
        this(outputs, Map.of());
    }

    /** Each key of {@code complements} is an input that stands for its atom minus the other inputs listed. */
    public Forms(Collection<Node> outputs, Map<Node, List<Node>> complements) {
        outputs.forEach(output -> visit(output, complements));
    }

    private void visit(Node node, Map<Node, List<Node>> complements) {
        if (positions.containsKey(node)) {
            return;
        }
        List<Node> subtracted = complements.getOrDefault(node, List.of());
        node.operands().forEach(operand -> visit(operand, complements));
        subtracted.forEach(other -> visit(other, complements));
        positions.put(node, nodes.size());
        nodes.add(node);
        Polynomial exact = exactResult(node).minus(sum(subtracted));
        boolean hasAtom = node.op() != Op.CONSTANT && node.op() != Op.NEGATE && !node.isClaimedExact();
        unrounded.add(exact);
        forms.add(hasAtom ? exact.plus(Polynomial.atom(atom(node))) : exact);
    }

    private Polynomial exactResult(Node node) {
        List<Polynomial> in = node.operands().stream().map(this::of).toList();
        return switch (node.op()) {
            case INPUT -> Polynomial.ZERO;
            case CONSTANT -> Polynomial.constant(Dyadic.of(node.value()));
            case NEGATE -> Polynomial.ZERO.minus(in.get(0));
            case CONVERT, NEAREST_MULTIPLE -> in.get(0);
            case ADD -> in.get(0).plus(in.get(1));
            case SUBTRACT -> in.get(0).minus(in.get(1));
            case MULTIPLY -> in.get(0).times(in.get(1));
            case FMA -> in.get(0).times(in.get(1)).plus(in.get(2));
            case PRODUCT_ERROR -> in.get(0).times(in.get(1)).minus(in.get(2));
            case SUM_ERROR -> in.get(0).plus(in.get(1)).minus(in.get(2));
            case ABS, DIVIDE -> throw new IllegalArgumentException(node.op() + " is not a polynomial");
        };
    }

    /** Every node, after its operands. */
    public List<Node> nodes() {
        return nodes;
    }

    public int position(Node node) {
        return Objects.requireNonNull(positions.get(node), "not a node of this kernel");
    }

    public int atom(Node node) {
        return FREE_ATOMS + position(node);
    }

    public int atomCount() {
        return FREE_ATOMS + nodes.size();
    }

    public Polynomial of(Node node) {
        return forms.get(position(node));
    }

    public Polynomial sum(Collection<Node> parts) {
        return parts.stream().map(this::of).reduce(Polynomial.ZERO, Polynomial::plus);
    }

    /** The value before the node's own rounding. */
    public Polynomial unrounded(Node node) {
        return unrounded.get(position(node));
    }
}
