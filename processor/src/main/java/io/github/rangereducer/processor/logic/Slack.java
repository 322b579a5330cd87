package io.github.rangereducer.processor.logic;

import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** An allowance for a reduction's error. It is a constant, or else it is computed from the error's gauge. */
public final class Slack {
    private final Optional<Node> gauge;
    private final Node value;
    private final double max;

    private Slack(Optional<Node> gauge, Node value, double max) {
        this.gauge = gauge;
        this.value = value;
        this.max = max;
    }

    static Slack covering(
            Context context, Arithmetic arithmetic, Precision type, String name, Bound needed, double maxGauge)
            throws Unproved {
        if (needed.perGauge() == 0) {
            double size = Range.upTo(type, needed.floor()).rounded(type).upper();
            Node constant = Node.constant(
                    Type.of(type), name, size, "The part of a result's error bound that covers its reduction.");
            return new Slack(Optional.empty(), constant, size);
        }
        Arithmetic math = arithmetic.in(name.toLowerCase(Locale.ROOT).replace('_', ' '));
        Node x = Node.input(type, "x");
        Node perX = Node.parameter(
                type,
                name + "_PER_X",
                "This times |x|, plus " + name + "_FLOOR, covers the reduction in a result's error bound.");
        Node floor = Node.parameter(type, name + "_FLOOR", "The part of a result's error bound that every x has.");
        Node value = math.let("slack", math.multiplyAdd(x.abs(), perX, floor));
        Goal.Graded size = new Goal.Graded("the slack", Formula.of(value));
        List<Formula> covered =
                List.of(Formula.of(x).times(Dyadic.of(needed.perGauge())), Formula.of(Dyadic.of(needed.floor())));
        Theorem theorem = context.prove(Obligation.graded(
                "slack",
                List.of(),
                List.of(Size.variable(x, maxGauge)),
                Map.of(),
                List.of(new Goal.Covers("the slack", Formula.of(value), covered), size)));
        return new Slack(Optional.of(x), value, theorem.majorant(size).max());
    }

    Node at(Optional<Node> argument) {
        return gauge.map(x ->
                        Contract.apply(Map.of(x, argument.orElseThrow()), value).of(value))
                .orElse(value);
    }

    /** A constant, or an expression in one input. */
    public Node value() {
        return value;
    }

    public double max() {
        return max;
    }
}
