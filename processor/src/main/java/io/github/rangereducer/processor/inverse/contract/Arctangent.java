package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.LookUpTable;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.contract.Supplied;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.List;

/**
 * The angle of a point. That of (|x|, |y|) from the nearer axis is the arctangent of lesser / greater, and the table has
 * what each octant adds to it.
 */
public final class Arctangent extends InverseContract {
    private final Meaning atan2 = meaning("atan2");
    private final Meaning atan = meaning("atan");
    private final Node y = Node.input(format, "y");
    private final Node x = Node.input(format, "x");
    private final Fast fast;

    /** What all the variants share. */
    private record Shared(LookUpTable table) {}

    public Arctangent(Context context) throws Unproved, Refusal {
        super(context);
        Shared shared = context.shared(Shared.class, same -> new Shared(ArctangentTable.of(width)));
        Node lesser = Node.of(Op.MIN, y.abs(), x.abs()).named("lesser");
        Node greater = Node.of(Op.MAX, y.abs(), x.abs()).named("greater");
        Node a = widened(lesser, "rise");
        Node b = greater.to(Type.DOUBLE)
                .with(Op.ADD, span.speck())
                .named("run", "never zero, and unchanged unless the point is on an axis");
        byLemma("the span", List.of(greater), b);

        ArctangentRows.Nearest row =
                ArctangentRows.nearest(Node.of(Op.DIVIDE, a, b), "slope", "that of the nearest row");
        byLemma("the nearest row", List.of(a, b), row.center(), row.index());
        List<Node> names = List.of(Node.input(Type.DOUBLE, "rowAngle"), Node.input(Type.DOUBLE, "rowAngleLo"));
        List<Node> rowAngle = shared.table().read(ArctangentTable.line(row.index(), y, x), names.subList(0, width));

        Estimate tangent = TangentProof.of(math, format, a, b, row.center());
        Estimate angle = ArctangentProof.of(math, tangent, rowAngle);
        Node limit =
                plumbing.limit("POINT_LIMIT", Directed.power(span.end()), "Larger coordinates take the accurate path.");
        fast = new Fast("ATAN", angle, new Supplied(context).radian(), lesser, greater, limit, y);
    }

    /** atan2 of a point, or atan of a value. */
    public Attempt fast(Argument argument) {
        return fast.attempt(argument, meaningOf(argument), bind(List.of(y, x), point(argument)), true);
    }

    /** The same by the accurate path. */
    public Result accurate(Argument argument) {
        return result(argument, meaningOf(argument), Accuracy.EXACT, accurate("atan2", point(argument)));
    }

    /** atan of a value, by a routine for atan2. */
    public Result atan(Argument value, Proved ofPoint) {
        Result angle = ofPoint.of(argument(Argument.Form.POINT, value.value(), plumbing.literal(1)), atan2);
        return result(value, atan, angle.accuracy(), angle.value());
    }

    private Meaning meaningOf(Argument argument) {
        return argument.isValue() ? atan : atan2;
    }

    private List<Node> point(Argument argument) {
        return argument.isValue() ? List.of(argument.value(), plumbing.literal(1)) : argument.as(Argument.Form.POINT);
    }
}
