package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * The short reduction of a small x to about [0, period): x = k * period + y. It needs FMA.
 *
 * @param period the sum of the parts that the kernel holds of the period
 */
public record FloorReduction(Node x, Node k, Pair y, Dyadic period) {
    public static FloorReduction of(Arithmetic arithmetic, Dyadic period) {
        Arithmetic math = arithmetic.in("floor reduction");
        Precision type = Precision.DOUBLE;
        Node inverse = Node.constant(type, "PERIOD_INVERSE", Dyadic.ONE.divide(period, 128), "1 over the period.");
        Pair parts = Pair.constant(type, "PERIOD", period, "the period");
        Node negated = parts.hi().negate();

        Node x = Node.input(type, "x");
        Node k = math.let("k", Node.of(Op.FLOOR, x.times(inverse)), "about how often the period fits");
        Node hi = math.let("yh", Node.of(Op.FMA, k, negated, x), "the leading part of what is left");
        Node lost = math.let("lost", Node.of(Op.FMA_ERROR, k, negated, hi, x));
        Node lo = parts.lo().value() == 0
                ? lost
                : math.let("yl", Node.of(Op.FMA, k, parts.lo().negate(), lost), "its low part");
        return new FloorReduction(x, k, new Pair(hi, lo), parts.value());
    }
}
