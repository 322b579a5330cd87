package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.Table;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The obligations of a reduction kernel: one case for each row of the table, and pieces for each exponent. */
public final class ReductionGoals {
    private final Spec spec;
    private final Table table;
    private final Reduction kernel;

    /** What a row's limbs leave out. */
    private final Node tail = Node.input(Type.DOUBLE, "tail");

    /** x / step - k, but for whole periods. */
    public final Goal.Bound residual;

    public final Goal.Bound stepError;
    public final Goal.Bound stepLow;

    /** Against the step as the kernel holds it. */
    public final Goal.Bound error;

    public final Goal.Bound low;

    ReductionGoals(Spec spec, Table table, Reduction kernel) {
        this.spec = spec;
        this.table = table;
        this.kernel = kernel;
        Formula truth = Formula.of(kernel.xr())
                .times(Formula.sum(kernel.limbs()).plus(Formula.of(tail)))
                .minus(Formula.of(kernel.periods()))
                .minus(Formula.of(kernel.k()));
        residual = new Goal.Bound("the residual", truth, 1, "k may be off by half a step or more");
        stepError = Goal.Bound.of("stepError", Formula.sum(kernel.u().nodes()).minus(truth));
        stepLow = Goal.Bound.of("the low part in steps", Formula.of(kernel.u().lo()));
        error = Goal.Bound.of("absoluteError", Formula.sum(kernel.y().nodes()).minus(truth.times(kernel.step())));
        low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));
    }

    public Reduction kernel() {
        return kernel;
    }

    public Node tail() {
        return tail;
    }

    /** How far the step that the kernel holds is from the true one. */
    public double stepUncertainty() {
        return kernel.step()
                .subtract(spec.step())
                .abs()
                .add(spec.step().scale(1 - Spec.CONSTANT_BITS))
                .absUp();
    }

    /** Every hypothesis and error at every exponent. */
    Obligation everywhere(WorstCases worstCases) throws Unproved {
        double inverseStep = 1 / spec.step().absDown();
        List<Case> cases = new ArrayList<>();
        for (Row row : table.rows()) {
            requireScalable(row);
            List<Case.Piece> pieces = new ArrayList<>();
            for (int exponent = row.firstExponent(); exponent <= row.lastExponent(); exponent++) {
                pieces.add(piece(row, exponent, Double.POSITIVE_INFINITY));
                double ceiling = Math.min(0.5, Directed.power(exponent + 1) * inverseStep);
                double least = kernel.options().rough() ? 0 : worstCases.leastDistance(exponent, spec.n() + 1);
                // Part of the error shrinks with the residual. Halfway down, in bits, that part no longer counts.
                if (least > 0 && least < ceiling / 16) {
                    pieces.add(piece(row, exponent, Math.sqrt(least * ceiling)));
                }
            }
            cases.add(new Case(ranges(row), pieces));
        }
        Unproved.unless(spec.n() + 3 <= spec.arithmetic().p(), "k may be too large to round");
        if (!kernel.options().rough()) {
            Contract.requireNaNsToReach(
                    Graph.concat(kernel.u().nodes(), kernel.y().nodes()), List.of(kernel.xr()));
        }
        List<Goal> goals = new ArrayList<>(List.of(
                new Goal.Multiple(kernel.periods(), spec.n() + 1, "ah may not be whole periods"),
                new Goal.HoldsInteger(kernel.shiftedK())));
        goals.add(ShiftedInteger.goal(kernel.shiftedK(), kernel.k()));
        goals.addAll(List.of(residual, stepError, stepLow, error, low));
        return obligation(kernel.options().rough() ? "rough reduction" : "reduction", cases, goals);
    }

    private void requireScalable(Row row) throws Unproved {
        int largest = spec.arithmetic().emax() - spec.arithmetic().p();
        for (Dyadic limb : row.limbs()) {
            if (!limb.isZero() && limb.log2Ufp() >= largest) {
                throw new Unproved("a limb overflows").in(row.firstExponent());
            }
        }
        if (row.shift() != 0
                && row.firstExponent() - row.shift() <= spec.precision().emin()) {
            throw new Unproved("xr underflows").in(row.firstExponent());
        }
    }

    /** Goals for the inputs that are multiples of the step. */
    Obligation atMultiples(List<Goal> goals) {
        int firstMultiple = spec.step().log2Ufp() - 1;
        List<Case> cases = new ArrayList<>();
        for (Row row : table.rows()) {
            List<Case.Piece> pieces = new ArrayList<>();
            for (int e = Math.max(row.firstExponent(), firstMultiple); e <= row.lastExponent(); e++) {
                pieces.add(piece(row, e, 0));
            }
            if (!pieces.isEmpty()) {
                cases.add(new Case(ranges(row), pieces));
            }
        }
        return obligation("reduction at multiples of the step", cases, goals);
    }

    /** Zero is a multiple of every step, and no bound on an error says that it stays zero. */
    Obligation atZero() {
        List<Goal> zeros = new ArrayList<>();
        for (Pair pair : List.of(kernel.u(), kernel.y())) {
            pair.nodes().forEach(part -> zeros.add(Goal.Bound.zero("the residual of zero", Formula.of(part))));
        }
        Map<Node, Range> ranges = ranges(table.rows().get(0));
        ranges.put(kernel.xr(), Range.ZERO);
        return obligation("reduction of zero", List.of(Case.of(ranges)), zeros);
    }

    private Obligation obligation(String title, List<Case> cases, List<Goal> goals) {
        return new Obligation(title, cases, residual.value(), List.of(), Map.of(), goals, false);
    }

    private Case.Piece piece(Row row, int exponent, double residualBound) {
        Range xr = Range.binade(spec.precision(), exponent, row.shift());
        return new Case.Piece(exponent, Map.of(kernel.xr(), xr), residualBound);
    }

    private Map<Node, Range> ranges(Row row) {
        Map<Node, Range> ranges = new HashMap<>();
        for (int j = 0; j < row.limbs().size(); j++) {
            ranges.put(kernel.limbs().get(j), Range.of(row.limbs().get(j)));
        }
        ranges.put(tail, Range.upTo(Precision.DOUBLE, row.tail()));
        return ranges;
    }
}
