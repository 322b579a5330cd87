package io.github.rangereducer.processor.ir;

import io.github.rangereducer.processor.number.Dyadic;
import java.util.List;

/** A real number, in exact arithmetic on the values of nodes. Goals are stated in these. */
public sealed interface Formula {
    Formula ZERO = of(Dyadic.ZERO);

    /** What a node holds. An input that no kernel reads stands for a quantity such as a truncated tail. */
    record Value(Node node) implements Formula {}

    /** The result of a node's operation, before it rounds. */
    record Unrounded(Node node) implements Formula {}

    /** A constant. */
    record Exact(Dyadic value) implements Formula {}

    /** left + right. */
    record Sum(Formula left, Formula right) implements Formula {}

    /** left * right. */
    record Product(Formula left, Formula right) implements Formula {}

    /** -operand. */
    record Negation(Formula operand) implements Formula {}

    static Formula of(Node node) {
        return new Value(node);
    }

    static Formula of(Dyadic value) {
        return new Exact(value);
    }

    static Formula sum(List<Node> parts) {
        Formula sum = of(parts.get(0));
        for (Node part : parts.subList(1, parts.size())) {
            sum = sum.plus(of(part));
        }
        return sum;
    }

    default Formula plus(Formula other) {
        return new Sum(this, other);
    }

    default Formula minus(Formula other) {
        return plus(other.negate());
    }

    default Formula times(Formula other) {
        return new Product(this, other);
    }

    default Formula times(Dyadic factor) {
        return times(of(factor));
    }

    default Formula negate() {
        return new Negation(this);
    }

    /** The nodes that it mentions. */
    default List<Node> nodes() {
        if (this instanceof Sum sum) {
            return Graph.concat(sum.left().nodes(), sum.right().nodes());
        } else if (this instanceof Product product) {
            return Graph.concat(product.left().nodes(), product.right().nodes());
        } else if (this instanceof Negation negation) {
            return negation.operand().nodes();
        } else if (this instanceof Unrounded unrounded) {
            return List.of(unrounded.node());
        }
        return this instanceof Value value ? List.of(value.node()) : List.of();
    }
}
