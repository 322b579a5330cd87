package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The function of its argument that a value claims to be. Only a {@link Contract} can name one. */
public final class Meaning {
    private final String function;
    private final List<Node> uniforms;
    private final Optional<String> method;
    private final List<Meaning> parts;
    private final boolean isPeriodic;

    Meaning(String function, List<Node> uniforms, Optional<String> method, List<Meaning> parts, boolean isPeriodic) {
        this.function = function;
        this.uniforms = List.copyOf(uniforms);
        this.method = method;
        this.parts = List.copyOf(parts);
        this.isPeriodic = isPeriodic;
    }

    /**
     * What the function takes besides its argument, such as the turn that makes a sine a cosine. One that is an input
     * becomes a parameter of each routine with this meaning.
     */
    public List<Node> uniforms() {
        return uniforms;
    }

    /** The public method that computes it. */
    public String method() {
        return method.orElseThrow(() -> new IllegalStateException("no public method computes " + function));
    }

    boolean isPeriodic() {
        return isPeriodic;
    }

    /** For a record, what its components mean. */
    List<Meaning> parts() {
        return parts;
    }

    /** Those parts, or else itself. */
    List<Meaning> components() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    List<Node> parameters() {
        return uniforms.stream().filter(node -> node.op() == Op.INPUT).toList();
    }

    /** What makes a routine with this meaning compute another. Throws if nothing does. */
    List<Node> argumentsFor(Meaning wanted) {
        Contract.require(function.equals(wanted.function), function + " is not " + wanted.function);
        List<Node> arguments = new ArrayList<>();
        for (int i = 0; i < uniforms.size(); i++) {
            if (uniforms.get(i).op() == Op.INPUT) {
                arguments.add(wanted.uniforms.get(i));
            } else {
                Contract.require(uniforms.get(i).equals(wanted.uniforms.get(i)), "this is another " + function);
            }
        }
        return arguments;
    }

    public void requireSameAs(Meaning other) {
        Contract.require(
                function.equals(other.function) && uniforms.equals(other.uniforms),
                "a value of " + this + " stands for another, of " + other);
    }

    @Override
    public String toString() {
        return method.orElse("any " + function);
    }
}
