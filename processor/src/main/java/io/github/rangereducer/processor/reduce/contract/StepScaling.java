package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.reduce.StepScale;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns a residue in steps, or in ticks, into the units of x. A rest of zeros stays so. */
public final class StepScaling extends Contract {
    private final Residue like;
    private final StepScale scale;
    private final Residue.Bounds bounds;

    /** It is proved for residues like this one, whose unit has the name. */
    public StepScaling(Context context, String unit, Residue like) throws Unproved {
        super(context);
        this.like = like;
        Residue.Steps steps = like.steps();
        Dyadic perStep = Dyadic.powerOfTwo(steps.step().log2Ufp());
        require(steps.equals(new Residue.Steps(spec.n() + 1, perStep, false)), "a residue counts other steps");
        // The period's own error is counted for one step.
        require(like.bounds().size().max() <= perStep.toDouble(), "a residue is longer than a step");
        Dyadic length = spec.step().scale(-perStep.log2Ufp());
        scale = StepScale.of(math, unit, length);
        requireNaNsToReach(scale.y().nodes(), scale.u().nodes());
        bounds = scaled(like.bounds().flat(), length);
    }

    public Residue inUnits(Residue residue) {
        require(
                residue.steps().equals(like.steps()) && residue.bounds().isWithin(like.bounds()),
                "a scaling is for other residues");
        Kernel.Use use = apply(
                bind(scale.u().nodes(), residue.rest().nodes()),
                scale.y().hi(),
                scale.y().lo());
        return derived(
                residue,
                Residue.Steps.inUnits(spec),
                new Pair(use.of(scale.y().hi()), use.of(scale.y().lo())),
                bounds);
    }

    private Residue.Bounds scaled(Residue.Bounds given, Dyadic step) throws Unproved {
        Pair u = scale.u();
        Goal.Bound error = Goal.Bound.of(
                "the error",
                Formula.sum(scale.y().nodes()).minus(Formula.sum(u.nodes()).times(step)));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(scale.y().lo()));
        List<Goal> goals = new ArrayList<>(List.of(error, low));
        boolean onlyShifts = step.compareTo(Dyadic.powerOfTwo(step.log2Ufp())) == 0;
        if (onlyShifts) {
            // Such a product rounds only if it underflows, which the ranges cannot say.
            Node power = Node.literal(Type.DOUBLE, step.toDouble());
            goals.add(new Goal.Matches("scaling", scale.y().hi(), u.hi().times(power)));
            goals.add(new Goal.Matches("scaling", scale.y().lo(), u.lo().times(power)));
        }
        Theorem theorem = prove(Obligation.of("scaling by the step", List.of(Case.of(given.ranges(u))), goals));
        List<Goal> zeros = new ArrayList<>();
        scale.y().nodes().forEach(part -> zeros.add(Goal.Bound.zero("a scaled zero", Formula.of(part))));
        prove(Obligation.of(
                "scaling of zero", List.of(Case.of(Map.of(u.hi(), Range.ZERO, u.lo(), Range.ZERO))), zeros));

        double total = sumUp(
                multiplyUp(given.error().max(), step.absUp()),
                onlyShifts ? Double.MIN_VALUE : theorem.bound(error),
                spec.step().scale(1 - Spec.CONSTANT_BITS).absUp());
        return Residue.Bounds.of(addUp(multiplyUp(given.size().max(), step.absUp()), total), theorem.bound(low), total);
    }
}
