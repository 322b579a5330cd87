package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import java.util.List;
import java.util.Set;

/** Places where a loop must end. C2 would pair the wrong uses of a value across them, and leave the loop scalar. */
public final class Cuts {
    private final Set<Node> after;

    public Cuts(Set<Node> after) {
        this.after = after;
    }

    public boolean isAfter(Node statement) {
        return after.contains(statement);
    }

    /** Whether a loop must end before the statement at this index. A sum stays with its rounding error. */
    boolean isBefore(List<Node> statements, int index) {
        int previous = statements.get(index - 1).op() == Op.SUM_ERROR ? index - 2 : index - 1;
        return statements.get(index).op() != Op.SUM_ERROR
                && previous >= 0
                && (after.contains(statements.get(previous).original())
                        || after.contains(statements.get(index - 1).original()));
    }
}
