package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * Tells large inputs from small ones, in double, with no comparison that would keep a loop from vectorising. Both
 * results are NaN if the argument is not finite.
 *
 * @param large 1 if the argument's size is at least the limit, and otherwise 0
 * @param x the argument if it is small, and otherwise zero
 */
public record SizeMaskKernel(Steps steps, Node argument, Node large, Node x) {
    /** The limit is a power of two. */
    public static SizeMaskKernel of(double limit, boolean fma) {
        Precision type = Precision.DOUBLE;
        Steps steps = new Steps(fma);
        Node argument = Node.input(type, "argument");
        Node gap = steps.let("gap", Node.literal(type, Dyadic.of(limit)).minus(argument.abs()));
        // A positive gap is at least limit * 2^-53, so the flag is 1/2 or negative.
        Node steep = Node.literal(type, Dyadic.of(-0x1p53 / limit));
        Node half = Node.literal(type, Dyadic.powerOfTwo(-1));
        Node flag = steps.let("flag", steps.multiplyAdd(gap.plus(gap.abs()), steep, half));
        Node large = steps.let("large", flag.plus(flag.abs()));
        Node x = steps.let("x", argument.times(Node.literal(type, Dyadic.ONE).minus(large)));
        return new SizeMaskKernel(steps, argument, large, x);
    }
}
