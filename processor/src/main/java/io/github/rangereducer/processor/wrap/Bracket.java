package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The short wrap of a small x: two values that the true result lies between. In the format's own type, it takes k periods
 * away twice, with a period that is a little too short and one that is a little too long. A double has bits to spare for a
 * float, so there it takes them away once, and moves the result by a margin each way.
 *
 * @param tails what each end adds to the head of the period
 * @param margin what the upper end then adds, and the lower one takes away
 * @param lost what yh lacks of x - k * head, if the ends need that
 */
public record Bracket(
        Node x, Node k, Node head, List<Dyadic> tails, double margin, Node yh, Optional<Node> lost, Enclosure ends) {

    /** Without FMA, the head leaves so many bits for k, and their product is exact. */
    private static final int COUNT_BITS = 21;

    /** A margin is 2 to this power roundings of the period. */
    private static final int MARGIN_BITS = 5;

    /**
     * Which kernel to make.
     *
     * @param type that of its arithmetic: the format's, or double
     * @param isCentered whether the result is from minus to plus half a period, and not from 0 to the period
     * @param hasFloor a floor is the quickest count of periods, but takes ten operations on the Vector API
     */
    public record Plan(Precision type, boolean isCentered, boolean hasFloor) {
        /** Starts the names of its constants. */
        public String prefix() {
            return type.equals(Precision.DOUBLE) ? "" : "FLOAT_";
        }
    }

    public static Bracket of(Arithmetic arithmetic, Precision format, Dyadic period, Plan plan) {
        Arithmetic math = arithmetic.in(plan.isCentered() ? "short remainder" : "short mod");
        Precision type = plan.type();
        String name = plan.prefix() + "PERIOD";
        Dyadic leading = period.round(math.fma() ? type.p() : type.p() - COUNT_BITS);
        Dyadic tail = period.subtract(leading);

        Node inverse = Node.constant(type, name + "_INVERSE", Dyadic.ONE.divide(period, 128), "1 over the period.");
        Node head = Node.constant(type, name + "_HEAD", leading, "The leading bits of the period.");

        Node x = Node.input(type, "x");
        Node k = math.let("k", count(math, plan, x, inverse), "about how often the period fits");
        String comment = "the leading part of what is left";
        Node negated = head.negate();
        if (!type.equals(format)) {
            Node rest = Node.constant(type, name + "_TAIL", tail, "The next bits of the period.");
            Node margin = Node.constant(
                    type,
                    "WRAP_MARGIN",
                    Dyadic.powerOfTwo(period.log2Ufp() + MARGIN_BITS - type.p()),
                    "Bounds the error of a short wrap.");
            Node yh = math.let("yh", math.multiplyAdd(k, negated, x), comment);
            Node y = math.let("y", math.multiplyAdd(k, rest.negate(), yh));
            Enclosure ends = Enclosure.of(math, format, y.plus(margin), y.minus(margin));
            return new Bracket(
                    x,
                    k,
                    head,
                    Collections.nCopies(2, Dyadic.of(rest.value())),
                    margin.value(),
                    yh,
                    Optional.empty(),
                    ends);
        }
        Dyadic width = width(math, plan, period, tail);
        Node under = Node.constant(
                type, name + "_UNDER", tail.subtract(width), "A little less than the period's other bits.");
        Dyadic least = Dyadic.of(under.value());
        if (plan.isCentered()) {
            Node over =
                    Node.constant(type, name + "_OVER", tail.add(width), "A little more than the period's other bits.");
            Node yh = math.let("yh", math.exactMultiplyAdd(k, negated, x), comment);
            // Two ends of one shape would lead C2 to pair the wrong operations.
            Enclosure ends =
                    Enclosure.of(math, format, math.multiplyAdd(k, under.negate(), yh), yh.minus(k.times(over)));
            return new Bracket(x, k, head, List.of(least, Dyadic.of(over.value())), 0, yh, Optional.empty(), ends);
        }
        Pair y;
        if (math.fma()) {
            Node yh = math.let("yh", Node.of(Op.FMA, k, negated, x), comment);
            y = new Pair(yh, math.let("lost", Node.of(Op.FMA_ERROR, k, negated, yh, x)));
        } else {
            y = math.fast2Sum("yh", "lost", math.let("periods", k.times(negated).exactly()), x, comment);
        }
        Node span = Node.constant(
                type,
                name + "_SPAN",
                width.scale(1),
                "With this, " + name + "_UNDER is a little more than those bits.");
        Node yl = math.let("yl", math.multiplyAdd(k, under.negate(), y.lo()), "its low part");
        Enclosure ends =
                Enclosure.of(math, format, y.hi().plus(yl), y.hi().plus(math.multiplyAdd(k, span.negate(), yl)));
        List<Dyadic> tails = List.of(least, least.add(Dyadic.of(span.value())));
        return new Bracket(x, k, head, tails, 0, y.hi(), Optional.of(y.lo()), ends);
    }

    /** The ends must lie outside their own rounding errors, and the nearer they are, the less often they round apart. */
    private static Dyadic width(Arithmetic math, Plan plan, Dyadic period, Dyadic tail) {
        int p = plan.type().p();
        int roundings = (plan.isCentered() ? 1 : 2) * (math.fma() ? 1 : 2);
        // Only a mod has a part that yh lacks. A remainder needs a little width even so, for the period's own error.
        Dyadic lost = Dyadic.powerOfTwo(period.log2Ufp() + (plan.isCentered() ? -16 : 2) - p);

        return tail.abs().multiply(Dyadic.of(2.0 * roundings + 2)).add(lost).scale(-p);
    }

    private static Node count(Arithmetic math, Plan plan, Node x, Node inverse) {
        if (plan.hasFloor()) {
            return Node.of(Op.FLOOR, x.times(inverse));
        }
        Node rounder = Arithmetic.rounder(plan.type());
        Node shifted = plan.isCentered()
                ? math.multiplyAdd(x, inverse, rounder)
                : math.multiplyAdd(x, inverse, Node.literal(plan.type(), -0.5)).plus(rounder);
        return shifted.minus(rounder).exactly();
    }
}
