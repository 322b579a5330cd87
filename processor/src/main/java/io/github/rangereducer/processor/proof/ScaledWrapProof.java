package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.ScaledWrap;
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
 * That a wrap which passes its tests is under 1 ulp from the true value, and inside its interval, for any unit.
 *
 * @param relativeError before the last rounding
 */
public record ScaledWrapProof(ScaledWrap kernel, double relativeError, List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The share of a result that its absolute error may be. */
    private static final double MAX_SHARE = 0x1p-58;

    /** The share of the interval's end that results stay away from. */
    private static final double END_ROOM = 0x1p-48;

    static ScaledWrapProof of(Arithmetic math, boolean isCentered, SumProof.Residual residual) throws Unproved {
        double period = Directed.power(Supplied.STEP_BITS);
        double greatest = (isCentered ? period / 2 : period) * (1 - END_ROOM);
        ScaledWrap kernel = ScaledWrap.of(math, isCentered, greatest);
        Pair u = kernel.u();
        Node steps = Node.input(TYPE, "steps");
        Map<Node, Range> ranges = new HashMap<>(residual.ranges(u));
        ranges.put(kernel.k(), new Range(0, period, 0));
        List<Size> sizes = new ArrayList<>(List.of(
                Size.variable(steps, addUp(period, residual.size())),
                Size.variable(u.lo(), residual.low()),
                Size.atMost(u.hi(), residual.high())));
        Formula length = Formula.of(steps).times(Supplied.value(kernel.unit(), sizes));
        Goal.Graded error =
                new Goal.Graded("the error", Formula.sum(kernel.y().nodes()).minus(length));
        Goal.Graded misjudged =
                new Goal.Graded("the tests' error", Formula.of(kernel.steps()).minus(Formula.of(steps)));
        Theorem scaling = Prover.prove(Obligation.graded(
                "scaled wrap",
                List.of(new Case(ranges, Supplied.pieces(kernel.unit(), exponent -> Map.of()))),
                sizes,
                Map.of(kernel.k(), Formula.of(steps).minus(Formula.sum(u.nodes()))),
                List.of(
                        error,
                        misjudged,
                        Goal.Bound.of("the low part", Formula.of(kernel.y().lo())))));

        Node unit = kernel.unit().hi();
        double[] ofResult = scaling.majorant(error)
                .inTermsOf(
                        Majorant.Shape.of(u.lo(), unit),
                        Majorant.Shape.of(steps, unit),
                        Majorant.Shape.of(unit),
                        Majorant.Shape.of());
        double[] ofTests = scaling.majorant(misjudged)
                .inTermsOf(Majorant.Shape.of(u.lo()), Majorant.Shape.of(steps), Majorant.Shape.of());
        // In steps. It bounds the absolute errors of the result and of what the tests see.
        double absolute = sumUp(
                residual.error(),
                multiplyUp(Math.max(ofResult[0], ofTests[0]), residual.low()),
                ofResult[2],
                multiplyUp(ofResult[3], Directed.power(Supplied.MAX_EXPONENT)),
                ofTests[2]);
        double least = absolute / MAX_SHARE;
        double relative = addUp(MAX_SHARE, ofResult[1]) * SAFETY;
        Unproved.unless(relative < Directed.power(-TYPE.p() - 1), "a wrap may be off by an ulp");
        Unproved.unless(Math.scalb(least, -Supplied.MAX_EXPONENT - 1) > Double.MIN_NORMAL, "a wrap may underflow");
        // The result is within 1 ulp of the truth, and the greatest that is allowed within 2 ulps of the end.
        Unproved.unless(sumUp(MAX_SHARE, ofTests[1], 3 * 0x1p-52) * SAFETY < END_ROOM, "a wrap may reach its end");
        Node size = isCentered ? kernel.steps().abs() : kernel.steps();
        Theorem guards = TestedWrapProof.guards(kernel.answer(), kernel.y(), size, kernel.threshold(), least, greatest);
        return new ScaledWrapProof(kernel, relative, List.of(scaling, guards));
    }
}
