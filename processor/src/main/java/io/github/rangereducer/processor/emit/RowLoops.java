package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.OneRow;
import io.github.rangereducer.processor.lower.Pipeline;
import io.github.rangereducer.processor.lower.Strip;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The table's reduction of a chunk: with no look-ups if it lies in one row, and otherwise with each input's own row. */
final class RowLoops {
    private static final String OUTPUTS = "k, hi, lo";
    private static final String MIXED_ROWS = "Reduces any chunk, each input with its own row.";

    private final Unit unit;
    private final ChunkHelpers helpers;
    private final String name;
    private final Kernel kernel;
    private final RowTable rows;
    private final OneRow oneRow;
    private final Node x;
    private final Pipeline mixedRows;
    private final List<Strip> outputStrips;

    RowLoops(Unit unit, ChunkHelpers helpers, String name, ArrayPlan.ByRows plan) {
        unit.variant().proofs().requireProved(plan.kernel().outputs());
        this.unit = unit;
        this.helpers = helpers;
        this.name = name;
        kernel = plan.kernel();
        rows = plan.rows();
        oneRow = OneRow.of(unit.spec(), unit.variant().fma(), plan);
        x = Node.input(unit.format(), "x");
        Kernel steps = kernel;
        List<Node> arguments =
                rows.arguments(x.bits().named("bits"), kernel);
        List<Node> outputs = steps.apply(arguments).of(steps.outputs());
        mixedRows = new Pipeline(List.of(x), List.of(), outputs, unit.cuts()).pin(outputs);
        outputStrips = outputs.stream().map(mixedRows::strip).toList();
    }

    /** Adds the statements that reduce a chunk of {@code x} into the outputs. Returns the greatest count they take. */
    String intoOutputs(Block chunk, Scratch scratch) {
        Optional<OneRow.Halves> halves = unit.spec().isWide() ? Optional.empty() : oneRow.inOutputs(unit.cuts());
        if (halves.isEmpty()) {
            String call = helpers.call(
                    scratch,
                    head("Chunk", "Reduces a chunk.", "void"),
                    "x, " + OUTPUTS + ", start, count",
                    this::throughScratch);
            chunk.line(call + ";");
            return scratch.chunk();
        }
        String guessed = helpers.call(
                scratch,
                head(
                        "OneRow",
                        "Reduces a chunk with no look-ups and no copies. Returns false, with the outputs unfinished,"
                                + " unless the inputs lie in one row and are no output themselves.",
                        "boolean"),
                "x, " + OUTPUTS + ", start, count",
                (body, own) -> inOutputs(body, halves.get()));
        String mixed = helpers.call(
                scratch,
                head("MixedRows", MIXED_ROWS, "void"),
                "x, " + OUTPUTS + ", start + done, " + unit.math() + ".min(" + scratch.chunk() + ", count - done)",
                (body, own) -> {
                    mixedRows(body, own);
                    store(body, own);
                    return outputParameters();
                });
        // With no scratch to fill, one row can take several chunks at once. A wrong guess is not tried again on them.
        chunk.line(Prose.block(
                "if (!" + guessed + ")",
                Prose.block("for (int done = 0; done < count; done += " + scratch.chunk() + ")", mixed + ";")));
        return "4 * " + scratch.chunk();
    }

    /** Adds the statements that reduce a chunk of {@code input}. Returns the strips of the shifted k and the residual. */
    List<Strip> intoScratch(Block body, Scratch scratch) {
        String guessed = callOneRow(scratch);
        Block otherwise = body.inner();
        mixedRows(otherwise, scratch);
        body.line(Prose.block("if (!" + guessed + ")", otherwise.toString()));
        return outputStrips;
    }

    /** The loops have a method of their own, since behind a branch C2 leaves the larger ones scalar. */
    private String throughScratch(Block body, Scratch scratch) {
        String guessed = callOneRow(scratch);
        String mixed =
                helpers.call(scratch, head("MixedRows", MIXED_ROWS, "void"), "input, start, count", (inner, own) -> {
                    mixedRows(inner, own);
                    return "";
                });
        body.line(Prose.block("if (!" + guessed + ")", mixed + ";"));
        store(body, scratch);
        return outputParameters();
    }

    private String callOneRow(Scratch scratch) {
        return helpers.call(
                scratch,
                head("OneRow", "Reduces a chunk with no look-ups. Returns false unless it lies in one row.", "boolean"),
                "input, start, count",
                this::inScratch);
    }

    private ChunkHelpers.Head head(String suffix, String doc, String returns) {
        return new ChunkHelpers.Head(name + suffix, doc, returns, unit.format());
    }

    private String outputParameters() {
        String type = unit.names().type(unit.format());
        return "int[] steps, " + type + "[] hi, " + type + "[] lo";
    }

    private void store(Block body, Scratch scratch) {
        Node shifted = Node.input(outputStrips.get(0).type(), "shiftedK");
        String k = body.inner()
                .bind(shifted, scratch.element(outputStrips.get(0)))
                .value(rows.steps(shifted));
        body.line(scratch.forEach("steps[start + i] = " + k + ";"))
                .line(scratch.store(outputStrips.get(1), "hi"))
                .line(scratch.store(outputStrips.get(2), "lo"));
    }

    private void mixedRows(Block body, Scratch scratch) {
        // A look-up loop that touches only the scratch array keeps its pointers in registers.
        body.line(scratch.load(unit.format(), mixedRows.strip(x)));
        scratch.run(body, mixedRows);
    }

    private String inScratch(Block body, Scratch scratch) {
        Pipeline pipeline = oneRow.inScratch(unit.cuts());
        loadRow(body, "");
        body.line(scratch.load(unit.format(), pipeline.strip(oneRow.x())));
        scratch.run(body, pipeline);
        body.line("return " + scratch.nextNonZero(pipeline.strip(oneRow.misfit()), "0") + " == count;");
        return "";
    }

    private String inOutputs(Block body, OneRow.Halves halves) {
        loadRow(body, " || input == hi || input == lo");
        List<Node> outputs = oneRow.outputs();
        Map<Node, String> arrays = Map.of(
                oneRow.x(), "input",
                oneRow.v(), "hi",
                oneRow.checkedK(), "lo",
                outputs.get(1), "hi",
                outputs.get(2), "lo");
        Function<Node, String> place = value -> Objects.requireNonNull(arrays.get(value)) + "[i]";
        String loop = "for (int i = start; i < end; i++)";
        String read = unit.names().support("ShiftedSteps") + ".read(lo, steps, "
                + body.value(rows.stepMask()) + ", start, end)";
        body.line("int end = start + count;")
                .line(Prose.block(loop, Scratch.loopBody(body, halves.first(), place)))
                .line("// An input outside the row has left a negative value or NaN in place of its count of steps.")
                .line(Prose.block("if (!" + read + ")", "return false;"))
                .line(Prose.block(loop, Scratch.loopBody(body, halves.second(), place)))
                .line("return true;");
        return outputParameters();
    }

    /** With no branch or loop after the first, which would keep C2 from vectorising the larger loops. */
    private void loadRow(Block body, String alsoRefused) {
        Precision type = unit.spec().arithmetic();
        Type real = Type.of(type);
        Node row = Node.input(Type.INT, "row");
        body.load(row, guessRow() + "(input, start, count)")
                .line(Prose.block("if (" + body.value(row) + " < 0" + alsoRefused + ")", "return false;"));
        Node exponent = Node.literal(Type.INT, type.emax())
                .minus(Node.literal(Type.INT, unit.spec().m()).times(row));
        Node bits = exponent.to(real.bits()).shift(Op.SHIFT_LEFT, type.p() - 1);
        Node least = Node.literal(real, Math.scalb(1.0, OneRow.leastExponent(unit.spec(), rows)));
        body.load(oneRow.factor(), body.value(Node.of(Op.FROM_BITS, real, bits)))
                .load(oneRow.least(), unit.math() + ".min(" + body.value(row) + ", 1) * " + body.value(least));
        List<Node> limbs = rows.limbs(row, kernel);
        for (int j = 0; j < limbs.size(); j++) {
            body.bind(oneRow.limbs().get(j), body.value(limbs.get(j)));
        }
    }

    private String guessRow() {
        return unit.members().once("guessRow", Members.Section.ARRAY_HELPERS, "guessRow", given -> {
            Node row = rows.rowOf().call(x.bits());
            UnaryOperator<String> rowAt = index ->
                    new Block(unit, false).bind(x, "input[" + index + "]").value(row);
            int lastRow = -unit.spec().arithmetic().emin() / unit.spec().m();
            return Members.method(
                    "The row of a chunk's ends and middle, or -1 if they differ or the row's scale would be subnormal.",
                    "private static int " + given + "(" + unit.names().type(unit.format())
                            + "[] input, int start, int count)",
                    "int row = " + rowAt.apply("start") + ";\n"
                            + "boolean alike = row == " + rowAt.apply("start + count / 2") + "\n"
                            + "        && row == " + rowAt.apply("start + count - 1") + ";\n"
                            + "return alike && row <= " + lastRow + " ? row : -1;");
        });
    }
}
