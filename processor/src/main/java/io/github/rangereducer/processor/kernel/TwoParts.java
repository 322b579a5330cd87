package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** Any two doubles as their rounded sum and its error. The tail is NaN or infinite if anything overflows. */
public record TwoParts(Pair given, Node head, Node tail) {
    public static TwoParts of(Arithmetic arithmetic) {
        Pair given = new Pair(Node.input(Type.DOUBLE, "hi"), Node.input(Type.DOUBLE, "lo"));
        Pair sum = arithmetic.in("two parts").twoSum("head", "tail", given.hi(), given.lo(), "");
        return new TwoParts(given, sum.hi(), sum.lo());
    }

    /** The head and the tail. */
    public Pair at(Node hi, Node lo) {
        Kernel.Use use = new Kernel(given.nodes(), List.of(head, tail)).apply(List.of(hi, lo));
        return new Pair(use.of(head), use.of(tail));
    }
}
