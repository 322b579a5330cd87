package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Bound;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Factor;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.FrequencyProduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The product of a double or a pair with the frequency, where the leading product p is below a limit in size. */
public final class ProductReduction extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    /** A tail is at most this share of its head. */
    private static final double TAIL_SHARE = 0x1p-53;

    private final Residue.Steps steps;
    private final double limit;
    private final Factor frequency;
    private final FrequencyProduct kernel;
    private final double maxCount;
    private final Bound size;
    private final Bound low;
    private final Bound error;

    /** The rest is a fraction of a step, from 0 to about 1 if it is floored. p must be below 2^limitBits steps. */
    public ProductReduction(Context context, Residue.Steps steps, int limitBits, boolean hasTail, boolean isFloored)
            throws Unproved {
        super(context);
        require(steps.step().equals(Dyadic.ONE), "a product leaves a fraction of a step");
        this.steps = steps;
        limit = Directed.power(limitBits);
        frequency = new Supplied(context).frequency(steps.stepBits());
        kernel = FrequencyProduct.of(math, hasTail, steps.isShifted(), isFloored);
        require(kernel.x().size() == (hasTail ? 2 : 1), "a product has other parts than its argument");

        Node head = kernel.x().get(0);
        List<Size> sizes = new ArrayList<>(List.of(Size.variable(head, maxHead(frequency.leastExponent()))));
        if (hasTail) {
            sizes.add(Size.relative(kernel.x().get(1), TAIL_SHARE, head));
        }
        Formula k = Formula.of(kernel.k()).minus(Formula.of(Dyadic.of(steps.isShifted() ? 0.5 : 0)));
        Goal.Bound count = Goal.Bound.of("the count", Formula.of(kernel.k()));
        Formula truth = Formula.sum(kernel.x())
                .times(frequency.assume(kernel.frequency(), sizes))
                .minus(k);
        Goal.Graded ofError =
                new Goal.Graded("the error", Formula.sum(kernel.u().nodes()).minus(truth));
        Goal.Graded ofLow =
                new Goal.Graded("the low part", Formula.of(kernel.u().lo()));
        Goal.Bound high = Goal.Bound.of("the high part", Formula.of(kernel.u().hi()));
        Theorem theorem = prove(Obligation.graded(
                "product with the frequency",
                List.of(new Case(Map.of(), frequency.pieces(kernel.frequency(), this::ranges))),
                sizes,
                Map.of(),
                List.of(
                        new Goal.Matches(
                                "rounding",
                                kernel.steps(),
                                head.times(kernel.frequency().hi())),
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        ShiftedInteger.goal(kernel.shiftedK(), kernel.k()),
                        count,
                        Goal.Bound.of("the low part", Formula.of(kernel.u().lo())),
                        high,
                        ofError,
                        ofLow)));
        error = linear(theorem.majorant(ofError));
        low = linear(theorem.majorant(ofLow));
        maxCount = theorem.bound(count);
        double maxSize = sumUp(theorem.bound(high), low.max(), error.max());
        size = steps.isShifted() || isFloored ? Bound.of(maxSize) : nearZero(maxSize);
    }

    /** A p below a quarter has no whole step, and any other is a good share of the greatest rest. */
    private Bound nearZero(double maxSize) throws Unproved {
        Case small = Case.of(Map.of(kernel.steps(), Range.upTo(TYPE, 0.25)));
        Goal stays = Goal.Bound.zero("the count of a small product", Formula.of(kernel.k()));
        prove(Obligation.of("small product with the frequency", List.of(small), List.of(stays)));
        Bound anySize = new Bound(Math.max(SAFETY, 4 * maxSize), Double.MIN_NORMAL, 0).plus(error);
        return new Bound(anySize.perGauge(), anySize.floor(), maxSize);
    }

    /** Rounding is monotonic, so a larger head would give a p of at least the limit. */
    private double maxHead(int frequencyExponent) {
        return Math.scalb(limit, -frequencyExponent);
    }

    private Map<Node, Range> ranges(int frequencyExponent) {
        Map<Node, Range> ranges = new HashMap<>();
        double most = maxHead(frequencyExponent);
        for (Node part : kernel.x()) {
            ranges.put(part, Range.upTo(TYPE, most));
            most *= TAIL_SHARE;
        }
        return ranges;
    }

    /** The exact product is at most SAFETY times p, or else it underflows. */
    private Bound linear(Majorant bound) throws Unproved {
        double[] factors = bound.inTermsOf(
                Majorant.Powers.of(kernel.x().get(0), kernel.frequency().hi()), Majorant.Powers.of());
        return Bound.linear(
                multiplyUp(factors[0], SAFETY), addUp(factors[1], multiplyUp(factors[0], Double.MIN_NORMAL)), limit);
    }

    /** Takes one double, or with a tail a long or a pair. */
    public Residue of(Argument x) {
        boolean hasTail = kernel.x().size() == 2;
        List<Node> parts = hasTail ? new Parts(context).headAndTail(x).nodes() : List.of(x.value());
        Map<Node, Node> values = bind(kernel.x(), parts);
        values.putAll(frequency.bind(kernel.frequency()));
        Kernel.Use use = apply(
                values,
                kernel.steps(),
                kernel.shiftedK(),
                kernel.k(),
                kernel.u().hi(),
                kernel.u().lo());
        Node p = use.of(kernel.steps());
        Node most = plumbing.limit(
                steps.stepBits() == 0 ? "TURNS_LIMIT" : "PRODUCT_LIMIT",
                limit,
                "The product with the frequency is proved below this.");
        return residue(
                x,
                List.of(below(Plumbing.toBits(p), p, most)),
                steps,
                new Residue.Count(use.of(kernel.shiftedK()), use.of(kernel.k()), maxCount),
                new Pair(use.of(kernel.u().hi()), use.of(kernel.u().lo())),
                new Residue.Bounds(Optional.of(p), limit, size, low, error),
                (steps.isShifted() ? "SHIFTED_" : "") + (hasTail ? "PAIR_" : ""));
    }
}
