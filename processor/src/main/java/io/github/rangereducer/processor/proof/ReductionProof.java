package io.github.rangereducer.processor.proof;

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

    private ReductionProof(Spec spec, Table table, WorstCases worstCases, Options options, OptionalInt guardedFrom)
            throws Refusal {
        this.spec = spec;
        this.table = table;
        this.worstCases = worstCases;
        this.guardedFrom = guardedFrom;
        kernel = ReductionKernel.of(spec, options);
        cells = new ReductionCases(spec, table, kernel).cells(worstCases);
        double step = spec.step().absDown();
        double relative = relativeError(
                leastCertifiedExponent(),
                spec.n() + 1,
                cell -> Math.max(cell.stepError(), Directed.divideUp(cell.error(), step)));
        relativeError = relative < 1 ? relative : Double.POSITIVE_INFINITY;
    }

    /** Adds the guard only if some row needs it, and the flush only if some input is a multiple of the step. */
    static ReductionProof of(Spec spec, Table table, WorstCases worstCases, boolean fma) throws Refusal {
        Options options = new Options(fma, false, OptionalInt.empty(), false);
        OptionalInt guardedFrom = cases(spec, table, options).firstInexact("v");
        options = new Options(fma, guardedFrom.isPresent(), OptionalInt.empty(), false);
        if (spec.period().rational().isPresent()) {
            options = new Options(
                    fma, options.guarded(), cases(spec, table, options).flushPower(), false);
        }
        return new ReductionProof(spec, table, worstCases, options, guardedFrom);
    }

    /** The same proof for the rough kernel. It needs three or four limbs. */
    ReductionProof rough() throws Refusal {
        Options options = new Options(kernel.options().fma(), kernel.options().guarded(), OptionalInt.empty(), true);
        return new ReductionProof(spec, table, worstCases, options, guardedFrom);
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
        return cells.stream().mapToDouble(quantity).max().orElseThrow();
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
