package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Precision;
import java.util.Locale;
import java.util.Optional;

/**
 * Turns whole steps and a residual into (k + u) * unit, with the two ends of a rounding test.
 *
 * @param k absent if the residual is the whole result
 * @param slack an input: allows for the residual's error, in steps
 * @param unit the length of a step; absent if that is 1
 */
public record TestedWrap(Optional<Node> k, Pair u, Node slack, Optional<Pair> unit, Enclosure ends) {
    /** The name starts those of the margin's constants. */
    public static TestedWrap of(
            Arithmetic arithmetic, Precision format, String name, boolean hasCount, boolean hasUnit) {
        Arithmetic math =
                arithmetic.in("tested " + name.toLowerCase(Locale.ROOT).replace('_', ' '));
        Precision type = Precision.DOUBLE;
        Pair u = Pair.input(type, "u");
        Node slack = Node.input(type, "slack");
        Optional<Node> k = hasCount ? Optional.of(Node.input(type, "k")) : Optional.empty();
        Optional<Pair> unit = hasUnit
                ? Optional.of(new Pair(Node.input(type, "unitHi"), Node.input(type, "unitLo")))
                : Optional.empty();

        Pair w = k.map(count -> inSteps(math, count, u)).orElse(u);
        Pair y = unit.map(length -> math.scale(w, length, "the steps times their length"))
                .orElse(w);
        Node relative = Node.parameter(
                type, name + "_ERROR", "The part of a wrap's error bound that grows with the result, as a factor.");
        Node margin = math.multiplyAdd(w.hi().abs(), relative, slack);
        if (unit.isPresent()) {
            Node least = Node.parameter(
                    type, name + "_LEAST", "The least error bound of a wrap, which allows for underflow.");
            margin =
                    math.multiplyAdd(math.let("spread", margin), unit.get().hi().abs(), least);
        }
        margin = math.let("margin", margin, "bounds the error");
        // Two sums of the same operands would lead C2 to pair the wrong ones.
        Enclosure ends =
                Enclosure.of(math, format, y.hi().plus(y.lo().plus(margin)), y.hi().minus(margin.minus(y.lo())));
        return new TestedWrap(k, u, slack, unit, ends);
    }

    private static Pair inSteps(Arithmetic math, Node k, Pair u) {
        Pair leading = math.fast2Sum("wh", "we", k, u.hi(), "the result in steps");
        return new Pair(leading.hi(), math.let("wl", leading.lo().plus(u.lo()), "its low part"));
    }
}
