package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.reduce.LongPhase;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Reciprocal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The reduction of any long in floating point alone, which a vector loop can do. */
public final class PhaseReduction extends Contract {
    private final Residue.Steps steps;
    private final LongPhase kernel;
    private final Residue.Bounds bounds;
    private final double maxCount;

    public PhaseReduction(Context context, Residue.Steps steps) throws Unproved {
        super(context);
        requireFixedPeriod();
        require(steps.step().equals(Dyadic.ONE), "a phase leaves a fraction of a step");
        this.steps = steps;
        Reciprocal frequency = Reciprocal.of(spec.period(), Spec.CONSTANT_BITS);
        kernel = LongPhase.of(math, frequency.value(), steps);

        // x is the sum of its digits, each times its worth. Whole periods of that worth do not count.
        Map<Node, Range> ranges = new HashMap<>();
        Formula truth = Formula.of(Dyadic.of(steps.isShifted() ? 0.5 : 0)).minus(Formula.of(kernel.k()));
        for (int j = 0; j < kernel.digits().size(); j++) {
            Node digit = kernel.digits().get(j);
            ranges.put(digit, new Range(0, Directed.power(Parts.DIGIT_BITS), 0));
            Dyadic turns = frequency.value().scale(j * Parts.DIGIT_BITS);
            truth = truth.plus(Formula.of(digit)
                    .times(turns.subtract(turns.roundToMultiple(0)).scale(steps.stepBits())));
        }
        Goal.Bound count = Goal.Bound.of("the count", Formula.of(kernel.k()));
        Goal.Bound size = Goal.Bound.of("the residual", truth);
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
        Theorem theorem = prove(Obligation.of(
                "phase of a long",
                List.of(Case.of(ranges)),
                List.of(
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        ShiftedInteger.goal(kernel.shiftedK(), kernel.k()),
                        count,
                        size,
                        error,
                        low)));

        // The digits' sizes, each times its weight, add up to under 2^64.
        double ofConstants =
                frequency.uncertainty().scale(Long.SIZE + 1 + steps.stepBits()).absUp();
        double total = addUp(theorem.bound(error), ofConstants);
        bounds = Residue.Bounds.of(addUp(theorem.bound(size), total), theorem.bound(low), total);
        maxCount = theorem.bound(count);
    }

    public Residue of(Argument x) {
        Kernel.Use use = apply(
                bind(kernel.digits(), new Parts(context).digits(x)),
                kernel.shiftedK(),
                kernel.k(),
                kernel.y().hi(),
                kernel.y().lo());
        Pair rest = new Pair(use.of(kernel.y().hi()), use.of(kernel.y().lo()));
        Residue.Count count = new Residue.Count(use.of(kernel.shiftedK()), use.of(kernel.k()), maxCount);
        return residue(x, List.of(), steps, count, rest, bounds, "PHASE_");
    }
}
