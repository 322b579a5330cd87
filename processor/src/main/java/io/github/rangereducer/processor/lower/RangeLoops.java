package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Procedure;
import io.github.rangereducer.processor.ir.Procedure.Home;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.For;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.Let;
import io.github.rangereducer.processor.ir.Statement.Note;
import io.github.rangereducer.processor.ir.Statement.While;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** An array method on a range: the checks of its arguments, and the walk over chunks. */
final class RangeLoops {
    private final Lowering lowering;
    private final Offered offered;
    private final Chunk chunk;
    private final Scratch scratch;
    private final List<Node> parameters;
    private final List<Node> inputs;
    private final List<Node> outputs;
    private final Node from;
    private final Node to;

    RangeLoops(Lowering lowering, Offered offered) {
        this.lowering = lowering;
        this.offered = offered;
        chunk = lowering.chunk();
        scratch = new Scratch(chunk);
        parameters = Overload.RANGE.parameters(offered);
        int arrays = parameters.size() - 2;
        inputs = parameters.subList(0, offered.parameters().size());
        outputs = parameters.subList(inputs.size(), arrays);
        from = parameters.get(arrays);
        to = parameters.get(arrays + 1);
    }

    static Node length(Node array) {
        return Node.of(Op.LENGTH, Type.INT, array);
    }

    static Statement check(String method, Node... arguments) {
        return new Call(SupportCall.ofClass("ArrayChecks", method, Type.VOID, List.of(arguments)));
    }

    Procedure procedure() {
        List<Statement> body = new ArrayList<>();
        for (Node array : Graph.concat(inputs, outputs)) {
            body.add(check("checkRange", from, to, length(array)));
        }
        int last = outputs.size() - 1;
        if (last > 0) {
            body.add(check("checkDistinct", outputs.get(last - 1), outputs.get(last)));
        }
        if (offered.arrays() instanceof ArrayPlan.Staged staged
                && staged.stages().isEmpty()) {
            body.add(oneByOne(from, to));
        } else {
            body.addAll(List.of(new Define(chunk.start, from), chunks(), oneByOne(chunk.start, to)));
        }
        return new Procedure(offered.name() + "OfRange", "", Home.LOOPS, Type.VOID, parameters, body);
    }

    private Statement oneByOne(Node first, Node end) {
        Node value = outputs.size() == 1 ? offered.value() : offered.value().named("r");
        return oneByOne(offered.parameters(), value.parts(), first, end);
    }

    private Statement oneByOne(List<Node> arguments, List<Node> results, Node first, Node end) {
        List<Node> elements =
                inputs.stream().map(input -> input.element(chunk.index)).toList();
        List<Node> values = new Kernel(arguments, results).apply(elements).of(results);
        // An output may be an input, so nothing is stored until every result is known.
        List<Node> known = new ArrayList<>();
        for (Node value : values) {
            boolean isKnown = values.size() == 1 || value.isNamed() || value.op() == Op.PART;
            known.add(isKnown ? value : value.named("result"));
        }
        List<Statement> body = new ArrayList<>(List.of(new Let(known)));
        for (int i = 0; i < known.size(); i++) {
            body.add(new Assign(outputs.get(i).element(chunk.index), known.get(i)));
        }
        return new For(chunk.index, first, end, body);
    }

    /** Leaves the start at a short end of the range. */
    private Statement chunks() {
        Node least = Node.constant("SHORT_ARRAY", 48, "Fewer elements than this are quicker one by one.");
        Node left = to.minus(chunk.start);
        Node most = chunk.size;
        List<Statement> work;
        if (offered.arrays() instanceof ArrayPlan.ByRows plan) {
            RowLoops rows = new RowLoops(lowering, offered.name(), plan);
            work = rows.intoOutputs(parameters.subList(0, parameters.size() - 2), scratch);
            most = rows.greatestCount();
        } else {
            work = staged((ArrayPlan.Staged) offered.arrays());
            left = lowering.hasVectors() ? VectorLoops.wholeVectors(left) : left;
        }
        List<Statement> body = new ArrayList<>(List.of(new Define(chunk.count, Node.of(Op.MIN, most, left))));
        body.addAll(work);
        body.add(new Assign(chunk.start, chunk.start.plus(chunk.count)));
        Node isLong = least.is(Op.AT_MOST, to.minus(chunk.start));
        return new If(isLong, scratch.around(new While(isLong, body)), List.of());
    }

    private List<Statement> staged(ArrayPlan.Staged plan) {
        List<Statement> stages = stages(plan.stages());
        if (plan.special().isEmpty()) {
            return stages;
        }
        ArrayPlan.Special special = plan.special().get();
        Node looksSpecial = chunk.looksSpecial(inputs.get(0), special.limit());
        Statement loop = oneByOne(List.of(special.x()), special.values(), chunk.start, chunk.start.plus(chunk.count));
        return List.of(new If(looksSpecial, List.of(loop), stages));
    }

    private List<Statement> stages(List<ArrayPlan.Stage> stages) {
        if (stages.isEmpty()) {
            return List.of(oneByOne(chunk.start, chunk.start.plus(chunk.count)));
        }
        ArrayPlan.Stage stage = stages.get(0);
        List<Statement> body = new ArrayList<>();
        stage.angles()
                .ifPresent(angles ->
                        body.add(new Call(AngleLoops.of(lowering, angles).call(scratch, inputs))));
        body.addAll(runs(stage.runs()));
        if (stage.suits().isEmpty()) {
            return body;
        }
        List<Node> suits = stage.suits().stream()
                .map(mostly -> chunk.isMostlyBelow(inputs.get(mostly.input()), mostly.limit()))
                .toList();
        return List.of(new If(Node.join(Op.AND, suits), body, stages(stages.subList(1, stages.size()))));
    }

    /** One run for all the outputs, or one for each of two. */
    private List<Statement> runs(List<ArrayPlan.Run> runs) {
        if (runs.size() == 1) {
            return List.of(run(runs.get(0), outputs, false));
        }
        Statement first = run(runs.get(0), outputs.subList(0, 1), true);
        Statement second = run(runs.get(1), outputs.subList(1, 2), true);
        if (!inputs.get(0).type().equals(outputs.get(0).type())) {
            return List.of(first, second);
        }
        List<Statement> secondFirst = inputs.size() == 1
                ? List.of(second, first)
                : List.of(new If(isInput(outputs.get(1)), stages(List.of()), List.of(second, first)));
        return List.of(
                new Note("An output that is also an input comes last."),
                new If(isInput(outputs.get(0)), secondFirst, List.of(first, second)));
    }

    private Node isInput(Node output) {
        return Node.join(
                Op.OR, inputs.stream().map(input -> output.is(Op.EQUAL, input)).toList());
    }

    private Statement run(ArrayPlan.Run run, List<Node> written, boolean sharesAngles) {
        List<Node> arguments = Graph.concat(inputs, run.arguments(), written);

        Statement plain = new Call(
                new PassLoops(lowering, run.pass(), sharesAngles).plain().call(scratch, arguments));
        if (!lowering.hasVectors()) {
            return plain;
        }
        ChunkMethod vectors = new PassLoops(lowering, run.onVectors(), sharesAngles).onVectors();
        return VectorLoops.either(
                vectors.procedure(), chunk.count, new Call(vectors.call(scratch, arguments)), List.of(plain));
    }
}
