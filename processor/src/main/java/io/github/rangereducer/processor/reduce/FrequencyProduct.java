package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * A short reduction for any period, even one that is known only at run time: x times the steps in a unit of x, split
 * into whole steps and a residual.
 *
 * @param x a double, or a head and a tail
 * @param frequency the steps in a unit of x
 * @param steps the leading product, whose size says whether the kernel applies
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param u the residual in steps
 */
public record FrequencyProduct(List<Node> x, Pair frequency, Node steps, Node shiftedK, Node k, Pair u) {
    /** A shifted kernel reduces to the odd multiples of half a step, and a floored one to the step below. */
    public static FrequencyProduct of(Arithmetic arithmetic, boolean hasTail, boolean isShifted, boolean isFloored) {
        Arithmetic math = arithmetic.in((isShifted ? "shifted " : isFloored ? "floored " : "") + "frequency times a "
                + (hasTail ? "pair" : "double"));
        Precision type = Precision.DOUBLE;
        Node head = Node.input(type, "x");
        Node tail = Node.input(type, "tail");
        Pair frequency = Pair.input(type, "f");
        Pair product = math.exactProduct("p", "pe", head, frequency.hi(), "x in steps, roughly");
        WholeSteps whole =
                isFloored ? WholeSteps.below(math, product.hi()) : WholeSteps.of(math, product.hi(), isShifted);
        Node rest = hasTail ? math.multiplyAdd(tail, frequency.hi(), product.lo()) : product.lo();
        Node high;
        if (isShifted || isFloored) {
            Pair split = math.fast2Sum("uh", "lost", whole.multiple().negate(), product.hi(), "what they leave");
            high = split.hi();
            rest = rest.plus(split.lo());
        } else {

            high = math.let("uh", Node.of(Op.SUM_ERROR, whole.rounder(), product.hi(), whole.shiftedK()));
        }
        Node low = math.let("ul", math.multiplyAdd(head, frequency.lo(), rest), "the residual's low part");
        return new FrequencyProduct(
                hasTail ? List.of(head, tail) : List.of(head),
                frequency,
                product.hi(),
                whole.shiftedK(),
                whole.k(),
                new Pair(high, low));
    }
}
