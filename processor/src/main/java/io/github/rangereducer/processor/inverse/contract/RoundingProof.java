package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.power;

import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.ScaledEnds;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Factor;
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
 * That the true angle times the unit lies between two ends, before they round. If they round alike, that is the nearest
 * value.
 *
 * @param margin what the kernel's input of that name must be. It bounds the error of an end without it, as a share of
 *     the result.
 */
record RoundingProof(ScaledEnds ends, double margin, List<Theorem> theorems) {
    /** The unit and the margin are inputs. The factor has the facts of the unit. */
    static RoundingProof of(Arithmetic math, Precision format, Estimate angle, Factor factor, Pair unit, Node margin)
            throws Unproved {
        ScaledEnds ends = ScaledEnds.of(math, format, angle.parts(), unit, margin);
        Node truth = Node.input(Type.DOUBLE, "truth");
        double maxMargin = power(-format.p() - 7);
        List<Size> sizes = new ArrayList<>(
                List.of(Size.between(truth, angle.least(), angle.greatest()), Size.atMost(margin, maxMargin)));
        Map<Node, Formula> definitions = new HashMap<>();
        angle.assume(truth, sizes, definitions);
        Formula result = Formula.of(truth).times(factor.assume(unit, sizes));
        Formula shift = Formula.of(truth).times(Formula.of(unit.hi())).times(Formula.of(margin));
        List<Goal.Graded> goals = List.of(
                new Goal.Graded("the outer end", unrounded(ends.outer(), format).minus(result.plus(shift))),
                new Goal.Graded("the inner end", unrounded(ends.inner(), format).minus(result.minus(shift))));
        Theorem theorem =
                Prover.prove(Obligation.graded("rounding test", List.of(), sizes, definitions, List.copyOf(goals)));
        double needed = 0;
        for (Goal.Graded goal : goals) {
            double[] factors = theorem.majorant(goal).inTermsOf(Powers.of(truth, unit.hi()), Powers.of(truth));
            needed = Math.max(needed, addUp(factors[0], divideUp(factors[1], power(factor.leastExponent()))));
        }
        Unproved.unless(needed <= maxMargin, "an angle may be too far off to round");

        Map<Node, Range> atZero = new HashMap<>(Map.of(margin, Range.upTo(Precision.DOUBLE, maxMargin)));
        unit.nodes()
                .forEach(part -> atZero.put(part, Range.upTo(Precision.DOUBLE, power(factor.greatestExponent() + 1))));
        angle.assume(atZero, true);
        Theorem zero = Estimate.vanishes("zero result", atZero, List.of(ends.outer(), ends.inner()));
        return new RoundingProof(ends, needed, angle.and(theorem, zero));
    }

    private static Formula unrounded(Node end, Precision format) throws Unproved {
        Unproved.unless(end.type().equals(Type.of(format)), "an end may not be rounded to the format");
        return new Formula.Unrounded(end);
    }
}
