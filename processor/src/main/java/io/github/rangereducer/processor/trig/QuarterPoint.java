package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.number.Precision;

/**
 * Turns the sine and the cosine of a residual by k quarter periods. Nothing rounds.
 *
 * @param quarters k less a multiple of four: from -2 to 2
 * @param s the sine of k quarter periods
 * @param c their cosine
 */
public record QuarterPoint(
        Node k,
        Node sine,
        Node cosine,
        Node periods,
        Node quarters,
        Node s,
        Node c,
        Node turnedSine,
        Node turnedCosine) {
    public static QuarterPoint of(Arithmetic arithmetic, Precision type) {
        Arithmetic math = arithmetic.in("quarter turns");
        Node k = Node.input(type, "k");
        Node sine = Node.input(type, "sine");
        Node cosine = Node.input(type, "cosine");
        Node periods = math.nearestMultiple("periods", k, 2);
        Node quarters = math.let("quarters", k.minus(periods).exactly(), "from -2 to 2");
        Node c = math.let("c", Node.literal(type, 1).minus(quarters.abs()), "the cosine of so many quarter periods");
        Node s = math.let("s", math.multiplyAdd(quarters, c, quarters), "and their sine");
        return new QuarterPoint(
                k,
                sine,
                cosine,
                periods,
                quarters,
                s,
                c,
                math.let("sin", mix(math, s, cosine, c, sine)),
                math.let(
                        "cos",
                        math.exactMultiplyAdd(c, cosine, s.times(sine).exactly().negate())));
    }

    /** a * first + b * second, where one of a and b is 0 and the other is 1 or -1. */
    static Node mix(Arithmetic math, Node a, Node first, Node b, Node second) {
        return math.exactMultiplyAdd(a, first, b.times(second).exactly());
    }
}
