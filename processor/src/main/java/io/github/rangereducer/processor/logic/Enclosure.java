package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** Ziv's rounding test: if both ends of an interval round alike, so does every number in it. */
public record Enclosure(Node upper, Node lower, Node test) {
    public static Enclosure of(Arithmetic math, Precision format, Node above, Node below) {
        Node upper = math.let("upper", above.to(format));
        Node lower = math.let("lower", below.to(format), "the true value rounds to between these two");
        return new Enclosure(upper, lower, math.test(upper, Op.EQUAL, lower));
    }

    public Answer answer() {
        return new Answer(upper, List.of(test));
    }

    /** The upper end as a double, which a float's is before it is narrowed. */
    public Node upperInDouble() {
        return upper.op() == Op.CONVERT ? upper.operand(0) : upper;
    }

    /** Makes a result that rounds to zero fail the test, since its sign is not known, and is not itself subnormal. */
    public static double leastMargin(Precision format) {
        return format.equals(Precision.DOUBLE) ? 0x1p-960 : Directed.power(format.emin() + 1);
    }
}
