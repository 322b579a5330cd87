package io.github.rangereducer.processor.reduce.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Table;
import io.github.rangereducer.processor.table.WorstCases;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** A reduction kernel that meets its hypotheses for every input, and its error bounds. */
public final class ReductionProof {
    /**
     * Bounds for the inputs of one exponent whose true residual, in steps, is from floor to ceiling.
     *
     * @param stepError for u
     * @param stepLow the size of u's low part
     * @param error for y
     * @param low the size of y's low part
     */
    public record Cell(
            int exponent, double floor, double ceiling, double stepError, double stepLow, double error, double low) {}

    private final Spec spec;
    private final Table table;
    private final WorstCases worstCases;
    private final ReductionGoals goals;
    private final List<Theorem> theorems = new ArrayList<>();
    private final List<Cell> cells;
    private final double relativeError;
    private final double stepError;
    private final double absoluteError;
    private final double maxLow;
    private final double maxResidual;

    /** Proves the kernel with just these options. */
    ReductionProof(Arithmetic math, Spec spec, Table table, WorstCases worstCases, ReductionOptions options)
            throws Unproved {
        this.spec = spec;
        this.table = table;
        this.worstCases = worstCases;
        goals = new ReductionGoals(spec, table, Reduction.of(math, spec, options));
        ReductionOptions taken = kernel().options();
        Unproved.unless(
                taken.rough() == options.rough() && taken.guarded() == options.guarded(),
                "a kernel has other options than were chosen");
        theorems.add(Prover.prove(goals.everywhere(worstCases)));
        if (spec.period().rational().isPresent() && !options.rough()) {
            theorems.add(Flush.prove(goals));
        }
        if (!options.rough()) {
            theorems.add(Prover.prove(goals.atZero()));
        }
        cells = cells(goals, theorems.get(0));
        stepError = max(Cell::stepError);
        absoluteError = max(Cell::error);
        maxLow = max(Cell::low);
        maxResidual = max(Cell::ceiling);
        double step = spec.step().absDown();
        double relative = relativeError(
                leastCertifiedExponent(),
                spec.n() + 1,
                cell -> Math.max(cell.stepError(), Directed.divideUp(cell.error(), step)));
        relativeError = relative < 1 ? relative : Double.POSITIVE_INFINITY;
    }

    /** Adds the guard only if some row needs it. */
    static ReductionProof of(Arithmetic math, Spec spec, Table table, WorstCases worstCases) throws Unproved {
        try {
            return new ReductionProof(math, spec, table, worstCases, options(math, spec, table, false));
        } catch (Unproved e) {
            if (spec.hasDoubleLimbs() || e.step().filter(Node::isClaimedExact).isEmpty()) {
                throw e;
            }
            return new ReductionProof(math, spec, table, worstCases, options(math, spec, table, true));
        }
    }

    /** Adds the flush only if some input is a multiple of the step, and would leave a residue. */
    private static ReductionOptions options(Arithmetic math, Spec spec, Table table, boolean guarded) throws Unproved {
        ReductionOptions plain = new ReductionOptions(guarded, OptionalInt.empty(), false);
        if (spec.period().rational().isEmpty()) {
            return plain;
        }
        ReductionGoals unflushed = new ReductionGoals(spec, table, Reduction.of(math, spec, plain));
        return new ReductionOptions(guarded, Flush.power(spec, unflushed), false);
    }

    /** From the scaled input and the limbs that the steps read, to the shifted k and one form of the residual. */
    Kernel to(Pair result) {
        Reduction kernel = kernel();
        List<Node> outputs = List.of(kernel.shiftedK(), result.hi(), result.lo());
        List<Node> limbs = kernel.options().rough() ? kernel.limbs().subList(0, 3) : kernel.limbs();
        return new Kernel(Graph.concat(List.of(kernel.xr()), limbs), outputs);
    }

    /** The same proof for the rough kernel. It needs three or four limbs. */
    ReductionProof rough(Arithmetic math) throws Unproved {
        ReductionOptions options = new ReductionOptions(kernel().options().guarded(), OptionalInt.empty(), true);
        return new ReductionProof(math, spec, table, worstCases, options);
    }

    private static List<Cell> cells(ReductionGoals goals, Theorem theorem) {
        List<Case.Piece> pieces = new ArrayList<>();
        theorem.obligation().cases().forEach(row -> pieces.addAll(row.pieces()));
        double[] residuals = theorem.bounds(goals.residual);
        double[] stepErrors = theorem.bounds(goals.stepError);
        double[] stepLows = theorem.bounds(goals.stepLow);
        double[] errors = theorem.bounds(goals.error);
        double[] lows = theorem.bounds(goals.low);
        double uncertainty = goals.stepUncertainty();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            // A piece with a bounded residual takes those inputs off the piece before it.
            double next = i + 1 < pieces.size() ? pieces.get(i + 1).residualBound() : Double.POSITIVE_INFINITY;
            double ceiling = Math.min(residuals[i], pieces.get(i).residualBound());
            double error = Directed.addUp(errors[i], Directed.multiplyUp(ceiling, uncertainty));
            double floor = Double.isFinite(next) ? next : 0;
            cells.add(new Cell(pieces.get(i).label(), floor, ceiling, stepErrors[i], stepLows[i], error, lows[i]));
        }
        return cells;
    }

    public Reduction kernel() {
        return goals.kernel();
    }

    public ReductionGoals goals() {
        return goals;
    }

    /** The theorem for every input. */
    public Theorem everywhere() {
        return theorems.get(0);
    }

    /** That for every input, with a rational period that for the multiples of the step, and that for zero. */
    public List<Theorem> theorems() {
        return List.copyOf(theorems);
    }

    public double stepError() {
        return stepError;
    }

    public double absoluteError() {
        return absoluteError;
    }

    /** Bounds the low part of the residual in the units of x. */
    public double maxLow() {
        return maxLow;
    }

    public double relativeError() {
        return relativeError;
    }

    /** Bounds the true residual, in steps: 1/2 plus the paper's delta k. */
    public double maxResidual() {
        return maxResidual;
    }

    public double max(ToDoubleFunction<Cell> quantity) {
        double max = 0;
        for (Cell cell : cells) {
            max = Math.max(max, quantity.applyAsDouble(cell));
        }
        return max;
    }

    /** The first exponent that has an input covered by the relative bound. */
    public int leastCertifiedExponent() {
        return spec.format().relativeFrom() + spec.step().log2Ufp();
    }

    /**
     * Bounds an error in steps, relative to the true residual, where k * step is a multiple of period / 2^parts. Each
     * exponent is set against its own worst case.
     */
    public double relativeError(int fromExponent, int parts, ToDoubleFunction<Cell> error) {
        double worst = 0;
        for (Cell cell : cells) {
            if (cell.exponent() >= fromExponent) {
                double least = Math.max(
                        worstCases.leastDistance(cell.exponent(), spec.n() + 1),
                        Math.scalb(worstCases.leastDistance(cell.exponent(), parts), spec.n() + 1 - parts));
                if (least <= cell.ceiling()) {
                    worst = Math.max(
                            worst, Directed.divideUp(error.applyAsDouble(cell), Math.max(least, cell.floor())));
                }
            }
        }
        return worst;
    }
}
