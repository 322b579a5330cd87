package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.emit.Pipeline.Ports;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The array forms of the reducer's methods. */
final class ReduceArrays {
    private final Members members;
    private final Statements statements;
    private final Design design;
    private final Spec spec;
    private final ReductionKernel kernel;
    private final Pipeline oneRow;
    private final Pipeline mixedRows;
    private final Pipeline scaling;

    ReduceArrays(Members members, Statements statements, Design design, ReductionKernel kernel) {
        this.members = members;
        this.statements = statements;
        this.design = design;
        this.spec = design.spec();
        this.kernel = kernel;
        List<Node> u = List.of(kernel.shiftedK(), kernel.u().hi(), kernel.u().lo());
        List<Node> y = List.of(kernel.shiftedK(), kernel.y().hi(), kernel.y().lo());
        List<Node> row = new ArrayList<>(List.of(kernel.xr()));
        row.addAll(kernel.limbs());
        oneRow = new Pipeline(kernel.steps(), new Ports(List.of(kernel.xr()), kernel.limbs(), u, u));
        mixedRows = new Pipeline(kernel.steps(), new Ports(row, List.of(), u, u));
        scaling = new Pipeline(kernel.steps(), new Ports(u, List.of(), y, List.of()));
    }

    List<Pipeline> pipelines() {
        return List.of(oneRow, mixedRows, scaling);
    }

    /** Reduces a chunk, and leaves k and y in the lanes that {@link #resultLane} names. */
    String reduceChunk() {
        return stepsChunk() + "\n" + scaling.calls("timesStep");
    }

    String resultLane(Node value) {
        return scaling.lane(value);
    }

    private String stepsChunk() {
        return "residuals(x, start, count, " + ArrayMethods.laneArguments(List.of(oneRow)) + ");";
    }

    void addMethods() {
        addReduction("reduce", reduceChunk(), kernel.y().hi(), kernel.y().lo());
        addReduction("reduceInSteps", stepsChunk(), kernel.u().hi(), kernel.u().lo());
        for (String name : List.of("remainder", "mod")) {
            ArrayMethods.implement(members, name, List.of("{real}[] out"), """
                    for (int i = from; i < to; i++) {
                        out[i] = {name}(x[i]);
                    }
                    """, "name", name);
        }
    }

    private void addReduction(String name, String compute, Node hi, Node lo) {
        String each = "{Real}Reduction r = " + name + "(x[i]);\nk[i] = r.k();\nhi[i] = r.hi();\nlo[i] = r.lo();";
        String chunk = compute
                + "\nstoreSteps(" + resultLane(kernel.shiftedK()) + ", k, start, count);"
                + "\nSystem.arraycopy(" + resultLane(hi) + ", 0, hi, start, count);"
                + "\nSystem.arraycopy(" + resultLane(lo) + ", 0, lo, start, count);";
        ArrayMethods.implement(
                members,
                name,
                List.of("int[] k", "{real}[] hi", "{real}[] lo"),
                ArrayMethods.chunked(members, pipelines(), each, chunk));
    }

    void addHelpers() {
        addResiduals();
        String type = Literals.type(spec.arithmetic());
        members.helper(
                "Table look-ups do not vectorise, so they have a loop of their own.",
                "static void lookUpRows({real}[] x, int start, " + type + "[] xr, "
                        + kernel.limbs().stream()
                                .map(limb -> type + "[] " + limb.name())
                                .collect(Collectors.joining(", "))
                        + ", int count)",
                """
                for (int i = 0; i < count; i++) {
                    {bits} bits = {Real}.{real}ToRaw{Bits}Bits(x[start + i]);
                    int row = rowOf(bits);
                    int at = {limbs} * row;
                    xr[i] = scale(bits, row);
                    {stores}
                }
                """,
                "limbs",
                spec.limbs(),
                "stores",
                eachLimb("", "[i]"));
        members.helper(
                "",
                "static void storeSteps(" + type + "[] shiftedK, int[] k, int start, int count)",
                """
                for (int i = 0; i < count; i++) {
                    k[start + i] = {k} & STEP_MASK;
                }
                """,
                "k",
                ReduceMethods.lowBits(spec.arithmetic(), "shiftedK[i]"));
        oneRow.addLoops("oneRow", members, statements);
        mixedRows.addLoops("mixedRows", members, statements);
        scaling.addLoops("timesStep", members, statements);
    }

    private void addResiduals() {
        Precision type = spec.arithmetic();
        int top = design.table().shape().firstExponent();
        double greatest = Math.scalb(1 - Math.scalb(1.0, -type.p()), top);
        members.helper(
                "The steps of {@code residual} for a chunk, cut into loops that are small enough to vectorise. A chunk"
                        + " that lies in one row needs no look-ups.",
                "static void residuals({real}[] x, int start, int count, "
                        + ArrayMethods.laneParameters(List.of(oneRow)) + ")",
                """
                int row = rowOf({Real}.{real}ToRaw{Bits}Bits(x[start]));
                if (row <= {lastRow} && row == rowOf({Real}.{real}ToRaw{Bits}Bits(x[start + count - 1]))) {
                    {load}
                    {type} factor = Math.scalb({one}, -{m} * row);
                    {type} least = row == 0 ? 0 : {least};
                    if (Lanes.scaleWithin({xr}, count, factor, least, {greatest}, {spare})) {
                        int at = {limbs} * row;
                        {row}
                        {oneRow}
                        return;
                    }
                }
                lookUpRows(x, start, {lanes}, count);
                {mixedRows}
                """,
                // Later rows would need a subnormal factor.
                "lastRow",
                -type.emin() / spec.m(),
                "load",
                ArrayMethods.load(spec.precision(), type, oneRow.lane(kernel.xr())),
                "type",
                Literals.type(type),
                "one",
                Literals.isFloat(type) ? "1.0f" : "1.0",
                "m",
                spec.m(),
                "least",
                Literals.of(type, Math.scalb(1.0, top - spec.m())),
                "xr",
                oneRow.lane(kernel.xr()),
                "greatest",
                Literals.of(type, greatest),
                "spare",
                Pipeline.lane(type, oneRow.number(kernel.xr()) == 0 ? 1 : 0),
                "limbs",
                spec.limbs(),
                "row",
                eachLimb(Literals.type(type) + " ", ""),
                "oneRow",
                oneRow.calls("oneRow"),
                "lanes",
                mixedRows.lane(kernel.xr()) + ", "
                        + kernel.limbs().stream().map(mixedRows::lane).collect(Collectors.joining(", ")),
                "mixedRows",
                mixedRows.calls("mixedRows"));
    }

    private String eachLimb(String before, String after) {
        return IntStream.range(0, spec.limbs())
                .mapToObj(j -> before + kernel.limbs().get(j).name() + after + " = " + ReduceMethods.limb(j) + ";")
                .collect(Collectors.joining("\n"));
    }
}
