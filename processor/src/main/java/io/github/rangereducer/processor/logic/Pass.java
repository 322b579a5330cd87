package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An {@link Attempt} as a loop over a chunk, with the routine that settles the elements that it leaves in doubt. */
public final class Pass {
    private final ArrayPlan.Pass plan;
    private final Attempt attempt;
    private final Proved settler;
    private final Optional<ReducedChunk> chunk;
    private final Accuracy accuracy;

    /** What the kernel reads of a period at run time. It is the same for every element, so the pass takes it in. */
    private final List<Node> supplied;

    /** A pass, with the uniform values that give its results these meanings. */
    public static final class Run {
        /** For plain loops, and for those on the Vector API. */
        final List<Pass> passes;

        final Meaning meaning;
        final ArrayPlan.Run plan;

        private Run(Pass plain, Pass onVectors, Meaning meaning) {
            passes = List.of(plain, onVectors);
            this.meaning = meaning;
            plan = new ArrayPlan.Run(
                    plain.plan,
                    onVectors.plan,
                    Graph.concat(plain.supplied, plain.attempt.meaning().argumentsFor(meaning)));
        }

        /** The same, but the Vector API takes another pass. Neither may have a uniform input. */
        public Run orOnVectors(Pass other) {
            other.attempt.meaning().requireSameAs(meaning);
            Contract.require(
                    plan.arguments().isEmpty() && other.plan.uniforms().isEmpty(),
                    "two passes may take different values");
            return new Run(passes.get(0), other, meaning);
        }
    }

    private Pass(
            String name,
            String doc,
            Attempt attempt,
            Proved settler,
            Optional<ReducedChunk> chunk,
            Optional<Attempt> earlier) {
        Contract.require(attempt.ways().size() == 1, "a pass has one kernel");
        this.attempt = attempt;
        this.settler = settler;
        this.chunk = chunk;
        accuracy = earlier.map(first -> first.accuracy().or(attempt.accuracy())).orElse(attempt.accuracy());

        Attempt.Way way = attempt.ways().get(0);
        Argument x = attempt.subject();
        List<ArrayPlan.Limit> limits = way.guards().stream().map(Guard::asLimit).toList();
        List<Node> outputs = Graph.concat(
                way.values(),
                way.tests(),
                limits.stream().map(ArrayPlan.Limit::x).toList());
        List<Node> angle = chunk.map(ReducedChunk::inputs).orElse(List.of());
        List<Node> own = Graph.concat(x.asParameters(), angle, attempt.meaning().parameters());
        supplied = supplied(outputs);
        List<Node> uniforms = Plumbing.inputsLike(supplied);
        Kernel.Use use = new Kernel(Graph.concat(own, supplied), outputs).apply(Graph.concat(own, uniforms));

        List<Node> settled = new ArrayList<>();
        attempt.meaning()
                .components()
                .forEach(part -> settled.add(settler.of(x, part).value()));
        Contract.require(
                x.form() != Argument.Form.LONG
                        || Graph.concat(settled, outputs).stream().noneMatch(Offered::refusesSomeLongs),
                "an array must take every long");
        plan = new ArrayPlan.Pass(
                name,
                doc,
                x.asParameters(),
                angle,
                Graph.concat(uniforms, attempt.meaning().parameters()),
                limits.stream()
                        .map(limit -> new ArrayPlan.Limit(use.of(limit.x()), limit.limit()))
                        .toList(),
                earlier.map(Pass::greatestLimit),
                use.of(way.values()),
                use.of(way.tests()),
                settled);
    }

    /** For an attempt on a new argument. */
    public static Pass of(String name, String doc, Attempt attempt, Proved settler) {
        return new Pass(name, doc, attempt, settler, Optional.empty(), Optional.empty());
    }

    /**
     * For an attempt on a chunk's angle.
     *
     * @param earlier what the scalar method tries first, if its bits may differ. Its inputs are left to the settler.
     */
    public static Pass of(
            String name, String doc, Attempt attempt, Proved settler, ReducedChunk chunk, Optional<Attempt> earlier) {
        attempt.subject().requireSameAs(chunk.angle().residue().subject());
        return new Pass(name, doc, attempt, settler, Optional.of(chunk), earlier);
    }

    /** No argument of this size or more passes the attempt. */
    private static Node greatestLimit(Attempt attempt) {
        Argument x = attempt.subject();
        List<Node> limits = new ArrayList<>();
        for (Attempt.Way way : attempt.ways()) {
            ArrayPlan.Limit limit = way.guards().get(0).asLimit();
            Contract.require(List.of(x.value(), x.asDouble()).contains(limit.x()), "a limit is not on the argument");
            limits.add(limit.limit());
        }
        return Collections.max(limits, Comparator.comparingDouble(Node::value));
    }

    /** The last variables that depend on calls alone. */
    private static List<Node> supplied(List<Node> outputs) {
        Set<Node> varying = new HashSet<>();
        Set<Node> called = new HashSet<>();
        for (Node node : Graph.between(List.of(), outputs)) {
            if (node.op() == Op.INPUT || !Collections.disjoint(varying, node.operands())) {
                varying.add(node);
            } else if (node.op() == Op.CALL || !Collections.disjoint(called, node.operands())) {
                called.add(node);
            }
        }
        called.removeIf(node -> !node.isNamed());
        Set<Node> read = new HashSet<>();
        Graph.between(called, outputs).forEach(node -> read.addAll(node.operands()));
        read.retainAll(called);
        return read.stream().sorted(Node.AS_WRITTEN).toList();
    }

    public Run run() {
        return run(attempt.meaning());
    }

    public Run run(Meaning meaning) {
        return new Run(this, this, meaning);
    }

    /** Throws unless the pass gives the bits of this scalar method. */
    void requireBitsOf(Result scalar) {
        Contract.require(attempt.subject().form() == scalar.subject().form(), "a pass takes other arrays");
        attempt.subject().requireBeside(scalar.subject());
        accuracy.requireBitsOf(scalar.accuracy());
        settler.accuracy().requireAllBitsOf(scalar.accuracy());
    }

    Accuracy accuracy() {
        return attempt.accuracy().or(settler.accuracy());
    }

    Optional<ReducedChunk> chunk() {
        return chunk;
    }
}
