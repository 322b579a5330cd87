package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * Adds the residuals of an argument's two parts, in steps and in double. The reduction of a sum is the sum of the
 * reductions.
 *
 * @param shiftedCarry the whole steps in the sum plus the rounder, whose low bits they are
 * @param u what those steps leave
 */
public record ResidualSum(List<Pair> residuals, Node shiftedCarry, Pair u) {

    /** Only its last step loses anything to speak of. */
    public static ResidualSum of(Arithmetic arithmetic) {
        Arithmetic math = arithmetic.in("sum of residuals");
        Pair a = Pair.input(Precision.DOUBLE, "a");
        Pair b = Pair.input(Precision.DOUBLE, "b");
        Pair highs = math.twoSum("sh", "se", a.hi(), b.hi(), "");
        Pair lows = math.twoSum("th", "te", a.lo(), b.lo(), "");
        Pair small = math.twoSum("wh", "we", highs.lo(), lows.hi(), "");
        Pair carried = math.fast2Sum(
                "shiftedCarry", "rest", Arithmetic.rounder(Precision.DOUBLE), highs.hi(), "the whole steps in the sum");
        Pair u = math.twoSum("uh", "ue", carried.lo(), small.hi(), "the residual in steps");
        Node low = math.let("ul", u.lo().plus(small.lo().plus(lows.lo())), "its low part");
        return new ResidualSum(List.of(a, b), carried.hi(), new Pair(u.hi(), low));
    }
}
