package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.Pair;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** Reduces a chunk of any inputs, each with its own row of the table. */
final class MixedRowLoops {
    private final Spec spec;
    private final ReductionKernel kernel;
    private final List<Node> outputs;
    private final Pipeline pipeline;

    MixedRowLoops(Spec spec, ReductionKernel kernel, Pair result) {
        this.spec = spec;
        this.kernel = kernel;
        outputs = List.of(kernel.shiftedK(), result.hi(), result.lo());
        List<Node> inputs = new ArrayList<>(List.of(kernel.xr()));
        inputs.addAll(kernel.usedLimbs());
        Loops loops = Loops.of(kernel.steps(), outputs);
        pipeline = new Pipeline(loops, inputs, outputs).pin(outputs);
    }

    Pipeline pipeline() {
        return pipeline;
    }

    /** Of the shifted k and the two parts of the result. They are the first of their types. */
    List<Lane> resultLanes() {
        return outputs.stream().map(pipeline::lane).toList();
    }

    /**
     * For a method that has {@code input}, {@code start}, {@code count} and the scratch arrays.
     *
     * @param perRow more lines for the look-up loop, each after a line break
     */
    String print(Statements statements, String perRow) {
        Lane xr = pipeline.lane(kernel.xr());
        // A look-up loop that touches only the scratch array keeps its pointers in registers.
        String copy = spec.isWide() ? "" : xr.load(spec.precision()) + "\n";
        String lookUp = "{bits} bits = {toBits}(" + (spec.isWide() ? "input[start + i]" : xr.element()) + ");\n"
                + "int row = rowOf(bits);\n"
                + xr.element() + " = scale(bits, row);\n"
                + ReduceMethods.loadRow(
                        spec, kernel, limb -> pipeline.lane(limb).element()) + perRow;
        return copy + "// Look-ups do not vectorise, so they have a loop of their own.\n"
                + ArrayMethods.eachInChunk(lookUp) + "\n" + pipeline.print(statements);
    }
}
