package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The paper's guarded reduction, for every row that the library can supply at run time. */
public final class SuppliedRows extends Contract {
    private static final Precision TYPE = Precision.DOUBLE;

    private final Residue.Bounds bounds;
    private final Routine byRow;

    public SuppliedRows(Context context) throws Unproved {
        super(context);
        require(context.isRunTime() && spec.limbs() == Supplied.LIMBS, "only the library supplies rows");
        Reduction kernel = Reduction.of(math, spec, new ReductionOptions(true, OptionalInt.empty(), false));
        Node rest = Node.input(TYPE, "rest");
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
            binades.add(Case.Piece.of(exponent, kernel.xr(), Range.binade(TYPE, exponent, 0)));
        }
        Theorem theorem = prove(Obligation.of(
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
        bounds = Residue.Bounds.of(
                sumUp(theorem.bound(high), theorem.bound(low), theorem.bound(error)),
                theorem.bound(low),
                theorem.bound(error));
        byRow = byRow(kernel);
    }

    private Routine byRow(Reduction kernel) {
        List<Node> given = Graph.concat(List.of(kernel.xr()), kernel.limbs());
        List<Node> inputs = Plumbing.inputsLike(given);
        Kernel.Use use = apply(
                bind(given, inputs),
                kernel.shiftedK(),
                kernel.u().hi(),
                kernel.u().lo());
        Routine residual = Routine.of(
                "residual",
                "Payne and Hanek's reduction of a scaled input by the limbs of its row.",
                inputs,
                Plumbing.reduction(
                        Plumbing.lowBits(use.of(kernel.shiftedK())),
                        use.of(kernel.u().nodes())));

        int fractionBits = TYPE.p() - 1;
        Node x = Node.input(Type.DOUBLE, "x");
        Node bits = Plumbing.toBits(x).named("bits");
        int rowShift = fractionBits + Integer.numberOfTrailingZeros(Supplied.ROW_EXPONENTS);
        Node row = Node.of(Op.SIZE_BITS, bits)
                .shift(Op.SHIFT_RIGHT, rowShift)
                .to(Type.INT)
                .named("row");
        Node shift = row.with(Op.MULTIPLY, Supplied.ROW_EXPONENTS)
                .with(Op.SUBTRACT, TYPE.emax() + Supplied.SCALED_EXPONENT)
                .named("shift", "x is the scaled input times 2 to this power");
        Node scaled = plumbing.fromBits(bits.minus(shift.to(Type.LONG).shift(Op.SHIFT_LEFT, fractionBits)));
        List<Node> arguments = new ArrayList<>();
        Node isAbnormal = Node.of(
                Op.OR, plumbing.isInfiniteOrNaN(bits), plumbing.isBelow(bits, plumbing.literal(Double.MIN_NORMAL)));
        arguments.add(Node.select(isAbnormal, plumbing.literal(Double.NaN), scaled));
        for (int j = 0; j < Supplied.LIMBS; j++) {
            arguments.add(SupportCall.inherited("limb", Type.DOUBLE, List.of(row, shift, Plumbing.integer(j))));
        }
        return Routine.of(
                "byRow",
                "The whole steps in a large x, and the residual, which is NaN unless x is normal.",
                List.of(x),
                residual.call(arguments));
    }

    public Residue of(Argument x) {
        Node reduced = byRow.call(x.as(Argument.Form.VALUE)).named("reduced");
        Pair rest = new Pair(reduced.part(1), reduced.part(2));
        return residue(
                x, List.of(), Residue.Steps.fractions(Supplied.STEP_BITS), reduced.part(0), rest, bounds, "ROW_");
    }
}
