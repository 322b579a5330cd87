package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Locale;

/** An allowance for the error of a short reduction, which grows with the input: perX * |x| + floor. */
public record Slack(Node x, Node value) {
    /** The name is that of the variable, and the prefix that of the constants, whose values the proof chooses. */
    public static Slack of(Arithmetic arithmetic, Precision type, String name, String prefix, String purpose) {
        Arithmetic math = arithmetic.in(prefix.toLowerCase(Locale.ROOT).replace('_', ' '));
        Node x = Node.input(type, "x");
        Node perX = Node.parameter(type, prefix + "_PER_X", "This times |x| " + purpose + ".");
        Node floor = Node.parameter(type, prefix + "_FLOOR", "What is added to that, for every x.");
        return new Slack(x, math.let(name, math.multiplyAdd(x.abs(), perX, floor)));
    }

    public Node at(Node argument) {
        return new Kernel(List.of(x), List.of(value)).apply(List.of(argument)).of(value);
    }
}
