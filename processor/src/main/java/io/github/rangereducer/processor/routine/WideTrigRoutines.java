package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.LongParts;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.WideTrigProof;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * {@code sin}, {@code cos}, {@code tan} and {@code sinCos} of a long or a pair. Under either rounding, the accurate path
 * settles what is in doubt, since parts can cancel further than any one value does.
 */
final class WideTrigRoutines {
    private static final List<String> OUT = List.of("out");
    private static final List<String> BOTH = List.of("sin", "cos");

    private final Plumbing plumbing;
    private final WideArguments arguments;
    private final WideTrigProof proof;
    private final Evaluations evaluations;
    private final boolean isFloat;

    /** The routines' parameters: a pair, or for floats a long. */
    private final List<Node> argument;

    /** k, yh, yl and the slack. */
    private final List<Node> angle;

    WideTrigRoutines(Plumbing plumbing, WideArguments arguments, WideTrigProof proof, Evaluations evaluations) {
        this.plumbing = plumbing;
        this.arguments = arguments;
        this.proof = proof;
        this.evaluations = evaluations;
        isFloat = !plumbing.format().equals(Type.DOUBLE);
        if (isFloat) {
            LongParts x = arguments.newLong();
            // A long within this limit is a double, with no tail.
            double most = Math.min(Math.ceil(proof.limit()), 0x1p53);
            Node isSmall = Node.of(
                    Op.AND,
                    Node.literal(Type.LONG, -most).is(Op.LESS, x.x()),
                    x.x().is(Op.LESS, Node.literal(Type.LONG, most)));
            argument = List.of(x.x());
            angle = angle(isSmall, new Pair(x.whole(), Node.literal(Type.DOUBLE, 0)), x.parts());
        } else {
            argument = WideArguments.pair();
            Pair x = arguments.normalised(argument);
            Node limit =
                    plumbing.limit("WIDE_LIMIT", proof.limit(), "The short reduction of a pair is proved below this.");
            angle = angle(plumbing.isBelow(Plumbing.toBits(x.hi()), limit), x, argument);
        }
    }

    private List<Node> angle(Node isSmall, Pair x, List<Node> parts) {
        List<Node> small = proof.shortPair().at(x.hi(), x.lo());
        Node slack = proof.shortSlack().at(x.hi());
        Node large = arguments.sum().inUnits(arguments.sum().inSteps(parts)).named("reduced");
        Node sumSlack = Node.constant(
                Precision.DOUBLE,
                "SUM_SLACK",
                Dyadic.of(proof.sumSlack()),
                "Allows for the error of a sum of reductions.");
        return List.of(
                Node.select(isSmall, Plumbing.lowBits(small.get(0)), large.part(0))
                        .named("steps"),
                Node.select(isSmall, small.get(1), large.part(1)).named("rest"),
                Node.select(isSmall, small.get(2), large.part(2)).named("restLow"),
                Node.select(isSmall, slack, sumSlack).named("allowance"));
    }

    /** Beside the given methods of the format's own values. */
    List<Offered> offered(List<Offered> narrow) {
        Node k = angle.get(0);
        List<Node> rest = angle.subList(1, angle.size());
        Node quarter = evaluations.quarter();
        Node turn = Node.input(Type.INT, "turn");
        Routine sine = Routine.of(
                "wideSine",
                "The sine of the angle that is turn steps past the argument: none, or a quarter period.",
                Graph.concat(argument, List.of(turn)),
                settled(
                        evaluations.sineOrNaN(k.plus(turn), rest).named("fast"),
                        Node.select(Plumbing.isZero(turn), accurate("sin"), accurate("cos"))));
        Routine tangent = Routine.of(
                "wideTangent",
                "The tangent, by the short reduction or by the sum of the parts' reductions.",
                argument,
                settled(evaluations.tangentOrNaN(k, rest).named("fast"), accurate("tan")));
        Routine both = Routine.of(
                "wideSineAndCosine",
                "Both, from one reduction.",
                argument,
                Node.of(
                        Op.RECORD,
                        new Type(Type.Kind.SIN_COS, plumbing.format().precision()),
                        settled(evaluations.sineOrNaN(k, rest).named("sin"), accurate("sin")),
                        settled(evaluations.sineOrNaN(k.plus(quarter), rest).named("cos"), accurate("cos"))));

        List<Offered> offered = new ArrayList<>();
        offered.addAll(forms("sin", narrow, x -> sine.call(Graph.concat(x, List.of(Plumbing.integer(0)))), OUT));
        offered.addAll(forms("cos", narrow, x -> sine.call(Graph.concat(x, List.of(quarter))), OUT));
        offered.addAll(forms("tan", narrow, tangent::call, OUT));
        offered.addAll(forms("sinCos", narrow, both::call, BOTH));
        return offered;
    }

    private List<Offered> forms(
            String name, List<Offered> narrow, Function<List<Node>, Node> value, List<String> outputs) {
        Offered direct = WideArguments.offer(name, argument, value.apply(argument), isFloat ? outputs : List.of());
        return isFloat
                ? List.of(direct)
                : List.of(arguments.ofLong(name, x -> WideArguments.valueOf(narrow, name, x), value, outputs), direct);
    }

    private static Node settled(Node fast, Node slow) {
        return Node.select(Plumbing.isNumber(fast), fast, slow);
    }

    private Node accurate(String function) {
        return SlowCall.accurate(
                isFloat ? function + "ToFloat" : function, plumbing.format(), argument.toArray(new Node[0]));
    }
}
