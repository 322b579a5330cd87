package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.List;

/** Statements, with the values that they load before and store after. */
public record Loop(List<Node> statements, List<Node> reads, List<Node> writes) {
    /** The look-ups and calls that only later loops need. C2 schedules them better if each is stored as it comes. */
    public List<Node> storedAtOnce() {
        List<Node> operands = new ArrayList<>();
        for (Node statement : statements) {
            operands.addAll(statement.operands());
        }
        List<Node> stored = new ArrayList<>(writes);
        stored.removeAll(Graph.between(reads, operands));
        stored.removeIf(node -> node.op() != Op.LOOK_UP && node.op() != Op.CALL);
        return stored;
    }
}
