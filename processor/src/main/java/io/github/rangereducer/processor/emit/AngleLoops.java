package io.github.rangereducer.processor.emit;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.lower.Doubts;
import io.github.rangereducer.processor.lower.Pipeline;
import io.github.rangereducer.processor.lower.Strip;
import java.util.ArrayList;
import java.util.List;

/** Reduces a chunk to angles: the shifted k, yh, yl and the slack, in the first four strips of doubles. */
final class AngleLoops {
    private final Unit unit;
    private final ChunkHelpers helpers;
    private final ArrayPlan.Angles angles;

    AngleLoops(Unit unit, ChunkHelpers helpers, ArrayPlan.Angles angles) {
        unit.variant().proofs().requireProved(angles.shortAngle());
        this.unit = unit;
        this.helpers = helpers;
        this.angles = angles;
    }

    private static Strip strip(int number) {
        return new Strip(Type.DOUBLE, number);
    }

    /** Both reductions share a method, which is then too large to be inlined. JDK 17 vectorises it better so. */
    String call(Scratch caller) {
        String doc = "Reduces a chunk into the first four strips of doubles: the steps, the two parts of the residual,"
                + " and the slack. If a sample of it is small, it all takes the short reduction, and a large input gets a"
                + " slack that fails every test.";
        return helpers.call(
                caller,
                new ChunkHelpers.Head("angles", doc, "void", unit.format()),
                "x, start, count",
                (body, scratch) -> {
                    Block small = body.inner();
                    shortly(small, scratch);
                    String limit = body.value(angles.limit());
                    body.line(Prose.block(
                            "if (" + unit.lanes() + ".isMostlyBelow(input, start, count, " + limit + "))",
                            small + "return;"));
                    byTable(body, scratch);
                    return "";
                });
    }

    private void shortly(Block body, Scratch scratch) {
        List<Node> angle = new ArrayList<>(angles.shortAngle());
        Arithmetic math = Arithmetic.of(unit.variant().fma());
        angle.set(
                3,
                Doubts.unlessLarge(
                        math, angle.get(3), angles.x(), angles.limit().value()));
        if (angle.get(2).isFixed()) {
            // Only a variable gets a strip.
            angle.set(2, angles.x().times(angle.get(2)).named("yl"));
        }
        Pipeline pipeline = new Pipeline(List.of(angles.x()), List.of(), angle, unit.cuts()).pin(angle);
        body.line(scratch.load(unit.format(), pipeline.strip(angles.x())));
        scratch.run(body, pipeline);
    }

    private void byTable(Block body, Scratch scratch) {
        
        List<Strip> reduced = new RowLoops(unit, helpers, "angles", angles.byTable()).intoScratch(body, scratch);
        Block moves = body.inner();
        for (int i = 0; i < reduced.size(); i++) {
            if (!reduced.get(i).type().equals(Type.DOUBLE) || reduced.get(i).number() != i) {
                Node part = Node.input(reduced.get(i).type(), "part");
                // Only the low bits of the first strip are read, so any value with the same low bits will do.
                Node moved = i == 0
                        ? Node.of(
                                Op.FROM_BITS, Type.DOUBLE, part.bits().to(Type.LONG))
                        : part;
                String value = moves.bind(part, scratch.element(reduced.get(i))).value(moved);
                moves.line(scratch.element(strip(i)) + " = " + value + ";");
            }
        }
        if (!moves.toString().isEmpty()) {
            body.line(scratch.forEach(moves.toString()));
        }
        String slacks = scratch.offset(strip(3));
        body.line(unit.names().of("java.util", "Arrays") + ".fill(doubles, " + slacks + ", " + slacks + " + count, "
                + body.value(angles.tableSlack()) + ");");
        if (angles.matchesScalar()) {
            takeSmallInputs(body, scratch);
        }
    }

    private void takeSmallInputs(Block body, Scratch scratch) {
        Block small = body.inner().load(angles.x(), "input[start + i]");
        small.declare(angles.shortAngle());
        for (int i = 0; i < angles.shortAngle().size(); i++) {
            small.line(scratch.element(strip(i)) + " = "
                    + small.value(angles.shortAngle().get(i)) + ";");
        }
        body.line("// The scalar method reduces a small input the short way, which may change the last bit.")
                .line(Scratch.forFound(scratch.nextBelow(body.value(angles.limit())), small.toString()));
    }
}
