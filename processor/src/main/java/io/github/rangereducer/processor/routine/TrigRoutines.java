package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.ArrayPlan.Angles;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.CodyWaite;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.TrigProof;
import java.util.List;
import java.util.Optional;

/** {@code sin}, {@code cos}, {@code tan} and {@code sinCos}: a quick reduction, a fast kernel, and a slow path. */
final class TrigRoutines {
    private final Plumbing plumbing;
    private final TrigProof proof;
    private final ReduceRoutines reduce;
    private final Optional<Routine> rough;
    private final Evaluations evaluations;
    private final SlowTrig slow;
    private final Routine sineAt;
    private final Node limit;
    private final Node tableSlack;
    private final Angles angles;

    TrigRoutines(Plumbing plumbing, TrigProof proof, ReduceRoutines reduce, Evaluations evaluations) {
        this.plumbing = plumbing;
        this.proof = proof;
        this.reduce = reduce;
        this.evaluations = evaluations;
        Reduction byTable = proof.tableReduction();
        rough = byTable.options().rough() ? Optional.of(reduce.rough(byTable)) : Optional.empty();
        slow = proof.tiny()
                .map(tiny -> SlowTrig.faithful(plumbing, reduce, evaluations, tiny))
                .orElseGet(() -> SlowTrig.correct(plumbing, reduce, evaluations, proof.nearZero()));
        sineAt = evaluations.sineOr(slow.sine());
        limit = plumbing.limit(
                "TRIG_LIMIT", proof.shortReduction().limit(), "The short reduction by the step is proved below this.");
        tableSlack = Node.constant(
                Precision.DOUBLE, "TABLE_SLACK", Dyadic.of(proof.tableSlack()), "Allows for the table's error.");
        Node x = Node.input(Type.DOUBLE, "x");
        angles = new Angles(
                x, limit, shortAngle(x), reduce.byRows(byTable, byTable.y()), tableSlack, proof.tiny().isPresent());
    }

    /** The shifted k, yh, yl and the slack. */
    private List<Node> shortAngle(Node x) {
        CodyWaite kernel = proof.shortReduction().kernel();
        List<Node> reduced =
                kernel.kernel().apply(List.of(x)).of(kernel.kernel().outputs());
        return Graph.concat(reduced, List.of(proof.shortSlack().at(x)));
    }

    /** k, yh, yl and the slack, by whichever reduction suits the input. */
    private List<Node> angle(Node bits) {
        Node isSmall = plumbing.isBelow(bits, limit);
        List<Node> small = shortAngle(plumbing.finiteDouble(bits));
        Node large = rough.map(routine -> routine.call(bits))
                .orElseGet(() -> reduce.inUnits(plumbing.fromBits(bits)))
                .named("reduced");
        return List.of(
                Node.select(isSmall, Plumbing.lowBits(small.get(0)), large.part(0))
                        .named("steps"),
                Node.select(isSmall, small.get(1), large.part(1).to(Type.DOUBLE))
                        .named("hi"),
                Node.select(isSmall, small.get(2), large.part(2).to(Type.DOUBLE))
                        .named("lo"),
                Node.select(isSmall, small.get(3), tableSlack).named("allowance"));
    }

    private Node sine(Node bits, Node turn, List<Node> angle) {
        boolean turns = turn.op() != Op.CONSTANT || turn.value() != 0;
        Node k = turns ? angle.get(0).plus(turn) : angle.get(0);
        return sineAt.call(Graph.concat(List.of(k), angle.subList(1, angle.size()), List.of(bits, turn)));
    }

    List<Offered> offered() {
        Node none = Plumbing.integer(0);
        Node quarter = evaluations.quarter();
        Node bits = plumbing.bits();
        Node turn = Node.input(Type.INT, "turn");
        List<Node> angle = angle(bits);
        Routine sine = Routine.of(
                "sine",
                "The sine of the angle that is turn steps past the value with these bits.",
                List.of(bits, turn),
                sine(bits, turn, angle));
        Routine tangent = Routine.of(
                "tangent",
                "The tangent of the value with these bits.",
                List.of(bits),
                evaluations.tangentOr(slow.tangent()).call(Graph.concat(angle, List.of(bits))));
        Optional<DirectKernels> direct = proof.direct().map(kernels -> new DirectKernels(plumbing, kernels));
        Routine anySine = evaluations.hasTable()
                ? sine
                : direct.orElseThrow().before(sine, proof.tiny().isPresent() ? slow.sine() : sine);
        Type pair = new Type(Type.Kind.SIN_COS, plumbing.format().precision());
        List<Node> parts = evaluations.hasTable()
                ? List.of(
                        sine(bits, none, angle).named("sin"),
                        sine(bits, quarter, angle).named("cos"))
                : List.of(anySine.call(bits, none), anySine.call(bits, quarter));
        Routine both = Routine.of(
                "sineAndCosine",
                evaluations.hasTable() ? "Both, from one reduction." : "Both.",
                List.of(bits),
                Node.of(Op.RECORD, pair, parts.get(0), parts.get(1)));

        TrigArrays arrays =
                new TrigArrays(plumbing, proof, evaluations, angles, direct, slow.besideZero(), anySine, tangent);
        Node x = Node.input(plumbing.format(), "x");
        Node xBits = Plumbing.toBits(x);
        List<String> out = List.of("out");
        return List.of(
                Offers.of("sin", List.of(x), anySine.call(xBits, none), out, arrays.sin()),
                Offers.of("cos", List.of(x), anySine.call(xBits, quarter), out, arrays.cos()),
                Offers.of("tan", List.of(x), tangent.call(xBits), out, arrays.tan()),
                Offers.of("sinCos", List.of(x), both.call(xBits), List.of("sin", "cos"), arrays.sinCos()));
    }
}
