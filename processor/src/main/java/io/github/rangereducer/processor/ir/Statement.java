package io.github.rangereducer.processor.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One step of a {@link Procedure}. A named node is computed by the first statement that needs it. */
public sealed interface Statement {
    /** The values that it computes itself. */
    List<Node> values();

    /** The statements inside it. */
    default List<Statement> inner() {
        return List.of();
    }

    /** Where a loop's elements start in an array. With no offset, the loop's index is the array's. */
    record Place(Node array, Optional<Node> offset) {
        public Place(Node array, Node offset) {
            this(array, Optional.of(offset));
        }

        public Node index(Node i) {
            return offset.isPresent() ? offset.get().plus(i) : i;
        }

        public Node element(Node i) {
            return array.element(index(i));
        }
    }

    /** A value that each element has, and where it is kept. */
    record Slot(Node value, Place place) {}

    /** Computes these now. */
    record Let(List<Node> values) implements Statement {}

    /** Gives an input a variable, and its first value. */
    record Define(Node variable, Node value) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(value);
        }
    }

    /** Changes a variable, or an {@link Op#ELEMENT}. */
    record Assign(Node target, Node value) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(target, value);
        }
    }

    /** A call whose result, if it has one, is dropped. */
    record Call(Node call) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(call);
        }
    }

    /** Ends a procedure that has a result. */
    record Return(Node value) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(value);
        }
    }

    /** A comment. */
    record Note(String text) implements Statement {
        @Override
        public List<Node> values() {
            return List.of();
        }
    }

    /** A branch. */
    record If(Node condition, List<Statement> then, List<Statement> otherwise) implements Statement {
        public If(Node condition, Statement... then) {
            this(condition, List.of(then), List.of());
        }

        @Override
        public List<Node> values() {
            return List.of(condition);
        }

        @Override
        public List<Statement> inner() {
            List<Statement> both = new ArrayList<>(then);
            both.addAll(otherwise);
            return both;
        }
    }

    /** A loop whose condition has no named node. */
    record While(Node condition, List<Statement> inner) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(condition);
        }
    }

    /** A loop while an index is below an end. The next index is computed from the last. */
    record For(Node index, Node first, Node end, Node next, List<Statement> inner) implements Statement {
        public For(Node index, Node first, Node end, List<Statement> inner) {
            this(index, first, end, index.with(Op.ADD, 1), inner);
        }

        @Override
        public List<Node> values() {
            return List.of(first, end, next);
        }
    }

    /** Moves a value of each element from one array to another of the same type. */
    record Copy(Slot from, Place to, Node count) implements Statement {
        @Override
        public List<Node> values() {
            return List.of(count);
        }
    }

    /**
     * A loop whose elements do not depend on each other. Each loads before it stores.
     *
     * @param steps the named nodes that it computes, in order
     */
    record Each(Node index, Node from, Node to, List<Slot> loads, List<Node> steps, List<Slot> stores)
            implements Statement {
        @Override
        public List<Node> values() {
            List<Node> values = new ArrayList<>(steps);
            stores.forEach(store -> values.add(store.value()));
            return values;
        }
    }

    /** Such a loop on the Vector API, with one element in each lane. Its length is a multiple of any vector's. */
    record OnVectors(Each loop, Optional<Tested> tested) implements Statement {
        @Override
        public List<Node> values() {
            List<Node> values = loop.values();
            tested.ifPresent(present -> {
                values.addAll(present.tests());
                present.instead().forEach(store -> values.add(store.value()));
            });
            return values;
        }

        /** The bits of each kind of value that its lanes hold: 32, 64 or both. */
        public Set<Integer> widths() {
            Set<Integer> widths = new HashSet<>();
            List<Node> loaded = loop.loads().stream().map(Slot::value).toList();
            for (Node node : Graph.dependentOn(loaded, values())) {
                if (!node.type().equals(Type.BOOLEAN)) {
                    widths.add(node.type().has64Bits() ? Long.SIZE : Integer.SIZE);
                }
            }
            return widths;
        }
    }

    /**
     * A vector makes the loop's stores only if the tests hold in all its lanes.
     *
     * @param instead the stores of any other vector
     * @param ranges receives the first index of each such vector, and the index after its last
     * @param noted the variable that counts those indexes
     */
    record Tested(List<Node> tests, List<Slot> instead, Place ranges, Node noted) {}
}
