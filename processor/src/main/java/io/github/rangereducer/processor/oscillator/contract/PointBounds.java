package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.oscillator.Grid;
import io.github.rangereducer.processor.oscillator.contract.PointModel.Angle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a theorem shows of a computed point, in the form that the next one assumes.
 *
 * @param heads the range of the sine's head, and then the cosine's
 * @param tail bounds the size of either tail
 * @param error bounds how far a head and its tail are from the true value
 */
record PointBounds(Theorem theorem, List<Range> heads, double tail, double error) {
    /** The heads are on the grid if there is one. */
    static PointBounds prove(String title, PointModel model, Point point, Angle truth, Optional<Grid> grid)
            throws Unproved {
        List<Goal.Bound> heads = new ArrayList<>();
        List<Goal.Bound> tails = new ArrayList<>();
        List<Goal.Bound> errors = new ArrayList<>();
        List<Goal> goals = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Pair pair = point.pairs().get(i);
            heads.add(Goal.Bound.of("a head", Formula.of(pair.hi())));
            tails.add(Goal.Bound.of("a tail", Formula.of(pair.lo())));
            errors.add(Goal.Bound.of(
                    "a point's error",
                    Formula.sum(pair.nodes()).minus(truth.both().get(i))));
            grid.ifPresent(on -> goals.add(new Goal.Multiple(pair.hi(), on.exponent(), "a head may be off its grid")));
        }
        List.of(heads, tails, errors).forEach(goals::addAll);
        Theorem theorem = Prover.prove(model.obligation(title, goals));
        double tail = Math.max(theorem.bound(tails.get(0)), theorem.bound(tails.get(1)));
        double error = Math.max(theorem.bound(errors.get(0)), theorem.bound(errors.get(1)));

        // The true value is at most 1, so a head is too, unless its tail and error reach the next head above 1.
        Precision type = point.sin().hi().precision();
        double gap = Directed.power(grid.map(Grid::exponent).orElse(1 - type.p()));
        double most = Directed.addUp(tail, error) < gap ? 1 : Double.POSITIVE_INFINITY;
        int exponent = grid.map(Grid::exponent).orElse(type.etiny());
        List<Range> ranges = heads.stream()
                .map(head -> new Range(0, Math.min(theorem.bound(head), most), exponent))
                .toList();
        return new PointBounds(theorem, ranges, tail, error);
    }

    /** Takes a point with these bounds as given, and returns the true values. */
    Angle assume(PointModel model, Point point) {
        List<Formula> values = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Pair pair = point.pairs().get(i);
            values.add(model.near(model.given(pair.hi(), heads.get(i)).plus(model.given(pair.lo(), tail)), error));
        }
        return new Angle(values.get(0), values.get(1));
    }
}
