package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.kernel.ReductionKernel.Options;
import io.github.rangereducer.processor.proof.ReductionCases.Cell;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Table;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/** A reduction kernel that meets its hypotheses for every input, and its error bounds. */
public final class ReductionProof {
    private final Spec spec;
    private final Table table;
    private final WorstCases worstCases;
    private final ReductionKernel kernel;
    private final OptionalInt guardedFrom;
    private final List<Cell> cells;
    private final double relativeError;

    private ReductionProof(Spec spec, Table table, WorstCases worstCases, ReductionCases cases, OptionalInt guardedFrom)
            throws Refusal {
        this.spec = spec;
        this.table = table;
        this.worstCases = worstCases;
        this.guardedFrom = guardedFrom;
        kernel = cases.kernel();
        cells = cases.cells(worstCases);
        double step = spec.step().absDown();
        double relative = relativeError(
                leastCertifiedExponent(),
                spec.n() + 1,
                cell -> Math.max(cell.stepError(), Directed.divideUp(cell.error(), step)));
        relativeError = relative < 1 ? relative : Double.POSITIVE_INFINITY;
    }

    /** Adds the guard only if some row needs it. */
    static ReductionProof of(Spec spec, Table table, WorstCases worstCases, boolean fma) throws Refusal {
        ReductionCases unguarded = withFlush(spec, table, fma, false);
        try {
            return new ReductionProof(spec, table, worstCases, unguarded, OptionalInt.empty());
        } catch (Refusal e) {
            if (unguarded.inexactV().isEmpty()) {
                throw e;
            }
            return new ReductionProof(spec, table, worstCases, withFlush(spec, table, fma, true), unguarded.inexactV());
        }
    }

    /** Adds the flush only if some input is a multiple of the step, and would leave a residue. */
    private static ReductionCases withFlush(Spec spec, Table table, boolean fma, boolean guarded) {
        ReductionCases plain = cases(spec, table, new Options(fma, guarded, OptionalInt.empty(), false));
        return spec.period().rational().isEmpty()
                ? plain
                : cases(spec, table, new Options(fma, guarded, plain.flushPower(), false));
    }

    /** The same proof for the rough kernel. It needs three or four limbs. */
    ReductionProof rough() throws Refusal {
        Options options = new Options(kernel.options().fma(), kernel.options().guarded(), OptionalInt.empty(), true);
        return new ReductionProof(spec, table, worstCases, cases(spec, table, options), guardedFrom);
    }

    private static ReductionCases cases(Spec spec, Table table, Options options) {
        return new ReductionCases(spec, table, ReductionKernel.of(spec, options));
    }

    public ReductionKernel kernel() {
        return kernel;
    }

    /** The first exponent at which v may round, if the kernel is guarded. */
    public OptionalInt guardedFrom() {
        return guardedFrom;
    }

    public double stepError() {
        return max(Cell::stepError);
    }

    public double absoluteError() {
        return max(Cell::error);
    }

    public double relativeError() {
        return relativeError;
    }

    /** Bounds the true residual, in steps: 1/2 plus the paper's delta k. */
    public double maxResidual() {
        return max(Cell::ceiling);
    }

    double max(ToDoubleFunction<Cell> quantity) {
        double max = 0;
        for (Cell cell : cells) {
            max = Math.max(max, quantity.applyAsDouble(cell));
        }
        return max;
    }

    /** The first exponent that has an input covered by the relative bound. */
    int leastCertifiedExponent() {
        return spec.format().relativeFrom() + spec.step().log2Ufp();
    }

    /**
     * Bounds an error in steps, relative to the true residual, where k * step is a multiple of period / 2^parts. Each
     * exponent is set against its own worst case.
     */
    double relativeError(int fromExponent, int parts, ToDoubleFunction<Cell> error) {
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
