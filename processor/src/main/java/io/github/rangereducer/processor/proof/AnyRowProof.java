package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The paper's guarded reduction, for every row that the library can supply. */
public record AnyRowProof(Reduction kernel, SumProof.Residual residual, Theorem theorem) {
    static AnyRowProof of(Arithmetic math, Spec spec) throws Unproved {
        Precision type = Precision.DOUBLE;
        Reduction kernel = Reduction.of(math, spec, new Reduction.Options(true, OptionalInt.empty(), false));
        Node rest = Node.input(type, "rest");
        Formula truth = Formula.of(kernel.xr())
                .times(Formula.sum(Graph.concat(kernel.limbs(), List.of(rest))))
                .minus(Formula.sum(List.of(kernel.periods(), kernel.k())));
        Goal.Bound high = Goal.Bound.of("the high part", Formula.of(kernel.u().hi()));
        Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.u().lo()));
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(kernel.u().nodes()).minus(truth));
        List<Case.Piece> binades = new ArrayList<>();
        for (int i = 0; i < Supplied.ROW_EXPONENTS; i++) {
            int exponent = Supplied.SCALED_EXPONENT + i;
            binades.add(Case.Piece.of(exponent, kernel.xr(), Range.binade(type, exponent, 0)));
        }
        Theorem theorem = Prover.prove(Obligation.of(
                "reduction by any row",
                List.of(new Case(Supplied.row(kernel.limbs(), rest), binades)),
                List.of(
                        new Goal.Multiple(kernel.xr(), 0, "moving a row by whole periods may change the result"),
                        new Goal.Multiple(kernel.periods(), Supplied.STEP_BITS, "part of a period may be dropped"),
                        new Goal.HoldsInteger(kernel.shiftedK()),
                        ShiftedInteger.goal(kernel.shiftedK(), kernel.k()),
                        high,
                        low,
                        error)));
        return new AnyRowProof(
                kernel, new SumProof.Residual(theorem.bound(high), theorem.bound(low), theorem.bound(error)), theorem);
    }
}
