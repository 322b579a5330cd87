package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.Routine.Exit;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.LongPhaseProof;
import io.github.rangereducer.processor.proof.PairTrigProof;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code sin}, {@code cos}, {@code tan} and {@code sinCos} of a long or a pair. Under either rounding, the accurate path
 * settles what is in doubt, since no worst case is known for these arguments.
 */
final class WideTrigRoutines {
    private static final List<String> NAMES = List.of("sin", "cos", "tan", "sinCos");

    private final Plumbing plumbing;
    private final Evaluations evaluations;

    WideTrigRoutines(Plumbing plumbing, Evaluations evaluations) {
        this.plumbing = plumbing;
        this.evaluations = evaluations;
    }

    /** A long below the limit goes to the given methods, if they take a double. */
    List<Offered> ofLong(LongPhaseProof proof, double limit, List<Offered> narrow) {
        Node x = Node.input(Type.LONG, "x");
        List<Node> phase = proof.kernel().at(x);
        Node reduced = Routine.of(
                        "phaseOf",
                        "Reduces a long with no table. Each digit is worth some whole ticks, and a fraction of a tick.",
                        List.of(x),
                        SumRoutine.reduction(phase.get(0).to(Type.INT), phase.subList(1, phase.size())))
                .call(x)
                .named("reduced");
        Node slack = slack("PHASE_SLACK", proof.slack(), "Allows for the error in the phase of a long.");
        List<Node> values =
                values("long", List.of(x), List.of(reduced.part(0), reduced.part(1), reduced.part(2), slack));

        List<Offered> offered = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            String name = NAMES.get(i);
            Node value = plumbing.format().equals(Type.DOUBLE)
                    ? smallFirst(name, x, limit, narrow, values.get(i))
                    : values.get(i);
            offered.add(WideArguments.offer(
                    name, List.of(x), value, value.type().isFloating() ? List.of("out") : List.of("sin", "cos")));
        }
        return offered;
    }

    private static Node smallFirst(String name, Node x, double limit, List<Offered> narrow, Node ofAny) {
        double most = Math.min(Math.ceil(limit), Op.SMALL_LIMIT);
        List<Node> isSmall =
                List.of(Node.literal(Type.LONG, -most).is(Op.LESS, x), x.is(Op.LESS, Node.literal(Type.LONG, most)));
        Node whole = Node.of(Op.SMALL_TO_DOUBLE, Type.DOUBLE, x).named("whole", "exact");
        return new Routine(
                        name + "OfLong",
                        "A small long is quickest as a double.",
                        List.of(x),
                        List.of(new Exit(isSmall, WideArguments.valueOf(narrow, name, whole)), Exit.otherwise(ofAny)))
                .call(x);
    }

    List<Offered> ofPair(PairTrigProof proof, WideArguments arguments) {
        List<Node> pair = WideArguments.pair();
        Pair x = arguments.normalised(pair);
        Node limit = plumbing.limit("WIDE_LIMIT", proof.limit(), "The short reduction of a pair is proved below this.");
        Node isSmall = plumbing.isBelow(Plumbing.toBits(x.hi()), limit);
        List<Node> small = proof.shortPair().at(x.hi(), x.lo());
        Node slack = proof.shortSlack().at(x.hi());
        Node large = arguments.sum().inUnits(arguments.sum().inSteps(pair)).named("reduced");
        Node sumSlack = slack("SUM_SLACK", proof.sumSlack(), "Allows for the error of a sum of reductions.");
        List<Node> angle = List.of(
                Node.select(isSmall, Plumbing.lowBits(small.get(0)), large.part(0))
                        .named("steps"),
                Node.select(isSmall, small.get(1), large.part(1)).named("rest"),
                Node.select(isSmall, small.get(2), large.part(2)).named("restLow"),
                Node.select(isSmall, slack, sumSlack).named("allowance"));
        List<Node> values = values("pair", pair, angle);

        List<Offered> offered = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            offered.add(WideArguments.offer(NAMES.get(i), pair, values.get(i), List.of()));
        }
        return offered;
    }

    private static Node slack(String name, double value, String comment) {
        return Node.constant(Precision.DOUBLE, name, Dyadic.of(value), comment);
    }

    /** One for each of the names. The angle is k, yh, yl and the slack. */
    private List<Node> values(String noun, List<Node> argument, List<Node> angle) {
        Node k = angle.get(0);
        List<Node> rest = angle.subList(1, angle.size());
        Node quarter = evaluations.quarter();
        Node turn = Node.input(Type.INT, "turn");
        Routine sine = Routine.of(
                noun + "Sine",
                "The sine of the angle that is turn steps past a " + noun + ": none, or a quarter period.",
                Graph.concat(argument, List.of(turn)),
                settled(
                        evaluations.sineOrNaN(k.plus(turn), rest).named("fast"),
                        Node.select(Plumbing.isZero(turn), accurate("sin", argument), accurate("cos", argument))));
        Routine tangent = Routine.of(
                noun + "Tangent",
                "The tangent of a " + noun + ".",
                argument,
                settled(evaluations.tangentOrNaN(k, rest).named("fast"), accurate("tan", argument)));
        Routine both = Routine.of(
                noun + "SineAndCosine",
                "Both, from one reduction.",
                argument,
                Node.of(
                        Op.RECORD,
                        new Type(Type.Kind.SIN_COS, plumbing.format().precision()),
                        settled(evaluations.sineOrNaN(k, rest).named("sin"), accurate("sin", argument)),
                        settled(evaluations.sineOrNaN(k.plus(quarter), rest).named("cos"), accurate("cos", argument))));
        return List.of(
                sine.call(Graph.concat(argument, List.of(Plumbing.integer(0)))),
                sine.call(Graph.concat(argument, List.of(quarter))),
                tangent.call(argument),
                both.call(argument));
    }

    private static Node settled(Node fast, Node slow) {
        return Node.select(Plumbing.isNumber(fast), fast, slow);
    }

    private Node accurate(String function, List<Node> argument) {
        Type format = plumbing.format();
        return SlowTrig.accurately(
                format.equals(Type.DOUBLE) ? function : function + "ToFloat", format, argument.toArray(new Node[0]));
    }
}
