package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A sine or a tangent of a reduced angle, rounded to the format.
 *
 * @param slack an input: the part of the error that the reduction causes, times a guard if the result is faithful
 * @param waves the sine's, and for a tangent also the one a quarter period earlier, which is minus the cosine
 * @param sums each wave in one part, where that is needed
 * @param margin bounds each wave's error, if the result is to be correctly rounded
 * @param enclosure is present with the margin
 */
public record Evaluation(
        Pair residual,
        Node slack,
        List<Wave> waves,
        List<Node> sums,
        Optional<Node> margin,
        Optional<Enclosure> enclosure,
        Answer answer) {

    /**
     * With no margin the sine is faithful, and stands if it is at least the slack.
     *
     * @param name starts those of the margin's constants
     */
    public static Evaluation sine(
            Arithmetic arithmetic, String name, Waves series, Precision format, Optional<Margin> shape) {
        Arithmetic math = arithmetic.in(name.toLowerCase(Locale.ROOT).replace('_', ' ') + " test");
        Wave wave = series.at("").finishable(math);
        List<Wave> waves = List.of(wave);
        Node slack = Node.input(series.square().type(), "slack");
        if (shape.isEmpty()) {
            Node sum = sum(math, "value", wave);
            return faithful(math, series, slack, waves, List.of(sum), sum.to(format));
        }
        Node margin = shape.get().of(math, name, series.square(), wave, slack);
        return correct(series, slack, waves, List.of(), margin, around(math, format, wave, margin));
    }

    /** The quotient of two waves. The second is minus the cosine, so that no step has to negate the quotient. */
    public static Evaluation tangent(Arithmetic arithmetic, Waves series, Precision format, boolean correct) {
        Arithmetic math = arithmetic.in("quotient");
        Node slack = Node.input(series.square().type(), "slack");
        Wave sine = series.at("Sin");
        Node numerator = sum(math, "valueSin", sine);
        Wave negCosine = series.at("NegCos");
        Node denominator = sum(math, "valueNegCos", negCosine);
        List<Wave> waves = List.of(sine, negCosine);
        List<Node> sums = List.of(numerator, denominator);

        Node minusOne = Node.literal(denominator.type(), -1);
        Node inverse = math.let("inverse", Node.of(Op.DIVIDE, minusOne, denominator), "1 over the cosine");
        Node q = math.let("q", numerator.times(inverse), "the tangent, roughly");
        Optional<Node> excess =
                sine.value().size() == 1 ? Optional.empty() : Optional.of(excess(math, q, sine, negCosine));
        if (!correct) {
            Node value = excess.isEmpty() ? q : math.let("value", math.multiplyAdd(excess.get(), inverse, q));
            return faithful(math, series, slack, waves, sums, value.to(format));
        }
        Node margin = Margin.UNIFORM.of(math, "TANGENT", series.square(), sine, slack);
        Node spread = math.let("spread", math.multiplyAdd(q.abs(), margin, margin), "both waves' errors together");
        Node above = excess.isEmpty() ? spread : excess.get().plus(spread);
        Node below = excess.isEmpty() ? spread.negate() : excess.get().minus(spread);
        Enclosure ends =
                Enclosure.of(math, format, math.multiplyAdd(above, inverse, q), math.multiplyAdd(below, inverse, q));
        return correct(series, slack, waves, sums, margin, ends);
    }

    private static Enclosure around(Arithmetic math, Precision format, Wave wave, Node margin) {
        Node above = wave.with(wave.low().plus(margin));
        // Two sums of the same operands would lead C2 to pair the wrong ones.
        Node below = wave.value().size() == 2 && wave.factor().isEmpty()
                ? wave.value().get(0).minus(margin.minus(wave.low()))
                : wave.with(wave.low().minus(margin));
        return Enclosure.of(math, format, above, below);
    }

    private static Node sum(Arithmetic math, String name, Wave wave) {
        return wave.value().size() == 1 ? wave.low() : math.let(name, wave.with(wave.low()));
    }

    /** sin - q * cos. Whatever q is, the tangent is q plus this over the cosine. */
    private static Node excess(Arithmetic math, Node q, Wave sine, Wave negCosine) {
        Node high;
        if (math.fma()) {
            high = Node.of(Op.FMA, q, negCosine.value().get(0), sine.value().get(0));
        } else {
            Pair product = math.exactProduct("qh", "qe", q, negCosine.value().get(0), "");
            high = sine.value().get(0).plus(product.hi()).plus(product.lo());
        }
        Node low = math.multiplyAdd(q, negCosine.low(), sine.low());
        return math.let("excess", high.plus(low), "the sine less the rough tangent times the cosine");
    }

    private static Evaluation correct(
            Waves series, Node slack, List<Wave> waves, List<Node> sums, Node margin, Enclosure ends) {
        return new Evaluation(
                series.residual(), slack, waves, sums, Optional.of(margin), Optional.of(ends), ends.answer());
    }

    private static Evaluation faithful(
            Arithmetic math, Waves series, Node slack, List<Wave> waves, List<Node> sums, Node result) {
        List<Node> tests = new ArrayList<>();
        for (Node sum : sums) {
            tests.add(math.test(slack, Op.AT_MOST, sum.abs()));
        }
        return new Evaluation(
                series.residual(), slack, waves, sums, Optional.empty(), Optional.empty(), new Answer(result, tests));
    }
}
