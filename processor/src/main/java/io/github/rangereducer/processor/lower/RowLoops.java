package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.RowTable;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Copy;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.For;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Note;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Return;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The table's reduction of a chunk. Neighbours in an array often lie in one row, which needs no look-ups, so that is
 * tried first. Otherwise each input finds its own row.
 */
final class RowLoops {
    private static final String MIXED_ROWS = "Reduces any chunk, each input with its own row.";

    private final Lowering lowering;
    private final Chunk chunk;
    private final String name;
    private final RowTable rows;
    private final Node input;
    private final List<Node> outputs;
    private final Node x;
    private final List<Node> ofOwnRow;
    private final Pipeline mixedRows;

    private final Node row = Node.input(Type.INT, "row");
    /** The input in the kernel's type. */
    private final Node guessedX;

    private final List<Node> ofGuessedRow;
    private final Node v;
    private final Node misfit;
    private final Node checkedK;
    /** Two loops that pass only v and k between them, so that the outputs can be the scratch; or else none. */
    private final List<Loop> halves;

    RowLoops(Lowering lowering, String name, ArrayPlan.ByRows plan) {
        this.lowering = lowering;
        this.name = name;
        chunk = lowering.chunk();
        rows = plan.rows();
        Type array = lowering.format().array();
        input = Node.input(array, "input");
        outputs = List.of(Node.input(Type.INT.array(), "steps"), Node.input(array, "hi"), Node.input(array, "lo"));
        Kernel kernel = plan.kernel();
        x = Node.input(lowering.format(), "x");
        ofOwnRow = kernel.apply(rows.arguments(x.bits().named("bits"), kernel)).of(kernel.outputs());
        mixedRows = pipeline(x, ofOwnRow);

        guessedX = Node.input(kernel.inputs().get(0).type(), "x");
        LoopLemmas.RowFit fit =
                lowering.lemmas().fit(guessedX, row, lowering.spec().m(), rows);
        Kernel.Use use = kernel.apply(Graph.concat(List.of(fit.scaled()), rows.limbs(row, kernel)));
        ofGuessedRow = use.of(kernel.outputs());
        v = use.of(plan.v());
        misfit = fit.misfit();
        checkedK = lowering.lemmas().checkedK(ofGuessedRow.get(0), misfit);
        halves = guessedX.type().equals(x.type()) ? halves() : List.of();
    }

    private Pipeline pipeline(Node element, List<Node> results) {
        return new Pipeline(
                        List.of(element), Map.of(), results, lowering.variant().loopEnds(), LoopCutter.Aim.FEW_ACCESSES)
                .pin(results);
    }

    private List<Loop> halves() {
        Set<Node> varying = Graph.dependentOn(List.of(guessedX), Graph.concat(ofGuessedRow, List.of(checkedK)));
        List<Node> steps = Graph.statements(List.of(), List.of(v, misfit));
        steps.add(steps.indexOf(ofGuessedRow.get(0)) + 1, checkedK);
        List<Node> residual = ofGuessedRow.subList(1, ofGuessedRow.size());
        List<Loop> loops = new ArrayList<>(cut(steps, varying, List.of(v, checkedK)));
        loops.addAll(cut(Graph.statements(List.of(v), residual), varying, residual));
        return loops.size() == 2 ? loops : List.of();
    }

    private List<Loop> cut(List<Node> steps, Set<Node> varying, List<Node> results) {
        return new LoopCutter(steps, varying, lowering.variant().loopEnds(), LoopCutter.Aim.FEW_ACCESSES).cut(results);
    }

    /** With no scratch to fill, one row can take several chunks at once. */
    Node greatestCount() {
        return halves.isEmpty() ? chunk.size : Node.literal(Type.INT, 4).times(chunk.size);
    }

    /** Where {@link #intoScratch} leaves the shifted k and the residual. */
    List<Strip> strips() {
        return ofOwnRow.stream().map(mixedRows::strip).toList();
    }

    /** Takes the caller's input and its three outputs. */
    List<Statement> intoOutputs(List<Node> arrays, Scratch caller) {
        if (halves.isEmpty()) {
            return List.of(new Call(throughScratch().call(caller, arrays)));
        }
        Scratch scratch = new Scratch(chunk);
        List<Statement> body = mixedRows(input, scratch);
        body.addAll(store(scratch));
        ChunkMethod mixed = ChunkMethod.of(name + "MixedRows", MIXED_ROWS, Type.VOID, arrays(), body, scratch);
        // A wrong guess is not tried again on the smaller chunks.
        Node done = Node.input(Type.INT, "done");
        Node call = mixed.call(
                caller, arrays, chunk.start.plus(done), Node.of(Op.MIN, chunk.size, chunk.count.minus(done)));
        Statement each = new For(done, chunk.zero, chunk.count, done.plus(chunk.size), List.of(new Call(call)));
        return List.of(new If(Node.of(Op.NOT, oneRowInOutputs().call(caller, arrays)), each));
    }

    Statement intoScratch(Node callersInput, Scratch caller) {
        Node guessed = oneRowInScratch().call(caller, List.of(callersInput));
        return new If(Node.of(Op.NOT, guessed), mixedRows(callersInput, caller), List.of());
    }

    private List<Node> arrays() {
        return Graph.concat(List.of(input), outputs);
    }

    /** The loops have methods of their own, since behind a branch C2 leaves the larger ones scalar. */
    private ChunkMethod throughScratch() {
        Scratch own = new Scratch(chunk);
        ChunkMethod mixed =
                ChunkMethod.of(name + "MixedRows", MIXED_ROWS, Type.VOID, List.of(input), mixedRows(input, own), own);
        Scratch scratch = new Scratch(chunk);
        Node guessed = oneRowInScratch().call(scratch, List.of(input));
        List<Statement> body = new ArrayList<>();
        body.add(new If(Node.of(Op.NOT, guessed), new Call(mixed.call(scratch, List.of(input)))));
        body.addAll(store(scratch));
        return ChunkMethod.of(name + "Chunk", "Reduces a chunk.", Type.VOID, arrays(), body, scratch);
    }

    private List<Statement> store(Scratch scratch) {
        List<Place> reduced = strips().stream().map(scratch::place).toList();
        Slot steps = new Slot(rows.steps(reduced.get(0).element(chunk.index)), chunk.in(outputs.get(0)));
        List<Statement> body = new ArrayList<>(List.of(chunk.each(List.of(), List.of(), List.of(steps))));
        for (int i = 1; i < reduced.size(); i++) {
            Node part = Node.input(lowering.format(), "part");
            body.add(new Copy(new Slot(part, reduced.get(i)), chunk.in(outputs.get(i)), chunk.count));
        }
        return body;
    }

    /** A look-up loop that touches only the scratch array keeps its pointers in registers. */
    private List<Statement> mixedRows(Node array, Scratch scratch) {
        List<Statement> body = new ArrayList<>();
        body.add(chunk.copy(x, chunk.in(array), scratch.place(mixedRows.strip(x))));
        body.addAll(mixedRows.plain(scratch));
        return body;
    }

    private ChunkMethod oneRowInScratch() {
        Scratch scratch = new Scratch(chunk);
        Pipeline pipeline = pipeline(guessedX, Graph.concat(ofGuessedRow, List.of(misfit)));
        List<Statement> body = guess(List.of());
        body.add(pipeline.prologue());
        body.add(chunk.copy(guessedX, chunk.in(input), scratch.place(pipeline.strip(guessedX))));
        body.addAll(pipeline.plain(scratch));
        Node firstMisfit =
                chunk.nextNonZero(scratch.place(pipeline.strip(misfit))).apply(chunk.zero);
        body.add(new Return(firstMisfit.is(Op.EQUAL, chunk.count)));
        String doc = "Reduces a chunk with no look-ups. Returns false unless it lies in one row.";
        return ChunkMethod.of(name + "OneRow", doc, Type.BOOLEAN, List.of(input), body, scratch);
    }

    private ChunkMethod oneRowInOutputs() {
        Node hi = outputs.get(1);
        Node lo = outputs.get(2);
        Map<Node, Node> arrays =
                Map.of(guessedX, input, v, hi, checkedK, lo, ofGuessedRow.get(1), hi, ofGuessedRow.get(2), lo);
        Function<List<Node>, List<Slot>> slots = values -> values.stream()
                .map(value -> new Slot(value, new Place(Objects.requireNonNull(arrays.get(value)), Optional.empty())))
                .toList();
        Node end = Node.input(Type.INT, "end");
        List<Each> loops = halves.stream()
                .map(loop -> new Each(
                        chunk.index,
                        chunk.start,
                        end,
                        slots.apply(loop.reads()),
                        loop.statements(),
                        slots.apply(loop.writes())))
                .toList();
        Node read = SupportCall.ofClass(
                "ShiftedSteps", "read", Type.BOOLEAN, List.of(lo, outputs.get(0), rows.stepMask(), chunk.start, end));
        List<Statement> body = guess(List.of(input.is(Op.EQUAL, hi), input.is(Op.EQUAL, lo)));
        body.addAll(List.of(
                new Let(Graph.concat(halves.get(0).uniforms(), halves.get(1).uniforms())),
                new Define(end, chunk.start.plus(chunk.count)),
                loops.get(0),
                new Note("An input outside the row has left a negative value or NaN in place of its count of steps."),
                new If(Node.of(Op.NOT, read), new Return(Node.literal(Type.BOOLEAN, 0))),
                loops.get(1),
                new Return(Node.literal(Type.BOOLEAN, 1))));
        String doc =
                "Reduces a chunk with no look-ups and no copies. Returns false, with the outputs unfinished, unless"
                        + " the inputs lie in one row and are no output themselves.";
        return ChunkMethod.of(name + "OneRow", doc, Type.BOOLEAN, arrays(), body, new Scratch(chunk));
    }

    /** With one branch alone, since more would keep C2 from vectorising the larger loops. */
    private List<Statement> guess(List<Node> alsoRefused) {
        Node guessed = lowering.once(rows.rowOf(), this::guessRow).call(new Scratch(chunk), List.of(input));
        Node refused = Node.join(Op.OR, Graph.concat(List.of(row.is(Op.LESS, chunk.zero)), alsoRefused));
        return new ArrayList<>(List.of(
                new Define(row, guessed), new If(refused, new Return(Node.literal(Type.BOOLEAN, 0)))));
    }

    private ChunkMethod guessRow() {
        UnaryOperator<Node> rowAt =
                index -> rows.rowOf().call(input.element(index).bits());
        Node first = rowAt.apply(chunk.start).named("row");
        Node middle =
                rowAt.apply(chunk.start.plus(chunk.count.with(Op.DIVIDE, 2))).named("middle");
        Node last =
                rowAt.apply(chunk.start.plus(chunk.count.with(Op.SUBTRACT, 1))).named("last");
        int lastRow = -guessedX.precision().emin() / lowering.spec().m();
        Node lastNormal = Node.literal(Type.INT, lastRow);
        Node alike = Node.join(
                Op.AND,
                List.of(first.is(Op.EQUAL, middle), first.is(Op.EQUAL, last), first.is(Op.AT_MOST, lastNormal)));
        return ChunkMethod.of(
                "guessRow",
                "The row of a chunk's ends and middle, or -1 if they differ or the row's scale would be subnormal.",
                Type.INT,
                List.of(input),
                List.of(new Return(Node.select(alike, first, Node.literal(Type.INT, -1)))),
                new Scratch(chunk));
    }
}
