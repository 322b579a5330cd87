package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;
import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.kernel.FloorReduction;
import io.github.rangereducer.processor.kernel.ShortMod;
import io.github.rangereducer.processor.kernel.ShortMod.Window;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Ends;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * That a short {@code mod} which passes its test is inside its interval, and within a relative error before it rounds.
 *
 * @param limit no x of this size or more passes
 */
public record ShortModProof(ShortMod kernel, double limit, List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** The window's share that is left out at each end. It is far above the test's own roundings. */
    private static final double GAP = 0x1p-42;

    /** Beyond so many binades of periods, few results would pass. */
    private static final int BINADES = 49;

    static ShortModProof of(Arithmetic math, Spec spec, Ends ends, double relativeError) throws Unproved {
        FloorReduction reduction = FloorReduction.of(math, spec.periodValue());
        Formula truth =
                Formula.of(reduction.x()).minus(Formula.of(reduction.k()).times(reduction.period()));
        Goal.Bound count = Goal.Bound.of("the count", Formula.of(reduction.k()));
        Goal.Bound error =
                Goal.Bound.of("the error", Formula.sum(reduction.y().nodes()).minus(truth));
        int first = reduction.period().log2Ufp();
        Theorem theorem = Prover.proveAsFarAsPossible(Obligation.of(
                "floor reduction",
                List.of(new Case(Map.of(), pieces(reduction.x(), first))),
                List.of(new Goal.Multiple(reduction.k(), 0, "the count may not be whole"), count, error)));

        double uncertainty = reduction
                .period()
                .subtract(spec.periodValue())
                .abs()
                .add(spec.periodValue().scale(1 - Spec.CONSTANT_BITS))
                .absUp();
        double[] counts = theorem.bounds(count);
        double[] errors = theorem.bounds(error);
        double limit = Directed.power(first + errors.length - 1);
        double centre = ends.belowPeriod().toDouble() / 2;
        double perX = centre / limit;
        for (int piece = 0; piece < errors.length; piece++) {
            double total = addUp(errors[piece], multiplyUp(counts[piece], uncertainty));
            double least = multiplyUp(divideUp(total, relativeError), SAFETY);
            if (piece == 0) {
                Unproved.unless(least < centre * GAP / 2, "the mod of a small x may be inaccurate");
            } else {
                perX = Math.max(perX, divideUp(least, Directed.power(first + piece - 1)));
            }
        }
        Window window = new Window(centre, centre - centre * GAP, perX);
        ShortMod kernel = ShortMod.of(math, reduction, spec.precision(), window);
        return new ShortModProof(
                kernel, limit, List.of(theorem, Prover.prove(test(kernel, reduction, spec.precision(), window))));
    }

    private static List<Case.Piece> pieces(Node x, int first) {
        List<Case.Piece> pieces = new ArrayList<>();
        pieces.add(Case.Piece.of(first - 1, x, Range.upTo(TYPE, Math.nextDown(Directed.power(first)))));
        for (int exponent = first; exponent < first + BINADES; exponent++) {
            pieces.add(Case.Piece.of(exponent, x, Range.binade(TYPE, exponent, 0)));
        }
        return pieces;
    }

    private static Obligation test(ShortMod kernel, FloorReduction reduction, Precision format, Window window) {
        Node y = reduction.y().hi().plus(reduction.y().lo());
        Node reach = Node.of(
                Op.FMA,
                reduction.x().abs(),
                Node.literal(TYPE, window.perX()),
                y.with(Op.SUBTRACT, window.centre()).abs());
        Node isInside = reach.is(Op.AT_MOST, Node.literal(TYPE, window.radius()));
        return Obligation.of(
                "short mod's window",
                List.of(),
                List.of(
                        new Goal.Matches("rounding", kernel.answer().result(), y.to(format)),
                        new Goal.Matches("windows", kernel.answer().tests().get(0), isInside)));
    }
}
