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
import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.kernel.TestedWrap;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * That a wrap which passes its tests is under 1 ulp from the true value. That value then lies strictly between the
 * result's neighbours, so it is inside the interval, and the right multiple of the period was taken.
 *
 * @param relativeError before the last rounding
 */
public record TestedWrapProof(TestedWrap kernel, double relativeError, List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The share of a result that its absolute error may be. */
    private static final double MAX_SHARE = 0x1p-58;

    /** Keeps underflow out of the last rounding. */
    private static final double LEAST_THRESHOLD = 0x1p-960;

    static TestedWrapProof of(Arithmetic math, Spec spec, TestedWrap.Window window, SumProof.Residual residual)
            throws Unproved {
        TestedWrap kernel = TestedWrap.of(math, window);
        Pair u = kernel.u();
        Node steps = Node.input(TYPE, "steps");
        double maxK = Directed.power(spec.n() + 1);
        Map<Node, Range> ranges = new HashMap<>(residual.ranges(u));
        ranges.put(kernel.k(), new Range(0, maxK, 0));
        Goal.Graded error = new Goal.Graded(
                "the error",
                Formula.sum(kernel.y().nodes()).minus(Formula.of(steps).times(window.unit())));
        Theorem scaling = Prover.prove(Obligation.graded(
                "tested wrap",
                List.of(Case.of(ranges)),
                List.of(
                        Size.variable(steps, addUp(maxK, residual.size())),
                        Size.variable(u.lo(), residual.low()),
                        Size.atMost(u.hi(), residual.high())),
                Map.of(kernel.k(), Formula.of(steps).minus(Formula.sum(u.nodes()))),
                List.of(
                        error,
                        Goal.Bound.of("the low part", Formula.of(kernel.y().lo())))));
        double[] factors = scaling.majorant(error)
                .inTermsOf(Majorant.Shape.of(u.lo()), Majorant.Shape.of(steps), Majorant.Shape.of());
        double absolute = sumUp(
                multiplyUp(residual.error(), window.unit().absUp()),
                multiplyUp(factors[0], residual.low()),
                factors[2]);
        double relative =
                addUp(MAX_SHARE, Directed.divideUp(factors[1], window.unit().absDown())) * SAFETY;
        Unproved.unless(relative < Directed.power(-TYPE.p() - 1), "a wrap may be off by an ulp");
        Node sum = kernel.answer().result();
        Theorem guards = guards(
                kernel.answer(),
                kernel.y(),
                window.isCentered() ? sum.abs() : sum,
                kernel.threshold(),
                Math.max(absolute / MAX_SHARE, LEAST_THRESHOLD),
                TYPE.below(window.end()).toDouble());
        return new TestedWrapProof(kernel, relative, List.of(scaling, guards));
    }

    /** That an answer is y, rounded, and stands only if a size is from {@code least} to {@code greatest}. */
    static Theorem guards(Answer answer, Pair y, Node size, Node threshold, double least, double greatest)
            throws Unproved {
        List<Goal> goals = new ArrayList<>(AnswerGoals.of(
                "guards",
                answer,
                y.hi().plus(y.lo()),
                List.of(threshold.is(Op.AT_MOST, size), size.is(Op.AT_MOST, Node.literal(TYPE, greatest)))));
        goals.add(new Goal.Covers("the threshold", Formula.of(threshold), List.of(Formula.of(Dyadic.of(least)))));
        List<Size> anyVariable = List.of(Size.variable(Node.input(TYPE, "unused"), 1));
        return Prover.prove(Obligation.graded("tested wrap's guards", List.of(), anyVariable, Map.of(), goals));
    }
}
