package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * The floor of x / period, from its fractional part: x / period less that part is an integer, so an estimate will do.
 *
 * @param head x, rounded
 * @param shifted the integer plus the rounder
 */
public record WholePeriods(Node head, Node fraction, Node inverse, Node shifted) {
    public static WholePeriods of(Arithmetic arithmetic, Dyadic period) {
        Arithmetic math = arithmetic.in("whole periods");
        Precision type = Precision.DOUBLE;
        Node head = Node.input(type, "head");
        Node fraction = Node.input(type, "fraction");
        Node inverse = Node.constant(type, "PERIOD_INVERSE", Dyadic.ONE.divide(period, 128), "1 over the period.");
        Node estimate = math.let("estimate", head.times(inverse).minus(fraction), "nearly an integer");
        return new WholePeriods(head, fraction, inverse, math.let("shifted", estimate.plus(Arithmetic.rounder(type))));
    }

    public Node at(Node headValue, Node fractionValue) {
        return new Kernel(List.of(head, fraction), List.of(shifted))
                .apply(List.of(headValue, fractionValue))
                .of(shifted);
    }
}
