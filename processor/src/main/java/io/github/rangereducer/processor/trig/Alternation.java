package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Precision;

/**
 * The sine of k half periods plus y is the sine of y with k's sign: plus if k is even. This gives a sine that sign.
 *
 * @param odd k less an even integer: 0, 1 or -1
 */
public record Alternation(Node k, Node sine, Node even, Node odd, Node sign, Node signed) {
    /** The count is of one type, and the sine is in the format. */
    public static Alternation of(Arithmetic arithmetic, Precision type, Precision format) {
        Arithmetic math = arithmetic.in("alternation");
        Node k = Node.input(type, "k");
        Node sine = Node.input(format, "sine");
        Node even = math.nearestMultiple("even", k, 1);
        Node odd = math.let("odd", k.minus(even).exactly());
        Node sign = math.let("sign", signOf(math, odd), "-1 for an odd number of half periods, and else 1");
        Node factor = type.equals(format) ? sign : sign.to(format).exactly();
        return new Alternation(
                k, sine, even, odd, sign, math.let("signed", sine.times(factor).exactly()));
    }

    private static Node signOf(Arithmetic math, Node odd) {
        return math.multiplyAdd(odd.abs(), Node.literal(odd.type(), -2), Node.literal(odd.type(), 1));
    }
}
