package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import java.util.ArrayList;
import java.util.List;

/** Something to show of a kernel. Whatever its goals, a kernel's exact steps and lemmas are checked too. */
public sealed interface Goal {
    /** The nodes that it is about. */
    List<Node> nodes();

    /** In each piece, the size of a value is below a limit. The theorem has the bounds that were found. */
    record Bound(String name, Formula value, double limit, String otherwise) implements Goal {
        public static Bound of(String name, Formula value) {
            return new Bound(name, value, Double.POSITIVE_INFINITY, name + " has no bound");
        }

        public static Bound zero(String name, Formula value) {
            return new Bound(name, value, Double.MIN_VALUE, name + " may not be zero");
        }

        @Override
        public List<Node> nodes() {
            return value.nodes();
        }
    }

    /** In each piece, a node is a multiple of 2^grid. */
    record Multiple(Node node, int grid, String otherwise) implements Goal {
        @Override
        public List<Node> nodes() {
            return List.of(node);
        }
    }

    /** In each piece, a node is in the binade whose values are the integers, so its low bits can be read as one. */
    record HoldsInteger(Node node) implements Goal {
        @Override
        public List<Node> nodes() {
            return List.of(node);
        }
    }

    /** The theorem has a bound on a value, as a polynomial in the variables' sizes. */
    record Graded(String name, Formula value) implements Goal {
        @Override
        public List<Node> nodes() {
            return value.nodes();
        }
    }

    /**
     * A surplus is at least the sum of the sizes of some values. The theorem has the parameters that make it so, and
     * what that demands of each given allowance.
     */
    record Covers(String name, Formula surplus, List<Formula> covered) implements Goal {
        @Override
        public List<Node> nodes() {
            List<Node> nodes = new ArrayList<>(surplus.nodes());
            for (Formula formula : covered) {
                nodes.addAll(formula.nodes());
            }
            return nodes;
        }
    }

    /** A node that depends only on an integer has these values, for that integer from {@code first} on. */
    record Tabulates(Node node, Node argument, int first, List<Integer> values) implements Goal {
        @Override
        public List<Node> nodes() {
            return List.of(node, argument);
        }
    }

    /** A node is the very expression that a lemma is about. docs/accuracy.md states the lemmas by these names. */
    record Matches(String lemma, Node node, Node expression) implements Goal {
        @Override
        public List<Node> nodes() {
            return List.of(node);
        }
    }
}
