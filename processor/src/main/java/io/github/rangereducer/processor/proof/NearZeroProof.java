package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.ReductionProof.Cell;
import io.github.rangereducer.processor.spec.Spec;
import java.util.function.ToDoubleFunction;

/**
 * A slack for the sine right beside one of its zeros, after the full reduction. There S is 0, and the reduction's error
 * shrinks with the residual, so the fast kernel can round what it otherwise could not, such as the sine of a rounded pi.
 *
 * @param slack takes the residual's leading part
 * @param leastX it holds for inputs of at least this size
 */
public record NearZeroProof(SlackProof slack, double leastX) {
    static NearZeroProof of(Arithmetic math, Spec spec, ReductionProof full, SlackNeed need, Neighbourhood around)
            throws Unproved {
        int first = spec.periodValue().log2Ufp() - 3;
        double step = spec.step().absDown();
        // A cell's cost is charged to its least leading part if it has one, and otherwise to the floor.
        ToDoubleFunction<Cell> cost = cell -> cell.exponent() < first
                ? 0
                : addUp(need.after(around.maxSlope(), cell.error(), cell.low()), multiplyUp(need.byY(), cell.low()));
        ToDoubleFunction<Cell> leastHigh = cell ->
                Directed.subtractDown(Directed.multiplyDown(cell.floor(), step), addUp(cell.low(), cell.error()));
        double perHigh = full.max(cell -> {
            double least = leastHigh.applyAsDouble(cell);
            return least == 0 ? 0 : Directed.divideUp(cost.applyAsDouble(cell), least);
        });
        double floor = full.max(cell -> leastHigh.applyAsDouble(cell) == 0 ? cost.applyAsDouble(cell) : 0);
        SlackProof slack = SlackProof.of(
                Slack.of(
                        math,
                        Precision.DOUBLE,
                        "slack",
                        "NEAR_ZERO",
                        "allows for the full reduction's error near a zero"),
                addUp(around.maxY(), full.max(Cell::low)),
                addUp(perHigh, need.byY()),
                addUp(floor, need.floor()));
        Unproved.unless(slack.max() <= CorrectRounding.MAX_SLACK, "a slack may be too large");
        return new NearZeroProof(slack, Directed.power(first));
    }
}
