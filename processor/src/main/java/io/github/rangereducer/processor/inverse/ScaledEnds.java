package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An angle times a unit that is a little too large, and times one that is a little too small, each rounded.
 *
 * @param shared the steps that come before the two part ways
 */
public record ScaledEnds(Node outer, Node inner, List<Node> shared) {
    /** The margin is the share by which the units are off. */
    public static ScaledEnds of(Arithmetic arithmetic, Precision format, List<Node> angle, Pair unit, Node margin) {
        Arithmetic math = arithmetic.in("scaled ends");
        Node hi = angle.get(0);
        // Unfused, so that javac folds them where the unit is a constant.
        Node above = math.let("above", unit.lo().plus(unit.hi().times(margin)));
        Node below = math.let("below", unit.lo().minus(unit.hi().times(margin)));
        List<Node> shared = new ArrayList<>();
        UnaryOperator<Node> end;
        if (angle.size() == 1) {
            end = low -> hi.times(unit.hi().plus(low)).to(format);
        } else if (math.fma()) {
            Node rest = math.let("scaledLo", angle.get(1).times(unit.hi()));
            shared.add(rest);
            end = low -> math.multiplyAdd(hi, unit.hi(), math.multiplyAdd(hi, low, rest));
        } else {
            Pair leading = math.exactProduct("scaled", "scaledError", hi, unit.hi(), "");
            Node rest = math.let("scaledLo", math.multiplyAdd(angle.get(1), unit.hi(), leading.lo()));
            shared.add(rest);
            end = low -> leading.hi().plus(math.multiplyAdd(hi, low, rest));
        }
        return new ScaledEnds(
                math.let("outer", end.apply(above), "in the period's unit"),
                math.let("inner", end.apply(below), "the true angle rounds to between these two"),
                shared);
    }
}
