package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.ResidualSum;
import io.github.rangereducer.processor.kernel.StepScale;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The reduction of a wide argument, as the sum of its parts' reductions by the table.
 *
 * @param inSteps what is known of the sum's residual
 * @param scaleError what scaling that by the step adds to its error, in the units of x
 * @param scaledLow bounds the low part after that
 */
public record SumProof(
        ResidualSum kernel,
        StepScale scale,
        Residual inSteps,
        double scaleError,
        double scaledLow,
        List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Bounds on a residual in two parts: on each part's size, and on the error of their sum. */
    public record Residual(double high, double low, double error) {
        /** Bounds the residual, true or computed. */
        double size() {
            return sumUp(high, low, error);
        }

        /** Bounds either of two. */
        Residual max(Residual other) {
            return new Residual(Math.max(high, other.high), Math.max(low, other.low), Math.max(error, other.error));
        }

        Map<Node, Range> ranges(Pair u) {
            return Map.of(u.hi(), upTo(high), u.lo(), upTo(low));
        }

        private static Range upTo(double size) {
            return Range.upTo(TYPE, size).atMost(size);
        }

        static Residual of(ReductionProof reduction) {
            double low = reduction.max(ReductionProof.Cell::stepLow);
            return new Residual(sumUp(reduction.maxResidual(), reduction.stepError(), low), low, reduction.stepError());
        }
    }

    static SumProof of(Arithmetic math, Spec spec, ReductionProof reduction, ResidualSum kernel) throws Unproved {
        return of(math, spec, Residual.of(reduction), kernel);
    }

    /** The same, for any reduction whose residuals keep these bounds. */
    static SumProof of(Arithmetic math, Spec spec, Residual each, ResidualSum kernel) throws Unproved {
        Map<Node, Range> ranges = new HashMap<>();
        kernel.residuals().forEach(residual -> ranges.putAll(each.ranges(residual)));
        Formula carry = Formula.of(kernel.shiftedCarry()).minus(Formula.of(Arithmetic.rounder(TYPE)));
        Formula truth = Formula.sum(kernel.kernel().inputs()).minus(carry);
        Goal.Bound high = Goal.Bound.of("the high part", Formula.of(kernel.u().hi()));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.u().lo()));
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.u().nodes()).minus(truth));
        Theorem sum = Prover.prove(Obligation.of(
                "sum of residuals",
                List.of(Case.of(ranges)),
                List.of(new Goal.HoldsInteger(kernel.shiftedCarry()), high, low, error)));
        Residual inSteps = new Residual(
                sum.bound(high),
                sum.bound(low),
                addUp(multiplyUp(kernel.residuals().size(), each.error()), sum.bound(error)));
        Unproved.unless(inSteps.size() < 1, "k may be off by half a step or more");

        StepScale scale = StepScale.of(math, spec);
        Goal.Bound scaleError = Goal.Bound.of(
                "the error",
                Formula.sum(scale.y().nodes())
                        .minus(Formula.sum(scale.u().nodes()).times(spec.step())));
        Goal.Bound scaledLow =
                Goal.Bound.of("the low part", Formula.of(scale.y().lo()));
        List<Goal> goals = new ArrayList<>(List.of(scaleError, scaledLow));
        boolean onlyShifts = StepScale.isPowerOfTwo(spec.step());
        if (onlyShifts) {
            // Such a product rounds only if it underflows, which the ranges cannot say.
            Node step = Node.literal(TYPE, spec.step().toDouble());
            goals.add(new Goal.Matches("scaling", scale.y().hi(), scale.u().hi().times(step)));
            goals.add(new Goal.Matches("scaling", scale.y().lo(), scale.u().lo().times(step)));
        }
        Theorem scaling =
                Prover.prove(Obligation.of("scaling by the step", List.of(Case.of(inSteps.ranges(scale.u()))), goals));
        double stepUncertainty = spec.step().scale(1 - Spec.CONSTANT_BITS).absUp();
        return new SumProof(
                kernel,
                scale,
                inSteps,
                addUp(onlyShifts ? Double.MIN_VALUE : scaling.bound(scaleError), stepUncertainty),
                scaling.bound(scaledLow),
                List.of(sum, scaling, Prover.prove(atZero(scale))));
    }

    /** A multiple of the step gives zeros, and no bound on an error says that they stay zeros. */
    private static Obligation atZero(StepScale scale) {
        Pair u = scale.u();
        List<Goal> zeros = new ArrayList<>();
        scale.y().nodes().forEach(part -> zeros.add(Goal.Bound.zero("a scaled zero", Formula.of(part))));
        return Obligation.of(
                "scaling of zero", List.of(Case.of(Map.of(u.hi(), Range.ZERO, u.lo(), Range.ZERO))), zeros);
    }

    /** The error after scaling, of a residual that has this error in steps and parts no larger than the sum's. */
    double errorInUnits(Spec spec, double stepError) {
        return addUp(multiplyUp(stepError, spec.step().absUp()), scaleError);
    }
}
