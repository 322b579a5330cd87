package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/** Ziv's rounding test: if both ends of an interval round alike, so does every number in it. */
public record Enclosure(Node upper, Node lower, Node test) {
    static Enclosure of(Arithmetic math, Precision format, Node above, Node below) {
        Node upper = math.let("upper", above.to(format));
        Node lower = math.let("lower", below.to(format), "the true value rounds to between these two");
        return new Enclosure(upper, lower, math.test(upper, Op.EQUAL, lower));
    }

    /** Around a value in one or two parts. */
    static Enclosure around(Arithmetic math, Precision format, List<Node> value, Node margin) {
        Node hi = value.get(0);
        return value.size() == 1
                ? of(math, format, hi.plus(margin), hi.minus(margin))
                : of(math, format, hi.plus(value.get(1).plus(margin)), hi.minus(margin.minus(value.get(1))));
    }

    public Answer answer() {
        return new Answer(upper, List.of(test));
    }
}
