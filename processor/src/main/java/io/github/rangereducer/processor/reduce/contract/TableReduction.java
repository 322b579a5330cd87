package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.ReducedChunk;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Tolerance;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's reduction by a row of the table, for every input. Each routine is small enough for the JIT to inline. */
public final class TableReduction extends Contract {
    private final Rows rows;
    private final ReductionProof full;
    private final Routine inSteps;
    private final Routine inUnits;
    private @Nullable Rough rough;

    private record Rough(ReductionProof proof, Routine routine) {}

    private TableReduction(Context context) throws Unproved, Refusal {
        super(context);
        requireFixedPeriod();
        rows = Rows.of(context);
        try {
            full = ReductionProof.of(math, spec, rows.table(), context.worstCases());
        } catch (Unproved e) {
            throw new Refusal(
                    Refusal.SIZES,
                    Message.ROW_HYPOTHESIS,
                    spec.m(),
                    spec.n(),
                    spec.limbBits(),
                    e.piece(),
                    e.otherwise());
        }
        keep(full.theorems());
        Reduction kernel = full.kernel();

        Kernel toSteps = full.to(kernel.u());
        List<Node> row = Plumbing.inputsLike(toSteps.inputs());
        Routine residual = Routine.of(
                "residual",
                "Splits the scaled input times the sum of the limbs into whole periods, which are dropped, whole steps,"
                        + " and the residual.",
                row,
                record(toSteps, row));
        Node x = Node.input(plumbing.format(), "x");
        inSteps = Routine.of(
                "inSteps",
                "The whole steps in x, and the residual as a fraction of a step.",
                List.of(x),
                residual.call(rows.lookUp().arguments(Plumbing.toBits(x).named("bits"), toSteps)));

        Node u = inSteps.call(x).named("u");
        List<Node> parts = Plumbing.namedLike(kernel.u().nodes(), List.of(u.part(1), u.part(2)));
        Kernel.Use scaled = apply(
                bind(kernel.u().nodes(), parts), kernel.y().hi(), kernel.y().lo());
        inUnits = Routine.of(
                "inUnits",
                "The whole steps in x, and the residual in the units of x.",
                List.of(x),
                Plumbing.reduction(u.part(0), scaled.of(kernel.y().nodes())));
    }

    public static TableReduction of(Context context) throws Unproved, Refusal {
        return context.once(TableReduction.class, TableReduction::new);
    }

    private Node record(Kernel kernel, List<Node> arguments) {
        List<Node> outputs = kernel.apply(arguments).of(kernel.outputs());
        return Plumbing.reduction(rows.lookUp().steps(outputs.get(0)), outputs.subList(1, 3));
    }

    public Rows rows() {
        return rows;
    }

    /** That of the full kernel, or of the rough one, which stops at the third limb. */
    public ReductionProof proof(boolean isRough) throws Unproved {
        return isRough ? rough().proof() : full;
    }

    public ReductionProof proof() {
        return full;
    }

    private Rough rough() throws Unproved {
        if (rough == null) {
            ReductionProof proof = full.rough(math);
            keep(proof.theorems());
            Kernel kernel = proof.to(proof.kernel().y());
            Node bits = plumbing.bits();
            String doc = "The reduction, but only as far as the third limb. A slack allows for what that loses.";
            rough = new Rough(
                    proof,
                    Routine.of(
                            "roughly",
                            doc,
                            List.of(bits),
                            record(kernel, rows.lookUp().arguments(bits, kernel))));
        }
        return rough;
    }

    /** {@code reduce}, or {@code reduceInSteps}. */
    public Result reduce(Argument x, boolean isInSteps) {
        Accuracy accuracy = Accuracy.bounded(this)
                .with("absoluteError", full.absoluteError())
                .with("stepError", full.stepError())
                .with("relativeError", full.relativeError())
                .with("maxResidual", full.maxResidual())
                .with("worstCaseDistance", rows.worstCase().distance())
                .with("worstCaseInput", rows.worstCase().input())
                .with("tableBytes", rows.table().bytes());
        Node value = (isInSteps ? inSteps : inUnits).call(x.as(Argument.Form.VALUE));
        return result(x, meaning(isInSteps ? "reduceInSteps" : "reduce"), accuracy, value);
    }

    /** The same, with its array forms. */
    public Method method(boolean isInSteps) {
        Pair residual = isInSteps ? full.kernel().u() : full.kernel().y();
        return method(reduce(context.argument(Argument.Form.VALUE), isInSteps), byRows(full, residual));
    }

    private ArrayPlan.ByRows byRows(ReductionProof proof, Pair residual) {
        return new ArrayPlan.ByRows(
                rows.lookUp(), proof.to(residual), proof.kernel().v());
    }

    public Residue inSteps(Argument x) {
        Residue.Bounds bounds = Residue.Bounds.of(
                addUp(full.maxResidual(), full.stepError()), full.max(ReductionProof.Cell::stepLow), full.stepError());
        Node reduced = inSteps.call(x.as(Argument.Form.VALUE));
        return residue(x, Residue.Steps.fractions(spec.n() + 1), reduced, bounds, "TABLE_");
    }

    public Residue inUnits(Argument x, boolean isRough) throws Unproved {
        Node reduced = isRough ? rough().routine().call(x.bits()) : inUnits.call(x.as(Argument.Form.VALUE));
        Residue.Bounds bounds = boundsInUnits(proof(isRough));
        return residue(x, Residue.Steps.inUnits(spec), reduced, bounds, isRough ? "TABLE_" : "FULL_");
    }

    /** The full reduction, for a rare path. */
    public Residue inFull(Argument x) {
        Node reduced = inUnits.call(x.value());
        return residue(x, Residue.Steps.inUnits(spec), reduced, boundsInUnits(full), "FULL_");
    }

    private Residue.Bounds boundsInUnits(ReductionProof proof) {
        double size = addUp(multiplyUp(proof.maxResidual(), spec.step().absUp()), proof.absoluteError());
        return Residue.Bounds.of(size, proof.maxLow(), proof.absoluteError());
    }

    private Residue residue(Argument x, Residue.Steps steps, Node call, Residue.Bounds bounds, String name) {
        Node reduced = call.named("reduced");
        Pair rest = new Pair(reduced.part(1).to(Type.DOUBLE), reduced.part(2).to(Type.DOUBLE));
        return residue(x, List.of(), steps, reduced.part(0), rest, bounds, name);
    }

    /** The angles of an array's elements, by a short reduction where it applies and otherwise by the table. */
    public ReducedChunk chunk(ShortReduction small, boolean isRough, Tolerance tolerance) throws Unproved {
        Argument x = context.argument(Argument.Form.VALUE);

        ReductionProof proof = proof(isRough);
        return chunk(
                tolerance.admit(small.of(x)),
                tolerance.admit(inUnits(x, isRough)),
                byRows(proof, proof.kernel().y()));
    }
}
