package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/** With a rational period, an exact multiple of the step must give exactly zero, although the table is truncated. */
final class Flush {
    private Flush() {}

    /**
     * The least power c such that adding x_r * 2^c absorbs what a kernel leaves at a multiple of the step. It is empty
     * if the kernel leaves nothing. {@link #prove} confirms the choice.
     */
    static OptionalInt power(Spec spec, ReductionGoals plain) throws Unproved {
        Goal.Bound high =
                Goal.Bound.of("the high part", Formula.of(plain.kernel().u().hi()));
        Obligation obligation = plain.atMultiples(List.of(plain.stepError, high));
        Theorem theorem = Prover.prove(obligation);
        double[] errors = theorem.bounds(plain.stepError);
        double[] highs = theorem.bounds(high);
        int p = spec.arithmetic().p();
        int power = Integer.MIN_VALUE;
        int index = 0;
        for (Case row : obligation.cases()) {
            for (Case.Piece piece : row.pieces()) {
                // Parts that cancel each other are not yet zero.
                double residue = Math.max(errors[index], Math.scalb(highs[index], -p));
                index++;
                if (residue > 0) {
                    // The rounded residue must stay under a quarter of the addend's ulp.
                    Range xr = Objects.requireNonNull(
                            piece.ranges().get(plain.kernel().xr()));
                    int above = Directed.log2Ufp(residue * Directed.SAFETY) - Directed.log2Ufp(xr.lower());
                    power = Math.max(power, above + p + 2);
                }
            }
        }
        // A smaller constant would round to zero.
        int least = spec.arithmetic().etiny();
        return power == Integer.MIN_VALUE ? OptionalInt.empty() : OptionalInt.of(Math.max(power, least));
    }

    static Theorem prove(ReductionGoals goals) throws Unproved {
        List<Goal> zeros = new ArrayList<>();
        for (Node part :
                Graph.concat(goals.kernel().u().nodes(), goals.kernel().y().nodes())) {
            zeros.add(Goal.Bound.zero("the residual at a multiple of the step", Formula.of(part)));
        }
        return Prover.prove(goals.atMultiples(zeros));
    }
}
