package io.github.rangereducer.processor.ir;

import java.util.List;

/**
 * What a fast kernel gives: a result, which stands if every test holds. Otherwise it is in doubt, and a slower path has
 * to settle it.
 */
public record Answer(Node result, List<Node> tests) {
    public Answer {
        tests = List.copyOf(tests);
    }

    public List<Node> nodes() {
        return Graph.concat(List.of(result), tests);
    }

    /** The answer of the kernel with these inputs, for these arguments. */
    public Answer apply(List<Node> inputs, List<Node> arguments) {
        Kernel.Use use = new Kernel(inputs, nodes()).apply(arguments);
        return new Answer(use.of(result), use.of(tests));
    }
}
