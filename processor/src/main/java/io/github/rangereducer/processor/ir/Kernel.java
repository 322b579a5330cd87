package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Straight-line code from some nodes to others. An input may be any node, so part of a kernel is a kernel too. */
public record Kernel(List<Node> inputs, List<Node> outputs) {
    public Kernel {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    /** One use of a kernel. */
    public static final class Use {
        private final Map<Node, Node> copies;

        private Use(Map<Node, Node> copies) {
            this.copies = copies;
        }

        /** The value that a node of the kernel has in this use. */
        public Node of(Node node) {
            return Objects.requireNonNull(copies.get(node), "the kernel's outputs do not need this node");
        }

        public List<Node> of(List<Node> nodes) {
            List<Node> values = new ArrayList<>();
            for (Node node : nodes) {
                values.add(of(node));
            }
            return values;
        }
    }

    /** Copies the kernel onto arguments, one for each input. A value can be neither left over nor left out. */
    public Use apply(List<Node> arguments) {
        requireMatch(inputs, arguments);
        Map<Node, Node> copies = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Node earlier = copies.put(inputs.get(i), arguments.get(i));
            if (earlier != null && !earlier.equals(arguments.get(i))) {
                throw new IllegalArgumentException("two values are passed for " + inputs.get(i));
            }
        }
        Use use = new Use(copies);
        for (Node node : Graph.between(inputs, outputs)) {
            if (node.op() == Op.INPUT) {
                throw new IllegalArgumentException("no value is passed for " + node);
            }
            copies.put(node, node.isFixed() ? node : node.copy(use.of(node.operands())));
        }
        return use;
    }

    public static void requireMatch(List<Node> inputs, List<Node> arguments) {
        boolean match = inputs.size() == arguments.size();
        for (int i = 0; match && i < inputs.size(); i++) {
            match = inputs.get(i).type().equals(arguments.get(i).type());
        }
        if (!match) {
            throw new IllegalArgumentException(arguments + " cannot be passed as " + inputs);
        }
    }
}
