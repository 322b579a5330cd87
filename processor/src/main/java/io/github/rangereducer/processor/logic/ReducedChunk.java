package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** The angles of a chunk of an array, which one stage reduces by the short reduction or the table, for its passes to read. */
public final class ReducedChunk {
    private final Angle angle;
    private final List<Node> inputs;
    private final Angle small;

    private final Angle large;
    private final ArrayPlan.ByRows byTable;

    ReducedChunk(Angle small, Angle large, ArrayPlan.ByRows byTable) {
        this.small = small;

        this.large = large;
        this.byTable = byTable;
        Pair rest = Pair.input(Precision.DOUBLE, "y");
        inputs = List.of(Node.input(Type.DOUBLE, "shiftedK"), rest.hi(), rest.lo(), Node.input(Type.DOUBLE, "slack"));
        angle = small.orElse(large).heldBy(Plumbing.lowBits(inputs.get(0)).named("k"), rest, inputs.get(3));
    }

    /** That of any one element. */
    public Angle angle() {
        return angle;
    }

    List<Node> inputs() {
        return inputs;
    }

    ArrayPlan.Angles plan(boolean matchesScalar) {
        ArrayPlan.Limit limit = small.residue().guards().get(0).asLimit();
        Pair rest = small.residue().rest();
        List<Node> outputs = List.of(small.residue().count().shifted(), rest.hi(), rest.lo(), small.slack());
        Node x = Node.input(Type.DOUBLE, "x");
        List<Node> shortAngle =
                new Kernel(List.of(limit.x()), outputs).apply(List.of(x)).of(outputs);
        Contract.require(large.slack().isFixed(), "the table's slack must be the same for every element");
        return new ArrayPlan.Angles(x, limit.limit(), shortAngle, byTable, large.slack(), matchesScalar);
    }
}
