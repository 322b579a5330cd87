package io.github.rangereducer.processor.table;

import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Layout;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/**
 * The Payne-Hanek table. For x in row j, x / step is x * 2^(-m j) * (D0 + D1 + ...) modulo 2^(n+1), but for the tail.
 *
 * <p>Row 0 takes every small input unscaled. The other rows are scaled so that their inputs land in its top m binades.
 */
public record Table(Extent extent, List<Row> rows, int bytes) {
    /** Bits of x/step below 2^-300 are left to the tail, which keeps subnormal limbs out of a binary64 table. */
    private static final int KEPT_BITS = 300;

    public Table {
        rows = List.copyOf(rows);
    }

    public static Table of(Spec spec, Reciprocal frequency, Extent extent) {
        Reciprocal alpha = frequency.scale(spec.n() + 1);
        Precision input = spec.precision();
        List<Row> rows = new ArrayList<>();
        rows.add(row(spec, alpha, input.etiny(), extent.firstExponent() - 1, 0));
        for (int first = extent.firstExponent(); first <= input.emax(); first += spec.m()) {
            Reciprocal equivalent =
                    new Reciprocal(representative(spec, extent, alpha.value(), first), alpha.uncertainty());
            int shift = spec.m() * rows.size();
            rows.add(row(spec, equivalent.scale(shift), first, Math.min(first + spec.m() - 1, input.emax()), shift));
        }
        return new Table(
                extent, rows, rows.size() * spec.limbs() * spec.arithmetic().bytes());
    }

    /** Alpha plus a multiple of 2^quantum, which changes x * alpha by whole periods for every x from 2^first up. */
    private static Dyadic representative(Spec spec, Extent extent, Dyadic alpha, int first) {
        int quantum = spec.n() + spec.precision().p() - first;
        if (spec.layout() == Layout.CENTERED) {
            int unit = quantum + extent.g();
            return Extent.centered(alpha.scale(-unit)).scale(unit);
        }
        Dyadic scaled = alpha.scale(-quantum);
        return scaled.subtract(Dyadic.of(scaled.floor())).add(Dyadic.ONE).scale(quantum);
    }

    private static Row row(Spec spec, Reciprocal value, int first, int last, int shift) {
        Precision type = spec.arithmetic();
        List<Dyadic> limbs = new ArrayList<>();
        if (shift == 0 && !spec.hasDoubleLimbs()) {
            // The kernel drops x_r * D0 as whole periods, and a small x has none.
            limbs.add(Dyadic.ZERO);
        }
        Dyadic kept = value.value().roundToMultiple(shift - last - KEPT_BITS);
        Dyadic sum = Dyadic.ZERO;
        while (limbs.size() < spec.limbs()) {
            Dyadic limb = type.round(kept.subtract(sum), limbs.size() == spec.limbs() - 1 ? type.p() : spec.limbBits());
            limbs.add(limb);
            sum = sum.add(limb);
        }
        double tail = value.value().subtract(sum).abs().add(value.uncertainty()).absUp();
        return new Row(first, last, shift, limbs, tail);
    }

    /** The largest error in x/step that truncation causes. */
    public double truncationError() {
        return rows.stream().mapToDouble(Row::truncationError).max().orElseThrow();
    }
}
