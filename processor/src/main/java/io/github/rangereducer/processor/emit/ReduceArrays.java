package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Pair;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.spec.Spec;
import java.util.List;
import java.util.Optional;

/** The array forms of {@code reduce} or {@code reduceInSteps}. */
final class ReduceArrays {
    /** With no scratch to fill, one row can take several chunks at once. A wrong guess is not tried again on them. */
    private static final String IN_OUTPUTS = """
            if (!{name}OneRow(x, k, hi, lo, start, start + count)) {
                for (int done = 0; done < count; done += CHUNK) {
                    {name}MixedRows(x, k, hi, lo, start + done, Math.min(CHUNK, count - done), {scratch});
                }
            }
            """;

    private static final String IN_SCRATCH = """
            if (!{name}OneRow(x, start, count, {scratch})) {
                {name}MixedRows(x, start, count, {scratch});
            }
            {store}
            """;

    private final Members members;
    private final Statements statements;
    private final Spec spec;
    private final String name;
    private final OneRowLoops oneRow;
    private final MixedRowLoops mixedRows;
    private final Optional<OneRowLoops.Halves> halves;

    /** That of the mixed rows, and then that of one row unless it runs in the outputs. */
    private final List<Pipeline> pipelines;

    ReduceArrays(
            Members members, Statements statements, Design design, String name, ReductionKernel kernel, Pair result) {
        this.members = members;
        this.statements = statements;
        this.spec = design.spec();
        this.name = name;
        oneRow = new OneRowLoops(members, statements, design, kernel, result);
        mixedRows = new MixedRowLoops(spec, kernel, result);
        halves = oneRow.cutForOutputs();
        pipelines = halves.isPresent()
                ? List.of(mixedRows.pipeline())
                : List.of(mixedRows.pipeline(), oneRow.cutForScratch());
    }

    void addMethods() {
        boolean inOutputs = halves.isPresent();
        String scratch = ArrayMethods.scratchArguments(ArrayMethods.types(pipelines));
        String chunk = members.dialect()
                .fill(inOutputs ? IN_OUTPUTS : IN_SCRATCH, "name", name, "scratch", scratch, "store", store("k"));
        String each = "{Real}Reduction r = " + name + "(x[i]);\nk[i] = r.k();\nhi[i] = r.hi();\nlo[i] = r.lo();";
        ArrayMethods.implement(
                members,
                name,
                List.of("int[] k", "{real}[] hi", "{real}[] lo"),
                ArrayMethods.chunked(members, pipelines, inOutputs ? "4 * CHUNK" : "CHUNK", each, chunk));
    }

    private String store(String steps) {
        List<Lane> lanes = mixedRows.resultLanes();
        return "storeSteps(" + Lane.array(spec.arithmetic()) + ", " + steps + ", start, count);\n"
                + lanes.get(1).store("hi") + "\n"
                + lanes.get(2).store("lo");
    }

    void addHelpers() {
        boolean inOutputs = halves.isPresent();
        if (inOutputs) {
            oneRow.addInOutputs(name, halves.orElseThrow());
        } else {
            oneRow.addInScratch(name, name, pipelines.get(1));
        }
        members.helper(
                "Runs the steps of {@code " + name + "} on any chunk.",
                "static void " + name + "MixedRows({real}[] input, "
                        + (inOutputs ? "int[] steps, {real}[] hi, {real}[] lo, " : "") + "int start, int count, "
                        + ArrayMethods.scratchParameters(ArrayMethods.types(pipelines)) + ")",
                mixedRows.print(statements, "") + (inOutputs ? "\n" + store("steps") : ""));
    }

    /** What the helpers of both methods call. */
    void addSharedHelpers() {
        oneRow.addGuess();
        members.helper(
                "Reads k from the low bits of the shifted k.",
                "static void storeSteps(" + ArrayMethods.scratchParameters(List.of(spec.arithmetic()))
                        + ", int[] k, int start, int count)",
                ArrayMethods.eachInChunk("k[start + i] = "
                        + ReduceMethods.lowBits(
                                spec.arithmetic(),
                                mixedRows.resultLanes().get(0).element())
                        + " & STEP_MASK;"));
    }
}
