package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.Ends;
import java.util.List;

/**
 * Decides whether a short reduction by the period may stand, and rounds it.
 *
 * @param threshold the least size at which the reduction's error is small beside its result
 * @param sum y in one double
 * @param isClear whether the sum reaches the threshold
 * @param isInside whether the sum is well inside the remainder's interval
 */
public record ShortRemainder(Pair y, Node threshold, Node sum, Node isClear, Node isInside, Node result) {
    public static ShortRemainder of(Arithmetic arithmetic, Precision format, Ends ends) {
        Arithmetic math = arithmetic.in("short remainder");
        Precision type = Precision.DOUBLE;
        Pair y = Pair.input(type, "y");
        Node threshold = Node.input(type, "threshold");
        Node inside = Node.constant(type, "INSIDE", type.below(ends.half()), "Just under half the period.");
        Node sum = math.let("y", y.hi().plus(y.lo()));
        return new ShortRemainder(
                y,
                threshold,
                sum,
                math.test(threshold, Op.AT_MOST, sum.abs()),
                math.test(sum.abs(), Op.AT_MOST, inside),
                sum.to(format));
    }

    public List<Node> inputs() {
        return List.of(y.hi(), y.lo(), threshold);
    }

    public Answer answer() {
        return new Answer(result, List.of(isClear, isInside));
    }
}
