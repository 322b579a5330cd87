package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.FrequencyProduct;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The short reduction for any frequency, where its leading product p is below {@link #LIMIT} in size.
 *
 * @param residual its bounds at the limit
 * @param slack what sin, cos and tan need after it, from p
 */
public record FrequencyProductProof(
        FrequencyProduct kernel, SumProof.Residual residual, Slack slack, List<Theorem> theorems) {
    /** In steps. Past this, the low parts of two residuals would be more than sin, cos and tan take. */
    public static final double LIMIT = 0x1p30;

    private static final Precision TYPE = Precision.DOUBLE;

    /** A tail is at most this share of its head. */
    private static final double TAIL_SHARE = 0x1p-53;

    /** A bound of {@code perStep * |p| + floor}. */
    private record Linear(double perStep, double floor) {
        double atLimit() {
            return addUp(multiplyUp(perStep, LIMIT), floor);
        }
    }

    static FrequencyProductProof of(Arithmetic math, boolean hasTail, AngleAllowance allowance) throws Unproved {
        FrequencyProduct kernel = FrequencyProduct.of(math, hasTail);
        Node head = kernel.x().get(0);
        List<Size> sizes = new ArrayList<>(List.of(Size.variable(head, maxHead(-Supplied.MAX_EXPONENT))));
        if (hasTail) {
            sizes.add(Size.relative(kernel.x().get(1), TAIL_SHARE, head));
        }
        Formula k = Formula.of(kernel.shiftedK()).minus(Formula.of(Arithmetic.rounder(TYPE)));
        Formula truth = Formula.sum(kernel.x())
                .times(Supplied.value(kernel.frequency(), sizes))
                .minus(k);
        Goal.Graded error =
                new Goal.Graded("the error", Formula.sum(kernel.u().nodes()).minus(truth));
        Goal.Graded low = new Goal.Graded("the low part", Formula.of(kernel.u().lo()));
        Goal.Bound high = Goal.Bound.of("the high part", Formula.of(kernel.u().hi()));
        Theorem theorem = Prover.prove(Obligation.graded(
                "product with the frequency",
                List.of(new Case(Map.of(), Supplied.pieces(kernel.frequency(), exponent -> ranges(kernel, exponent)))),
                sizes,
                Map.of(),
                List.of(
                        new Goal.Matches(
                                "rounding",
                                kernel.steps(),
                                head.times(kernel.frequency().hi())),
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        Goal.Bound.of("the low part", Formula.of(kernel.u().lo())),
                        high,
                        error,
                        low)));

        Linear ofError = linear(kernel, theorem.majorant(error));
        Linear ofLow = linear(kernel, theorem.majorant(low));
        SlackProof slack = SlackProof.of(
                Slack.of(math, TYPE, "slack", hasTail ? "PAIR_SLACK" : "SLACK", "allows for the product's error"),
                LIMIT,
                allowance.forReduction(ofError.perStep(), ofLow.perStep()),
                addUp(allowance.forReduction(ofError.floor(), ofLow.floor()), allowance.floor()));
        SumProof.Residual residual = new SumProof.Residual(theorem.bound(high), ofLow.atLimit(), ofError.atLimit());
        AnyPeriodProof.requireAllowed(allowance, residual, slack.max());
        return new FrequencyProductProof(kernel, residual, slack.kernel(), List.of(theorem, slack.theorem()));
    }

    /** Rounding is monotonic, so a larger head would give a p of at least the limit. */
    private static double maxHead(int frequencyExponent) {
        return Math.scalb(LIMIT, -frequencyExponent);
    }

    private static Map<Node, Range> ranges(FrequencyProduct kernel, int frequencyExponent) {
        Map<Node, Range> ranges = new HashMap<>();
        double size = maxHead(frequencyExponent);
        for (Node part : kernel.x()) {
            ranges.put(part, Range.upTo(TYPE, size));
            size *= TAIL_SHARE;
        }
        return ranges;
    }

    /** The exact product is at most SAFETY times p, or else it underflows. */
    private static Linear linear(FrequencyProduct kernel, Majorant bound) throws Unproved {
        double[] factors = bound.inTermsOf(
                Majorant.Shape.of(kernel.x().get(0), kernel.frequency().hi()), Majorant.Shape.of());
        return new Linear(multiplyUp(factors[0], SAFETY), addUp(factors[1], multiplyUp(factors[0], Double.MIN_NORMAL)));
    }
}
