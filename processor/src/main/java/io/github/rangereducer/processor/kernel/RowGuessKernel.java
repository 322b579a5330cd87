package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.exact.Dyadic;
import io.github.rangereducer.processor.spec.Precision;

/**
 * Scales x for a row that was guessed, and says whether the guess was right, with no comparison that would keep a loop
 * from vectorising.
 *
 * @param factor the row's power of two
 * @param least the least |xr| in the row
 * @param fit has its sign bit set if x is outside the row
 */
public record RowGuessKernel(Steps steps, Node x, Node factor, Node least, Node xr, Node fit) {
    /** Every row's xr is below 2^limitExponent. */
    public static RowGuessKernel of(Precision type, int limitExponent) {
        Steps steps = new Steps(false);
        Node x = Node.input(type, "x");
        Node factor = Node.input(type, "factor");
        Node least = Node.input(type, "least");
        Node greatest = Node.constant(
                type, "GREATEST_XR", type.below(Dyadic.powerOfTwo(limitExponent)), "The top of every row.");
        Node xr = steps.let("xr", x.times(factor));
        Node size = steps.let("size", xr.abs());
        Node fit = steps.let("fit", size.minus(least).times(greatest.minus(size)), "negative outside the row");
        return new RowGuessKernel(steps, x, factor, least, xr, fit);
    }
}
