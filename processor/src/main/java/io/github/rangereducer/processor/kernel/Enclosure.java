package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Answer;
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

    static Enclosure around(Arithmetic math, Precision format, Wave wave, Node margin) {
        Node above = wave.with(wave.low().plus(margin));
        // Two sums of the same operands would lead C2 to pair the wrong ones.
        Node below = wave.value().size() == 2 && wave.factor().isEmpty()
                ? wave.value().get(0).minus(margin.minus(wave.low()))
                : wave.with(wave.low().minus(margin));
        return of(math, format, above, below);
    }

    public Answer answer() {
        return new Answer(upper, List.of(test));
    }
}
