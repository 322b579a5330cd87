package io.github.rangereducer.processor.routine;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.ArrayPlan;
import io.github.rangereducer.processor.ir.Graph;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Routine;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.kernel.FrequencyProduct;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.proof.FrequencyProductProof;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** {@code sin}, {@code cos}, {@code tan} and {@code sinCos} for a period that is known only at run time. */
final class AnyPeriodTrig {
    private static final List<String> OUT = List.of("out");

    private final AnyPeriodReductions reductions;
    private final FrequencyProductProof small;
    private final Evaluations evaluations;
    private final Node none = Plumbing.integer(0);

    /** The routines for one form of argument. The sine also takes the steps to turn by. */
    private record Functions(Routine sine, Routine tangent, Routine both) {
        Node turned(List<Node> argument, Node turn) {
            return sine.call(Graph.concat(argument, List.of(turn)));
        }
    }

    AnyPeriodTrig(AnyPeriodReductions reductions, FrequencyProductProof small, Evaluations evaluations) {
        this.reductions = reductions;
        this.small = small;
        this.evaluations = evaluations;
    }

    List<Offered> offered() {
        Functions one = functions(reductions.ofDouble());
        Functions two = functions(reductions.ofPair());
        Node quarter = evaluations.quarter();
        Node turn = Node.input(Type.INT, "turn");
        ArrayPlan.Pass sines = pass(
                "sines",
                List.of(turn),
                (k, rest) -> evaluations.sine(k.plus(turn), rest),
                x -> one.turned(List.of(x), turn));
        ArrayPlan.Pass tangents = pass("tangents", List.of(), evaluations::tangent, one.tangent()::call);
        ArrayPlan.Run sin = run(sines, List.of(none));
        ArrayPlan.Run cos = run(sines, List.of(quarter));
        return Stream.of(
                        reductions.forms("sin", x -> one.turned(x, none), x -> two.turned(x, none), OUT, plan(sin)),
                        reductions.forms(
                                "cos", x -> one.turned(x, quarter), x -> two.turned(x, quarter), OUT, plan(cos)),
                        reductions.forms(
                                "tan", one.tangent()::call, two.tangent()::call, OUT, plan(run(tangents, List.of()))),
                        reductions.forms(
                                "sinCos", one.both()::call, two.both()::call, List.of("sin", "cos"), plan(sin, cos)))
                .flatMap(List::stream)
                .toList();
    }

    private Functions functions(AnyPeriodReductions.Reduced reduced) {
        List<Node> argument = reduced.parameters();
        Node k = reduced.angle().get(0);
        List<Node> rest = reduced.angle().subList(1, 4);
        Node turn = Node.input(Type.INT, "turn");
        Node sin = accurate("sin", argument);
        Node cos = accurate("cos", argument);
        Node fast = evaluations.sineOrNaN(k.plus(turn), rest);
        Node both = Node.of(
                Op.RECORD,
                new Type(Type.Kind.SIN_COS, Precision.DOUBLE),
                settled("sin", evaluations.sineOrNaN(k, rest), sin),
                settled("cos", evaluations.sineOrNaN(k.plus(evaluations.quarter()), rest), cos));
        return new Functions(
                Routine.of(
                        "sine" + reduced.suffix(),
                        "The sine, or with a turn of a quarter period the cosine.",
                        Graph.concat(argument, List.of(turn)),
                        settled("fast", fast, Node.select(Plumbing.isZero(turn), sin, cos))),
                Routine.of(
                        "tangent" + reduced.suffix(),
                        "The tangent, with more bits if the fast kernel leaves doubt.",
                        argument,
                        settled("fast", evaluations.tangentOrNaN(k, rest), accurate("tan", argument))),
                Routine.of("sineAndCosine" + reduced.suffix(), "Both, from one reduction.", argument, both));
    }

    private static Node settled(String name, Node fast, Node slow) {
        Node variable = fast.named(name);
        return Node.select(Plumbing.isNumber(variable), variable, slow);
    }

    private static Node accurate(String function, List<Node> argument) {
        return SupportCall.ofPeriod("AccurateTrig", function, Type.DOUBLE, argument);
    }

    /** The kernel takes k and the rest of an angle. The pass takes the frequency before its other uniform inputs. */
    private ArrayPlan.Pass pass(
            String name, List<Node> uniforms, BiFunction<Node, List<Node>, Answer> kernel, UnaryOperator<Node> scalar) {
        Node x = Node.input(Type.DOUBLE, "x");
        Pair frequency = Pair.input(Precision.DOUBLE, "f");
        FrequencyProduct product = small.kernel().at(List.of(x), frequency);
        List<Node> rest =
                Graph.concat(product.u().nodes(), List.of(small.slack().at(product.steps())));
        Answer answer = kernel.apply(Plumbing.lowBits(product.shiftedK()).named("k"), rest);
        return new ArrayPlan.Pass(
                name,
                "The " + name + " of a chunk of small inputs.",
                List.of(x), List.of(), Graph.concat(frequency.nodes(), uniforms), List.of(new ArrayPlan.Limit(product.steps(), reductions.limit())),
                Optional.empty(),
                List.of(answer.result()),
                answer.tests(),
                List.of(scalar.apply(x)));
    }

    private static ArrayPlan.Run run(ArrayPlan.Pass pass, List<Node> uniforms) {
        return new ArrayPlan.Run(pass, Graph.concat(Inherited.parts("frequency"), uniforms));
    }

    private static ArrayPlan plan(ArrayPlan.Run... runs) {
        List<ArrayPlan.Mostly> limit = List.of(new ArrayPlan.Mostly(0, SupportCall.inherited("smallInputs", Type.DOUBLE, List.of())));
        return new ArrayPlan.Staged(
                Optional.empty(), List.of(new ArrayPlan.Stage(limit, Optional.empty(), List.of(runs))));
    }
}
