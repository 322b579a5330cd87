package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Note;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reduces a chunk to angles: the shifted k, yh, yl and the slack, in the first four strips of doubles. */
final class AngleLoops {
    private static final int SLACK = 3;

    private final Lowering lowering;
    private final ArrayPlan.Angles angles;
    private final Chunk chunk;
    private final Scratch scratch;
    private final Node input;

    private AngleLoops(Lowering lowering, ArrayPlan.Angles angles) {
        this.lowering = lowering;
        this.angles = angles;
        chunk = lowering.chunk();
        scratch = new Scratch(chunk);
        input = Node.input(lowering.format().array(), "input");
    }

    /** Both reductions share a method, which is then too large to be inlined. JDK 17 vectorises it better so. */
    static ChunkMethod of(Lowering lowering, ArrayPlan.Angles angles) {
        return lowering.once(
                List.of(
                        angles.matchesScalar(),
                        Graph.structure(Graph.concat(
                                List.of(angles.x(), angles.limit(), angles.tableSlack()),
                                angles.shortAngle(),
                                angles.byTable().kernel().outputs()))),
                () -> new AngleLoops(lowering, angles).method());
    }

    private ChunkMethod method() {
        String doc = "Reduces a chunk into the first four strips of doubles: the steps, the two parts of the residual,"
                + " and the slack. If a sample of it is small, it all takes the short reduction, and a large input gets a"
                + " slack that fails every test.";
        Statement choice = new If(chunk.isMostlyBelow(input, angles.limit()), shortly(), byTable());
        return ChunkMethod.of("angles", doc, Type.VOID, List.of(input), List.of(choice), scratch);
    }

    private Place place(int part) {
        return scratch.place(new Strip(Type.DOUBLE, part));
    }

    private Statement fill(int part, Node value) {
        return chunk.each(List.of(), List.of(), List.of(new Slot(value, place(part))));
    }

    private List<Statement> shortly() {
        List<Node> angle = new ArrayList<>(angles.shortAngle());
        angle.set(SLACK, lowering.lemmas().unlessLarge(angle.get(SLACK), angles.x(), angles.limit()));
        Pipeline pipeline = new Pipeline(
                        List.of(angles.x()),
                        Map.of(),
                        angle,
                        lowering.variant().loopEnds(),
                        LoopCutter.Aim.FEW_ACCESSES)
                .pin(angle);
        List<Statement> body = new ArrayList<>();
        body.add(chunk.copy(angles.x(), chunk.in(input), scratch.place(pipeline.strip(angles.x()))));
        body.addAll(pipeline.plain(scratch));
        for (int i = 0; i < angle.size(); i++) {
            if (angle.get(i).isFixed()) {
                body.add(fill(i, angle.get(i)));
            }
        }
        return body;
    }

    private List<Statement> byTable() {
        RowLoops rows = new RowLoops(lowering, "angles", angles.byTable());
        List<Statement> body = new ArrayList<>(List.of(rows.intoScratch(input, scratch)));
        List<Slot> moves = new ArrayList<>();
        List<Strip> reduced = rows.strips();
        for (int i = 0; i < reduced.size(); i++) {
            if (!reduced.get(i).isSame(new Strip(Type.DOUBLE, i))) {
                Node part = scratch.place(reduced.get(i)).element(chunk.index);
                // Only the low bits of the first strip are read, so any value with the same low bits will do.
                Node moved =
                        i == 0 ? Node.of(Op.FROM_BITS, Type.DOUBLE, part.bits().to(Type.LONG)) : part.to(Type.DOUBLE);
                moves.add(new Slot(moved, place(i)));
            }
        }
        if (!moves.isEmpty()) {
            body.add(chunk.each(List.of(), List.of(), moves));
        }
        body.add(fill(SLACK, angles.tableSlack()));
        if (angles.matchesScalar()) {
            body.add(new Note("The scalar method reduces a small input the short way, which may change the last bit."));
            body.add(takeSmallInputs());
        }
        return body;
    }

    private Statement takeSmallInputs() {
        List<Statement> small = new ArrayList<>();
        small.add(new Define(angles.x(), chunk.in(input).element(chunk.index).to(Type.DOUBLE)));
        small.add(new Let(angles.shortAngle()));
        for (int i = 0; i < angles.shortAngle().size(); i++) {
            small.add(new Assign(
                    place(i).element(chunk.index), angles.shortAngle().get(i)));
        }
        return chunk.forFound(chunk.nextBelow(input, angles.limit()), small);
    }
}
