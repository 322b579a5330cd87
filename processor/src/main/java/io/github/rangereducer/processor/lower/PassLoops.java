package io.github.rangereducer.processor.lower;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Statement;
import io.github.rangereducer.processor.ir.Statement.Assign;
import io.github.rangereducer.processor.ir.Statement.Call;
import io.github.rangereducer.processor.ir.Statement.Copy;
import io.github.rangereducer.processor.ir.Statement.Define;
import io.github.rangereducer.processor.ir.Statement.Each;
import io.github.rangereducer.processor.ir.Statement.For;
import io.github.rangereducer.processor.ir.Statement.If;
import io.github.rangereducer.processor.ir.Statement.Note;
import io.github.rangereducer.processor.ir.Statement.Place;
import io.github.rangereducer.processor.ir.Statement.Slot;
import io.github.rangereducer.processor.ir.Statement.Tested;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A pass over a chunk, in both lowerings: loops for its fast kernel, and a loop that mends what they leave in doubt. */
final class PassLoops {
    private final Lowering lowering;
    private final LoopLemmas lemmas;
    private final Chunk chunk;
    private final ArrayPlan.Pass pass;
    private final List<Node> keptAngle;
    private final List<Node> inputs = new ArrayList<>();
    private final List<Node> outputs = new ArrayList<>();

    /** The kernel after some rewriting. */
    private record Rewritten(List<Node> results, List<Node> tests, List<ArrayPlan.Limit> limits) {}

    /** If it shares its angles, another pass may run on them afterwards. */
    PassLoops(Lowering lowering, ArrayPlan.Pass pass, boolean sharesAngles) {
        this.lowering = lowering;
        this.pass = pass;
        lemmas = lowering.lemmas();
        chunk = lowering.chunk();
        // A pass with uniform inputs mostly runs both alone and not, and one method can serve both.
        keptAngle = sharesAngles || !pass.uniforms().isEmpty() ? pass.angle() : List.of();
        for (Node input : pass.inputs()) {
            inputs.add(Node.input(input.type().array(), pass.inputs().size() == 1 ? "input" : input.name() + "Input"));
        }
        for (Node result : pass.results()) {
            outputs.add(Node.input(
                    result.type().array(), pass.results().size() == 1 ? "out" : "out" + (outputs.size() + 1)));
        }
    }

    ChunkMethod plain() {
        return lowering.once(key(false), this::makePlain);
    }

    ChunkMethod onVectors() {
        return lowering.once(key(true), this::makeOnVectors);
    }

    private List<Object> key(boolean onVectors) {
        List<Node> all = Graph.concat(
                pass.inputs(),
                pass.angle(),
                pass.uniforms(),
                kernel(),
                pass.leastX().stream().toList(),
                pass.settled());
        return List.of(pass.name(), onVectors, keptAngle.size(), Graph.structure(all));
    }

    private List<Node> kernel() {
        List<Node> nodes = Graph.concat(pass.results(), pass.tests());
        pass.limits().forEach(limit -> nodes.addAll(List.of(limit.x(), limit.limit())));
        return nodes;
    }

    private Rewritten rewritten(UnaryOperator<Node> rule) {
        // What a run-time period supplies is asked for once, before the loops.
        Map<String, Node> supplied = new HashMap<>();
        List<Node> nodes = Graph.rewrite(
                kernel(),
                node -> node.op() == Op.CALL && node.operands().isEmpty() && node.target() instanceof SupportCall call
                        ? supplied.computeIfAbsent(call.method(), node::named)
                        : rule.apply(node));
        List<Node> results = new ArrayList<>();
        for (Node result : nodes.subList(0, pass.results().size())) {
            results.add(result.isNamed() ? result : lemmas.asVariable(result, "result"));
        }
        int firstLimit = results.size() + pass.tests().size();
        List<ArrayPlan.Limit> limits = new ArrayList<>();
        for (int i = firstLimit; i < nodes.size(); i += 2) {
            limits.add(new ArrayPlan.Limit(nodes.get(i), nodes.get(i + 1)));
        }
        return new Rewritten(results, new ArrayList<>(nodes.subList(results.size(), firstLimit)), limits);
    }

    private Map<Node, Place> inCallersArrays(List<Node> elements) {
        Map<Node, Place> places = new LinkedHashMap<>();
        elements.forEach(
                element -> places.put(element, chunk.in(inputs.get(pass.inputs().indexOf(element)))));
        return places;
    }

    private ChunkMethod method(String name, String doc, List<Statement> body, Scratch scratch) {
        return ChunkMethod.of(name, doc, Type.VOID, Graph.concat(inputs, pass.uniforms(), outputs), body, scratch);
    }

    /** Settles one element. It reads the inputs first, since an output may be one of them. */
    private List<Statement> mend(List<Place> results) {
        List<Statement> body = new ArrayList<>();
        inCallersArrays(pass.inputs())
                .forEach((input, place) -> body.add(new Define(input, place.element(chunk.index))));
        for (int i = 0; i < results.size(); i++) {
            body.add(new Assign(
                    results.get(i).element(chunk.index), pass.settled().get(i)));
        }
        return body;
    }

    /** C2 vectorises no loop over arrays whose offsets it does not know, so the chunk is copied in and out. */
    private ChunkMethod makePlain() {
        // JDK 17 leaves a loop with a conversion scalar, so the arithmetic before one gets a statement of its own.
        Set<Node> narrowed = new HashSet<>();
        for (Node node : Graph.between(List.of(), kernel())) {
            if (node.op() == Op.CONVERT
                    && node.operand(0).type().equals(Type.DOUBLE)
                    && !node.operand(0).isNamed()) {
                narrowed.add(node.operand(0).original());
            }
        }
        Rewritten steps = rewritten(
                node -> lemmas.withoutBranch(narrowed.contains(node.original()) ? node.named("unrounded") : node));
        List<Node> doubts = doubts(steps);
        boolean takesAngle = !pass.angle().isEmpty();
        List<Node> copied = new ArrayList<>(pass.inputs());
        copied.removeIf(input -> takesAngle || !input.type().isFloating());
        List<Node> direct = new ArrayList<>(pass.inputs());
        direct.removeAll(copied);
        Pipeline pipeline = new Pipeline(
                takesAngle ? pass.angle() : copied,
                inCallersArrays(direct),
                Graph.concat(steps.results(), doubts, keptAngle),
                lowering.variant().loopEnds(),
                takesAngle ? LoopCutter.Aim.FEW_ACCESSES : LoopCutter.Aim.SHORT_CHAINS);

        Scratch scratch = new Scratch(chunk);
        List<Statement> body = new ArrayList<>();
        inCallersArrays(copied)
                .forEach((input, place) -> body.add(chunk.copy(input, place, scratch.place(pipeline.strip(input)))));
        body.addAll(pipeline.plain(scratch));
        List<Slot> results = pipeline.slots(steps.results(), scratch);
        List<Statement> mend = mend(results.stream().map(Slot::place).toList());
        doubts.forEach(node -> body.add(chunk.forFound(chunk.nextNonZero(scratch.place(pipeline.strip(node))), mend)));
        pass.leastX().ifPresent(least -> body.add(chunk.forFound(chunk.nextBelow(inputs.get(0), least), mend)));
        for (int i = 0; i < results.size(); i++) {
            body.add(new Copy(results.get(i), chunk.in(outputs.get(i)), chunk.count));
        }
        return method(pass.name(), pass.doc() + " The scalar method settles those that are in doubt.", body, scratch);
    }

    /** One for each type that is tested, so that no doubt needs a conversion. */
    private List<Node> doubts(Rewritten steps) {
        List<Node> tests = steps.tests();
        List<ArrayPlan.Limit> powers = new ArrayList<>();
        for (ArrayPlan.Limit limit : steps.limits()) {
            if (LoopLemmas.isPowerOfTwo(limit.limit())) {
                powers.add(limit);
            } else {
                tests.add(lemmas.isBelow(limit.x(), limit.limit()));
            }
        }
        Map<Type, List<Node>> byType = new LinkedHashMap<>();
        tests.forEach(test -> byType.computeIfAbsent(LoopLemmas.typeOfDoubt(test), type -> new ArrayList<>())
                .add(test));
        Map<Type, Node> doubts = new LinkedHashMap<>();
        byType.forEach((type, alike) -> doubts.put(type, lemmas.doubt(alike)));
        for (ArrayPlan.Limit limit : powers) {
            Type type = limit.x().type();
            doubts.put(
                    type,
                    lemmas.unlessLarge(doubts.getOrDefault(type, Node.literal(type, 0)), limit.x(), limit.limit()));
        }
        return List.copyOf(doubts.values());
    }

    /** The loops read and write the caller's arrays. A vector with a doubt goes to the scratch, and keeps its inputs. */
    private ChunkMethod makeOnVectors() {
        VectorLoops vectors = new VectorLoops(lowering, pass.name());
        List<Node> all = new ArrayList<>();
        Rewritten steps = rewritten(node -> vectors.inLanes(node, all));
        all.addAll(0, steps.tests());
        steps.limits().forEach(limit -> addTest(limit, all));
        pass.leastX().ifPresent(least -> all.add(lemmas.isAtLeast(pass.inputs().get(0), least)));
        List<Node> tests = vectors.masks(all);
        // A last step that needs them all keeps the results and the tests in one loop.
        Node finish = Node.of(
                        Op.RECORD,
                        Type.VOID,
                        Graph.concat(steps.results(), tests).toArray(new Node[0]))
                .named("finish");
        Pipeline pipeline = new Pipeline(
                pass.angle(),
                inCallersArrays(pass.inputs()),
                Graph.concat(List.of(finish), keptAngle),
                Set.of(),
                lowering.format().has64Bits() ? LoopCutter.Aim.VECTORS : LoopCutter.Aim.FLOAT_VECTORS);

        Scratch scratch = new Scratch(chunk);
        pipeline.slots(pass.angle(), scratch);
        List<Statement> body = new ArrayList<>(List.of(pipeline.prologue()));
        List<Loop> loops = pipeline.loops();
        for (Loop loop : loops.subList(0, loops.size() - 1)) {
            Each each = pipeline.plain(loop, scratch);
            body.add(
                    loop.isScalar()
                            ? each
                            : new Call(vectors.call(each, chunk.count, loop.uniforms(), Optional.empty())));
        }
        Loop last = loops.get(loops.size() - 1);
        List<Slot> stores = new ArrayList<>();
        List<Slot> marked = new ArrayList<>();
        for (Node result : steps.results()) {
            stores.add(new Slot(result, chunk.in(outputs.get(stores.size()))));
        }
        Each each = chunk.each(
                pipeline.slots(last.reads(), scratch),
                last.statements().subList(0, last.statements().size() - 1),
                stores);
        if (tests.isEmpty()) {
            body.add(new Call(vectors.call(each, chunk.count, last.uniforms(), Optional.empty())));
        } else {
            for (Node result : steps.results()) {
                marked.add(new Slot(
                        marked.isEmpty() ? lemmas.marked(result, tests) : result, scratch.another(result.type())));
            }
            Place ranges = scratch.another(steps.results().get(0).type());
            Tested tested = new Tested(tests, marked, ranges, Node.input(Type.INT, "noted"));
            body.add(new Define(tested.noted(), vectors.call(each, chunk.count, last.uniforms(), Optional.of(tested))));
            body.add(
                    new Note(
                            "A vector with a doubt has left its range in the scratch, and its results, with NaN for each doubt."));
            body.add(mendRanges(tested, stores.stream().map(Slot::place).toList()));
        }
        return method(pass.name() + "OnVectors", pass.doc() + " This form is for the Vector API.", body, scratch);
    }

    /** Two products cost less than a mask of its own, unless the kernel has the size of x anyway. */
    private void addTest(ArrayPlan.Limit limit, List<Node> tests) {
        boolean folds = LoopLemmas.isPowerOfTwo(limit.limit())
                && !tests.isEmpty()
                && tests.get(0).op() == Op.EQUAL
                && tests.get(0).operand(1).isNamed()
                && tests.get(0).operand(1).type().equals(limit.x().type())
                && Graph.between(List.of(), tests).stream()
                        .noneMatch(
                                node -> node.op() == Op.ABS && node.operand(0).equals(limit.x()));
        if (folds) {
            tests.set(0, lemmas.andIsBelow(tests.get(0), limit.x(), limit.limit()));
        } else {
            tests.add(lemmas.isBelow(limit.x(), limit.limit()));
        }
    }

    private Statement mendRanges(Tested tested, List<Place> results) {
        List<Statement> keep = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            keep.add(new Assign(
                    results.get(i).element(chunk.index),
                    tested.instead().get(i).place().element(chunk.index)));
        }
        Node stands = Node.of(
                Op.IS_NUMBER, Type.BOOLEAN, tested.instead().get(0).place().element(chunk.index));
        Node range = Node.input(Type.INT, "range");
        Node end = Node.input(Type.INT, "end");
        Node first = lemmas.index(tested.ranges().element(range));
        return new For(
                range,
                chunk.zero,
                tested.noted(),
                range.with(Op.ADD, 2),
                List.of(
                        new Define(end, lemmas.index(tested.ranges().element(range.with(Op.ADD, 1)))),
                        new For(chunk.index, first, end, List.of(new If(stands, keep, mend(results))))));
    }
}
