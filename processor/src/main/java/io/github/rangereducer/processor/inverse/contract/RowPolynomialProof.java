package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.divideUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.RowPolynomial;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How near a kernel comes to the arcsine plus a base, in each row of {@link ArcsineTable}. */
final class RowPolynomialProof {
    private static final Precision TYPE = Precision.DOUBLE;

    /** In right angles, the arcsine of x is at least this times x. */
    private static final double LEAST_SLOPE = 0.625;

    private static final double ANY_RESIDUAL = Double.POSITIVE_INFINITY;

    private RowPolynomialProof() {}

    /** For the coefficients of any row, and the exact offset of an x within the span. */
    static Estimate of(RowPolynomial kernel, ArcsineTable table, Node offset, List<List<Node>> coefficients)
            throws Unproved {
        Node rest = Node.input(TYPE, "rest");
        List<ArcsineTable.Expansion> rows = table.rows();
        List<Case.Piece> pieces = new ArrayList<>();
        for (ArcsineTable.Expansion row : rows.subList(1, rows.size())) {
            pieces.add(new Case.Piece(
                    0, ranges(row, coefficients, offset, Range.upTo(TYPE, row.reach()), rest), ANY_RESIDUAL));
        }
        // The first row's angle falls to zero with the offset, so it takes a piece for each binade.
        ArcsineTable.Expansion first = rows.get(0);
        for (int exponent = Span.of(TYPE).least(); Directed.power(exponent) <= first.reach(); exponent++) {
            Range size = Range.binade(TYPE, exponent, 0).atMost(first.reach());
            pieces.add(new Case.Piece(exponent, ranges(first, coefficients, offset, size, rest), ANY_RESIDUAL));
        }

        Formula truth = Estimate.polynomial(coefficients, Formula.of(offset)).plus(Formula.of(rest));
        Node leading = coefficients.get(0).get(0);
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.value()).minus(truth));
        Goal.Bound low = Goal.Bound.of("the low part", Estimate.lowOf(kernel.value()));
        Goal.Bound change = Goal.Bound.of("the change along a row", truth.minus(Formula.of(leading)));
        Theorem theorem = Prover.prove(
                Obligation.of("row of the arcsine", List.of(new Case(Map.of(), pieces)), List.of(error, low, change))
                        .multipliedOut());

        double[] least = theorem.bounds(change);
        for (int i = 0; i < least.length; i++) {
            Map<Node, Range> ranges = pieces.get(i).ranges();
            least[i] = i < rows.size() - 1
                    ? Directed.subtractDown(
                            Objects.requireNonNull(ranges.get(leading)).lower(), least[i])
                    : LEAST_SLOPE * Objects.requireNonNull(ranges.get(offset)).lower();
            Unproved.unless(least[i] > 0, "a row's angle may be zero");
        }
        Map<Node, Range> atZero = ranges(first, coefficients, offset, Range.ZERO, rest);
        return new Estimate(
                kernel.value(),
                share(theorem.bounds(error), least),
                share(theorem.bounds(low), least),
                Arrays.stream(least).min().orElseThrow(),
                2,
                List.of(theorem, Estimate.vanishes("zero row of the arcsine", atZero, kernel.value())));
    }

    private static Map<Node, Range> ranges(
            ArcsineTable.Expansion row, List<List<Node>> coefficients, Node offset, Range size, Node rest) {
        Map<Node, Range> ranges = new HashMap<>();
        for (int power = 0; power < coefficients.size(); power++) {
            for (int part = 0; part < coefficients.get(power).size(); part++) {
                Dyadic value = row.coefficients().get(power).get(part);
                ranges.put(coefficients.get(power).get(part), Range.of(value));
            }
        }
        ranges.put(offset, size);
        ranges.put(rest, Range.upTo(TYPE, row.errorUpTo(size.upper())));
        return ranges;
    }

    private static double share(double[] bounds, double[] least) {
        double share = 0;
        for (int i = 0; i < bounds.length; i++) {
            share = Math.max(share, divideUp(bounds[i], least[i]));
        }
        return share;
    }
}
