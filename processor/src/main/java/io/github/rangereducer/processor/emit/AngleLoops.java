package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.kernel.CodyWaiteKernel;
import io.github.rangereducer.processor.kernel.Node;
import io.github.rangereducer.processor.kernel.ReductionKernel;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.Design;
import io.github.rangereducer.processor.proof.TrigProof;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reduces a chunk for sin, cos and tan. */
final class AngleLoops {
    /** Between the reduction and the kernel, these hold the shifted k, yh, yl and the slack. */
    static final List<Lane> REDUCED = IntStream.range(0, 4)
            .mapToObj(number -> new Lane(Precision.DOUBLE, number))
            .toList();

    private final Members members;
    private final Statements statements;
    private final Spec spec;
    private final TrigProof proof;
    private final Pipeline shortReduction;
    private final OneRowLoops oneRow;
    private final Pipeline oneRowPipeline;
    private final MixedRowLoops mixedRows;
    private final Optional<SmallInputBlend> blend;

    AngleLoops(Members members, Statements statements, Design design, TrigProof proof) {
        this.members = members;
        this.statements = statements;
        this.spec = design.spec();
        this.proof = proof;
        CodyWaiteKernel kernel = proof.shortReduction().kernel();
        List<Node> reduced = List.of(
                kernel.shiftedK(),
                kernel.y().hi(),
                kernel.y().lo(),
                proof.shortSlack().anyX());
        Loops steps = Loops.of(kernel.steps(), reduced);
        shortReduction = new Pipeline(steps, List.of(kernel.x()), reduced).pin(reduced);
        ReductionKernel byTable = proof.tableReduction();
        oneRow = new OneRowLoops(members, statements, design, byTable, byTable.y());
        oneRowPipeline = oneRow.cutForScratch();
        mixedRows = new MixedRowLoops(spec, byTable, byTable.y());
        blend = spec.rounding() == Rounding.FAITHFUL
                ? Optional.of(new SmallInputBlend(proof, REDUCED))
                : Optional.empty();
    }

    List<Pipeline> pipelines() {
        List<Pipeline> all = new ArrayList<>(List.of(shortReduction, oneRowPipeline, mixedRows.pipeline()));
        blend.ifPresent(present -> all.add(present.pipeline()));
        return all;
    }

    void add() {
        members.helper(
                "Reduces a chunk, the short way if a sample of it is small. The first four lanes of doubles then hold the"
                        + " shifted k, yh, yl and the slack. A large element that took the short way gets a slack that"
                        + " fails its test.",
                "static void angles({real}[] input, int start, int count, "
                        + ArrayMethods.scratchParameters(ArrayMethods.types(pipelines())) + ")",
                """
                int sampled = 0;
                while (sampled < count && Math.abs(input[start + sampled]) < TRIG_LIMIT) {
                    sampled += 23;
                }
                if (sampled >= count) {
                    {load}
                    {short}
                    return;
                }
                {table}
                """,
                "load",
                shortReduction.lane(proof.shortReduction().kernel().x()).load(spec.precision()),
                "short",
                shortReduction.print(statements),
                "table",
                byTable());
        oneRow.addInScratch("angles", proof.tableReduction().options().rough() ? "roughly" : "reduce", oneRowPipeline);
    }

    private String byTable() {
        String tryOneRow = "if (!anglesOneRow(input, start, count, "
                + ArrayMethods.scratchArguments(ArrayMethods.types(List.of(oneRowPipeline))) + ")) {\n";
        String slacks = REDUCED.get(3).offset();
        String fill = "Arrays.fill(doubles, " + slacks + ", " + slacks + " + count, TABLE_SLACK);";
        if (blend.isEmpty()) {
            return tryOneRow + mixedRows.print(statements, "").indent(4) + "}\n" + gather() + fill;
        }
        String mixed = mixedRows.print(statements, "\nlowestRow = Math.min(lowestRow, row);");
        return "int lowestRow = rowOf({toBits}(input[start]));\n" + tryOneRow + mixed.indent(4) + "}\n" + gather()
                + "if (lowestRow > rowOf({toBits}(TRIG_LIMIT))) {\n" + (fill + "\nreturn;").indent(4) + "}\n"
                + blend.get().print(statements, spec.precision());
    }

    /** Brings the table reduction's results into the lanes of doubles, unless they are there. */
    private String gather() {
        List<String> moves = new ArrayList<>();
        for (int i = 0; i < mixedRows.resultLanes().size(); i++) {
            Lane source = mixedRows.resultLanes().get(i);
            if (!source.equals(REDUCED.get(i))) {
                // The float rounder is a multiple of 2^(n+1), so adding ours leaves k in the low bits.
                moves.add(REDUCED.get(i).element() + " = " + source.element() + (i == 0 ? " + ROUNDER;" : ";"));
            }
        }
        return moves.isEmpty() ? "" : ArrayMethods.eachInChunk(String.join("\n", moves)) + "\n";
    }
}
