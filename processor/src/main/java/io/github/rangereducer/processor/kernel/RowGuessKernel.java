package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * Scales x for a row that was guessed, and says whether the guess was right, with no comparison that would keep a loop
 * from vectorising.
 *
 * @param factor the row's power of two
 * @param least the least |xr| in the row
 * @param misfit +0.0 if x is in the row, and otherwise negative or NaN
 * @param checkedK a reduction's shifted k if x is in the row, and otherwise negative or NaN
 */
public record RowGuessKernel(Steps steps, Node x, Node factor, Node least, Node xr, Node misfit, Node checkedK) {
    /** Every row's xr is below 2^limitExponent, and but for row 0 at least 2^leastExponent. */
    public static RowGuessKernel of(Precision type, int leastExponent, int limitExponent, boolean fma) {
        // A misfit is at least least^2 * 2^-p in size. Magnified, it must outweigh a shifted k, which is at most 2^p,
        // and in a double leave the -2^140 or less that the runtime's ShiftedSteps expects.
        int outweighed = type.equals(Precision.DOUBLE) ? 140 : type.p();
        if (2 * leastExponent - type.p() + type.emax() <= outweighed) {
            throw new IllegalStateException("rows that start at 2^" + leastExponent + " cannot be guessed");
        }
        Steps steps = new Steps(fma);
        Node x = Node.input(type, "x");
        Node factor = Node.input(type, "factor");
        Node least = Node.input(type, "least");
        Node greatest = Node.constant(
                type, "GREATEST_XR", type.below(Dyadic.powerOfTwo(limitExponent)), "The top of every row.");
        Node xr = steps.let("xr", x.times(factor));
        Node size = steps.let("size", xr.abs());
        Node fit = steps.let("fit", size.minus(least).times(greatest.minus(size)));
        Node misfit = steps.let("misfit", fit.minus(fit.abs()));
        Node magnifier = Node.literal(type, Dyadic.powerOfTwo(type.emax()));
        Node checkedK = steps.let("checkedK", steps.multiplyAdd(misfit, magnifier, Node.input(type, "shiftedK")));
        return new RowGuessKernel(steps, x, factor, least, xr, misfit, checkedK);
    }
}
