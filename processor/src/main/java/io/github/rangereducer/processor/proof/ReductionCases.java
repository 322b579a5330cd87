package io.github.rangereducer.processor.proof;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Forms;
import io.github.rangereducer.processor.analysis.Polynomial;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.RangeAnalysis;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.table.Row;
import io.github.rangereducer.processor.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Walks a reduction kernel once for each exponent of the format, with that exponent's row of the real table. */
final class ReductionCases {
    /** The atom for what a row's limbs leave out. */
    private static final int TAIL = 0;

    /**
     * Bounds for the inputs of one exponent whose true residual, in steps, is from floor to ceiling.
     *
     * @param stepError for u
     * @param stepLow the size of u's low part
     * @param error for y
     * @param low the size of y's low part
     */
    record Cell(
            int exponent, double floor, double ceiling, double stepError, double stepLow, double error, double low) {}

    private final Spec spec;
    private final Table table;
    private final ReductionKernel kernel;
    private final RangeAnalysis analysis;
    private final Polynomial residual;
    private final Polynomial stepError;
    private final Polynomial error;
    private final double stepUncertainty;
    private OptionalInt inexactV = OptionalInt.empty();

    ReductionCases(Spec spec, Table table, ReductionKernel kernel) {
        this.spec = spec;
        this.table = table;
        this.kernel = kernel;
        List<Node> outputs = new ArrayList<>(List.of(kernel.periods(), kernel.k()));
        outputs.addAll(kernel.limbs());
        outputs.addAll(kernel.u().nodes());
        outputs.addAll(kernel.y().nodes());
        Forms forms = new Forms(outputs);
        residual = forms.of(kernel.xr())
                .times(forms.sum(kernel.limbs()).plus(Polynomial.atom(TAIL)))
                .minus(forms.of(kernel.periods()))
                .minus(forms.of(kernel.k()));
        stepError = forms.sum(kernel.u().nodes()).minus(residual);
        // The kernel multiplies by a step that is slightly off, and that error shrinks with the residual.
        Polynomial y = forms.sum(kernel.y().nodes());
        Dyadic storedStep = y.coefficient(forms.atom(kernel.shiftedK())).negate();
        error = y.minus(residual.times(storedStep));
        stepUncertainty = storedStep
                .subtract(spec.step())
                .abs()
                .add(spec.step().scale(1 - Spec.CONSTANT_BITS))
                .absUp();

        analysis = new RangeAnalysis(forms, residual);
    }

    ReductionKernel kernel() {
        return kernel;
    }

    /** The exponent at which {@link #cells} gave up, if that was because v may round. */
    OptionalInt inexactV() {
        return inexactV;
    }

    /**
     * The least power c such that adding x_r * 2^c absorbs what this kernel leaves at a multiple of the step. It is
     * empty if the kernel leaves nothing.
     */
    OptionalInt flushPower() {
        int p = spec.arithmetic().p();
        int power = Integer.MIN_VALUE;
        int firstMultiple = spec.step().log2Ufp() - 1;

        for (Row row : table.rows()) {
            load(row);
            for (int exponent = Math.max(row.firstExponent(), firstMultiple);
                    exponent <= row.lastExponent();
                    exponent++) {
                analysis.setInput(kernel.xr(), Range.binade(spec.precision(), exponent, row.shift()));
                analysis.run(0);
                // Parts that cancel each other are not yet zero.
                double parts = Math.scalb(analysis.range(kernel.u().hi()).upper(), -p);
                double residue = Math.max(analysis.bound(stepError), parts);
                if (residue > 0) {
                    // The rounded residue must stay under a quarter of the addend's ulp.
                    power = Math.max(
                            power, Directed.log2Ufp(residue * Directed.SAFETY) + p + 2 - exponent + row.shift());
                }
            }
        }
        // A smaller constant would round to zero.
        int least = spec.arithmetic().etiny();
        return power == Integer.MIN_VALUE ? OptionalInt.empty() : OptionalInt.of(Math.max(power, least));
    }

    /** Checks every hypothesis at every exponent, and bounds the errors. */
    List<Cell> cells(WorstCases worstCases) throws Refusal {
        List<Cell> cells = new ArrayList<>();
        int largest = spec.arithmetic().emax() - spec.arithmetic().p();
        for (Row row : table.rows()) {
            for (Dyadic limb : row.limbs()) {
                require(limb.isZero() || limb.log2Ufp() < largest, row.firstExponent(), "a limb overflows");
            }
            load(row);
            for (int exponent = row.firstExponent(); exponent <= row.lastExponent(); exponent++) {
                check(row, exponent, run(row, exponent));
                double ceiling = analysis.bound(residual);
                double least = kernel.options().rough() ? 0 : worstCases.leastDistance(exponent, spec.n() + 1);
                // Part of the error shrinks with the residual. Halfway down, in bits, that part no longer counts.
                double split = least > 0 && least < ceiling / 16 ? Math.sqrt(least * ceiling) : 0;
                cells.add(cell(exponent, split, ceiling));
                if (split > 0) {
                    check(row, exponent, analysis.run(split));
                    cells.add(cell(exponent, 0, split));
                }
            }
        }
        return cells;
    }

    private void load(Row row) {
        for (int j = 0; j < row.limbs().size(); j++) {
            Dyadic limb = row.limbs().get(j);
            analysis.setInput(kernel.limbs().get(j), Range.of(limb));
        }
        analysis.setFreeAtom(TAIL, row.tail());
    }

    private Optional<Node> run(Row row, int exponent) {
        analysis.setInput(kernel.xr(), Range.binade(spec.precision(), exponent, row.shift()));
        return analysis.run();
    }

    private void check(Row row, int exponent, Optional<Node> failure) throws Refusal {
        require(row.shift() == 0 || exponent - row.shift() > spec.precision().emin(), exponent, "xr underflows");
        if (failure.isPresent()) {
            inexactV = failure.get().name().equals("v") ? OptionalInt.of(exponent) : OptionalInt.empty();
            String step = failure.get().isNamed() ? "the step " + failure.get().name() : "a step";
            require(false, exponent, step + " may not be exact");
        }
        require(analysis.range(kernel.periods()).grid() > spec.n(), exponent, "ah may not be whole periods");
        require(
                analysis.holdsInteger(kernel.shiftedK())
                        && spec.n() + 3 <= spec.arithmetic().p(),
                exponent,
                "k may be too large to round");
        require(analysis.bound(residual) < 1, exponent, "k may be off by half a step or more");
    }

    private void require(boolean hypothesis, int exponent, String otherwise) throws Refusal {
        if (!hypothesis) {
            throw new Refusal(
                    Refusal.SIZES, Message.ROW_HYPOTHESIS, spec.m(), spec.n(), spec.limbBits(), exponent, otherwise);
        }
    }

    private Cell cell(int exponent, double floor, double ceiling) {
        return new Cell(
                exponent,
                floor,
                ceiling,
                analysis.bound(stepError),
                analysis.range(kernel.u().lo()).upper(),
                Directed.addUp(analysis.bound(error), Directed.multiplyUp(ceiling, stepUncertainty)),
                analysis.range(kernel.y().lo()).upper());
    }
}
