package io.github.rangereducer.accuracy;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * One change to one operation of a kernel's statement. The proof may write a kernel several times, and it is the same
 * change each time.
 *
 * @param statement its text, which tells it from the kernel's other statements
 * @param mutant the text that it gets
 */
record Mutation(String kernel, String statement, String mutant) implements Arithmetic.Editor {
    private static final List<Op> ARITHMETIC = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.FMA);

    /** Every mutation of a statement. */
    static List<Mutation> of(String kernel, Node statement) {
        return variants(statement).keySet().stream()
                .map(mutant -> new Mutation(kernel, text(statement), mutant))
                .toList();
    }

    @Override
    public Node edit(String inKernel, Node node) {
        return inKernel.equals(kernel) && text(node).equals(statement)
                ? Objects.requireNonNull(variants(node).get(mutant))
                : node;
    }

    private static Map<String, Node> variants(Node statement) {
        Map<String, Node> distinct = new LinkedHashMap<>();
        changes(statement).forEach(changed -> distinct.putIfAbsent(text(changed), changed));
        distinct.remove(text(statement));
        return distinct;
    }

    /** Flips, drops and swaps the operands of this operation, and of those nested in it. */
    private static List<Node> changes(Node node) {
        List<Node> changed = new ArrayList<>();
        List<Node> operands = node.operands();
        for (int i = 0; i < operands.size(); i++) {
            Node operand = operands.get(i);
            if (operand.type().isFloating()) {
                changed.add(with(node, i, operand.negate()));
                changed.add(with(node, i, Node.literal(operand.type(), isFactor(node, i) ? 1 : 0)));
            }
            // A sum or a product loses an operand by the line above. This drops any other operation.
            if (i == 0 && operand.type().equals(node.type()) && !ARITHMETIC.contains(node.op())) {
                changed.add(node.rewritten(Op.ADD, List.of(operand, Node.literal(node.type(), 0))));
            }
            if (i > 0 && operand.type().equals(operands.get(i - 1).type()) && !commutes(node, i)) {
                changed.add(with(with(node, i, operands.get(i - 1)), i - 1, operand));
            }
            if (!operand.isNamed()) {
                for (Node inner : changes(operand)) {
                    changed.add(with(node, i, inner));
                }
            }
        }
        return changed;
    }

    private static boolean isFactor(Node node, int index) {
        return node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE || (node.op() == Op.FMA && index < 2);
    }

    /** Whether swapping an operand with the one before it changes nothing. */
    private static boolean commutes(Node node, int index) {
        return index == 1 && List.of(Op.ADD, Op.MULTIPLY, Op.FMA).contains(node.op());
    }

    private static Node with(Node node, int index, Node operand) {
        List<Node> operands = new ArrayList<>(node.operands());
        operands.set(index, operand);
        return node.rewritten(node.op(), operands);
    }

    private static String text(Node statement) {
        return (statement.isNamed() ? statement.name() + " = " : "") + operation(statement);
    }

    private static String operation(Node node) {
        return node.operands().isEmpty()
                ? Double.toString(node.value())
                : node.operands().stream()
                        .map(operand -> operand.isNamed() ? operand.name() : operation(operand))
                        .collect(Collectors.joining(", ", node.op() + "(", ")"));
    }

    @Override
    public String toString() {
        return kernel + ": " + statement + " becomes " + mutant;
    }
}
