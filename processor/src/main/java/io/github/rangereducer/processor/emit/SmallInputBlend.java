package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.SizeMaskKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.TrigProof;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives the small inputs of a chunk that took the table the short reduction instead, as the scalar method does. Only a
 * {@code FAITHFUL} class needs this, since its last bit may depend on the reduction.
 */
final class SmallInputBlend {
    private final SizeMaskKernel mask;
    private final List<Lane> reduced;
    private final List<Node> shortResults;
    private final Pipeline pipeline;

    /** The lanes hold the shifted k, yh, yl and the slack. They are the first four. */
    SmallInputBlend(TrigProof proof, List<Lane> reduced) {
        this.reduced = reduced;
        CodyWaiteKernel kernel = proof.shortReduction().kernel();
        boolean fma = kernel.steps().usesFma();
        mask = SizeMaskKernel.of(proof.shortReduction().limit(), fma);
        shortResults = List.of(
                kernel.shiftedK(),
                kernel.y().hi(),
                kernel.y().lo(),
                proof.shortSlack().smallX());
        List<Node> steps = Stream.concat(
                        mask.steps().between(List.of(), List.of(mask.x())).stream(),
                        kernel.steps().between(List.of(), shortResults).stream())
                .toList();
        List<Node> outputs = new ArrayList<>(shortResults);
        outputs.add(mask.large());
        pipeline =
                new Pipeline(new Loops(steps, List.of(), fma), List.of(mask.argument()), outputs).after(reduced.size());
    }

    Pipeline pipeline() {
        return pipeline;
    }

    String print(Statements statements, Precision format) {
        List<String> byTable = List.of(
                "(" + reduced.get(0).element() + " - ROUNDER)",
                reduced.get(1).element(),
                reduced.get(2).element(),
                "TABLE_SLACK");
        List<String> lines = new ArrayList<>(
                List.of("double large = " + pipeline.lane(mask.large()).element() + ";"));
        for (int i = 0; i < reduced.size(); i++) {
            lines.add(reduced.get(i).element() + " = large * " + byTable.get(i) + " + "
                    + pipeline.lane(shortResults.get(i)).element() + ";");
        }
        return String.join(
                "\n",
                "// The scalar method reduces a small x the short way, which may change the last bit. So do that too,",
                "// with zero for each large x, and let a factor of 1 or 0 choose between the two reductions.",
                pipeline.lane(mask.argument()).load(format),
                pipeline.print(statements),
                ArrayMethods.eachInChunk(String.join("\n", lines)));
    }
}
