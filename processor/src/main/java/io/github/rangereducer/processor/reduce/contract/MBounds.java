package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.spec.Figures.term;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.spec.Budget;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Extent;
import java.util.List;

/**
 * The paper's three limits on m.
 *
 * @param span the limit that any table must meet for k to be found exactly
 * @param quotient the same, allowing for the leading zeros of this one
 * @param truncation the limit on what the rows leave out, which is enough to meet the budget but not needed for it
 */
public record MBounds(Limit span, Limit quotient, Limit truncation, int log2Budget) {
    /** FAST_PATH keeps this many bits past the format's precision. */
    private static final int FAST_PATH_EXTRA_BITS = 14;

    /** The inequality {@code m <= formula = numbers = value}. */
    public record Limit(String formula, String numbers, int value) {
        @Override
        public String toString() {
            return "m <= " + formula + " = " + numbers + " = " + value;
        }
    }

    static MBounds of(Spec spec, Extent extent, double worstDistance) {
        int p = spec.precision().p();
        int log2Budget =
                spec.budget() == Budget.FAST_PATH ? -p - FAST_PATH_EXTRA_BITS : Directed.log2Ufp(worstDistance) - p + 1;
        int bits = spec.limbBits();
        return new MBounds(
                limit("limbBits - n - 3", Integer.toString(bits), bits, -spec.n(), -3),
                limit("limbBits + f - 3 - n - g", Integer.toString(bits), bits, extent.f(), -3, -spec.n(), -extent.g()),
                limit(
                        "limbs*limbBits + log2(budget) - n - p - g + f - 1",
                        spec.limbs() + "*" + bits,
                        spec.limbs() * bits,
                        log2Budget,
                        -spec.n(),
                        -p,
                        -extent.g(),
                        extent.f(),
                        -1),
                log2Budget);
    }

    private static Limit limit(String formula, String firstText, int first, int... others) {
        StringBuilder numbers = new StringBuilder(firstText);
        int value = first;
        for (int other : others) {
            numbers.append(term(other));
            value += other;
        }
        return new Limit(formula, numbers.toString(), value);
    }

    public List<Limit> all() {
        return List.of(span, quotient, truncation);
    }

    public double budget() {
        return Math.scalb(1.0, log2Budget);
    }
}
