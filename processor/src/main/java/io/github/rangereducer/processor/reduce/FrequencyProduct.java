package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * A short reduction for any period, even one that is known only at run time: x times the steps in a unit of x, split into whole
 * steps and a residual.
 *
 * @param x a double, or a head and a tail
 * @param frequency the steps in a unit of x
 * @param steps the leading product, whose size says whether the kernel applies
 * @param shiftedK k plus the rounder, whose low bits are k
 * @param u the residual in steps
 */
public record FrequencyProduct(List<Node> x, Pair frequency, Node steps, Node shiftedK, Pair u) {
    public static FrequencyProduct of(Arithmetic arithmetic, boolean hasTail) {
        Arithmetic math = arithmetic.in(hasTail ? "frequency times a pair" : "frequency times a double");
        Precision type = Precision.DOUBLE;
        Node head = Node.input(type, "x");
        Node tail = Node.input(type, "tail");
        Pair frequency = Pair.input(type, "f");
        Pair product = math.exactProduct("p", "pe", head, frequency.hi(), "x in steps, roughly");
        Pair split = math.fast2Sum("shiftedK", "uh", Arithmetic.rounder(type), product.hi(), "the whole steps");
        Node rest = hasTail ? math.multiplyAdd(tail, frequency.hi(), product.lo()) : product.lo();
        Node low = math.let("ul", math.multiplyAdd(head, frequency.lo(), rest), "the residual's low part");
        return new FrequencyProduct(
                hasTail ? List.of(head, tail) : List.of(head),
                frequency,
                product.hi(),
                split.hi(),
                new Pair(split.lo(), low));
    }
}
