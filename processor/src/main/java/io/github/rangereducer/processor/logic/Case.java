package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.ir.Node;
import java.util.List;
import java.util.Map;

/**
 * A class of inputs, such as a row of a table.
 *
 * @param ranges of the given nodes, throughout the case
 * @param pieces which are walked one by one, and together make up the case
 */
public record Case(Map<Node, Range> ranges, List<Piece> pieces) {
    /**
     * Part of a case, such as one binade.
     *
     * @param label says which, in messages
     * @param ranges of more given nodes
     * @param residualBound the piece has only the inputs whose {@link Obligation#residual} is at most this in size
     */
    public record Piece(int label, Map<Node, Range> ranges, double residualBound) {
        public static Piece of(int label, Node node, Range range) {
            return new Piece(label, Map.of(node, range), Double.POSITIVE_INFINITY);
        }
    }

    public static Case of(Map<Node, Range> ranges) {
        return new Case(ranges, List.of(new Piece(0, Map.of(), Double.POSITIVE_INFINITY)));
    }
}
