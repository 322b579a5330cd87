package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Spec;
import java.util.Optional;

/**
 * Where a table's rows start, and how much their sizes vary.
 *
 * @param f every row's leading bit is at most 2^(n-f), in the paper's scale
 * @param g and at least 2^(n-g)
 * @param firstExponent smaller inputs share row 0
 */
public record Extent(int f, int g, int firstExponent) {
    /** A row with more leading zeros could not find k exactly for any m. */
    public static final int MAX_G = 64;

    /** The paper puts 1/4 in front of rows that are smaller, so that no row has more than two leading zeros. */
    private static final int PREFIX_ZEROS = 2;

    /** The paper's table serves inputs from 2^16, which is 2^14 times the leading bit of its period. */
    private static final int PAPER_START_IN_PERIODS = 14;

    /** Empty if a centered row is zero, or nearly. */
    public static Optional<Extent> of(Spec spec, Reciprocal frequency) {
        if (spec.layout() == Layout.NORMALIZED) {
            return Optional.of(new Extent(0, 0, smallRowLimit(spec, frequency, 0) - 1));
        }
        Dyadic beta = frequency.value().scale(1);
        int p = spec.precision().p();
        int f = PREFIX_ZEROS;
        int g = PREFIX_ZEROS;
        // A larger g shortens the table, so a row that raises g may drop out before g gets that far.
        int i = -Math.floorDiv(beta.log2Ufp() + PREFIX_ZEROS, spec.m());
        for (; p + g + spec.m() * i <= spec.precision().emax(); i++) {
            Dyadic row = centered(beta.scale(spec.m() * i));
            int zeros = row.isZero() ? Integer.MAX_VALUE : -row.log2Ufp();
            int dropsOutAt = spec.precision().emax() - p - spec.m() * i + 1;
            g = Math.max(g, Math.min(zeros, dropsOutAt));
            f = Math.min(f, zeros);
        }
        if (g > MAX_G) {
            return Optional.empty();
        }
        int start =
                Math.min(spec.periodValue().log2Ufp() + PAPER_START_IN_PERIODS, smallRowLimit(spec, frequency, g - f));
        return Optional.of(new Extent(f, g, start - Math.floorMod(start - p - g, spec.m())));
    }

    /** The exponent at which the products of row 0 grow as large as those of the other rows. */
    private static int smallRowLimit(Spec spec, Reciprocal frequency, int spread) {
        int leadingProduct = spec.precision().p() + spec.m() + spec.n() + spread;
        int keptProduct = spec.hasDoubleLimbs() ? leadingProduct : leadingProduct - spec.limbBits();
        return keptProduct - (frequency.value().log2Ufp() + spec.n() + 1);
    }

    /** The paper's row for a scaled 2/period: its centered fractional part, or its prefixed form. */
    static Dyadic centered(Dyadic scaled) {
        return scaled.log2Ufp() < -PREFIX_ZEROS
                ? scaled.add(Dyadic.powerOfTwo(-PREFIX_ZEROS))
                : scaled.subtract(scaled.roundToMultiple(0));
    }
}
