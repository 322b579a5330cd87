package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;
import java.util.Optional;

/**
 * The short wrap of a small x. It takes k periods away twice, with a period that is a little too short and one that is a
 * little too long, so the true result lies between the two.
 *
 * @param lost what yh lacks of x - k * head, if it can round
 * @param tails what each end adds to the head of the period
 */
public record Bracket(Node x, Node k, Node head, List<Node> tails, Node yh, Optional<Node> lost, Enclosure ends) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Without FMA, the head leaves so many bits for k, and their product is exact. */
    private static final int COUNT_BITS = 21;

    /** The result is from minus to plus half a period if it is centred, and otherwise from 0 to the period. A floor is the quickest count of periods in scalar code, but takes ten operations on the Vector API. */
    public static Bracket of(
            Arithmetic arithmetic, Precision format, Dyadic period, boolean isCentered, boolean mayFloor) {
        Arithmetic math = arithmetic.in(isCentered ? "short remainder" : "short mod");
        Dyadic leading = period.round(math.fma() ? TYPE.p() : TYPE.p() - COUNT_BITS);
        Dyadic tail = period.subtract(leading);
        // The ends must lie outside their own rounding errors. Those of a float also round in double first.
        Dyadic width = tail.abs()
                .add(period.scale(format.equals(TYPE) ? -TYPE.p() : 0))
                .scale(3 - TYPE.p());
        Node inverse = Node.constant(TYPE, "PERIOD_INVERSE", Dyadic.ONE.divide(period, 128), "1 over the period.");
        Node head = Node.constant(TYPE, "PERIOD_HEAD", leading, "The leading bits of the period.");
        Node under = Node.constant(
                TYPE, "PERIOD_UNDER", tail.subtract(width), "A little less than the period's other bits.");
        Node over = Node.constant(TYPE, "PERIOD_OVER", tail.add(width), "A little more than the period's other bits.");

        Node x = Node.input(TYPE, "x");
        Node rounder = Arithmetic.rounder(TYPE);
        Node shifted = isCentered
                ? math.multiplyAdd(x, inverse, rounder)
                : math.multiplyAdd(x, inverse, Node.literal(TYPE, -0.5)).plus(rounder);
        Node count = mayFloor && !isCentered
                ? Node.of(Op.FLOOR, x.times(inverse))
                : shifted.minus(rounder).exactly();
        Node k = math.let("k", count, "about how often the period fits");
        String comment = "the leading part of what is left";
        Node negated = head.negate();
        if (isCentered) {
            Node yh = math.let("yh", math.exactMultiplyAdd(k, negated, x), comment);
            Enclosure ends = ends(math, format, math.multiplyAdd(k, under.negate(), yh), yh.minus(k.times(over)));
            return new Bracket(x, k, head, List.of(under, over), yh, Optional.empty(), ends);
        }
        Pair y;
        if (math.fma()) {
            Node yh = math.let("yh", Node.of(Op.FMA, k, negated, x), comment);
            y = new Pair(yh, math.let("lost", Node.of(Op.FMA_ERROR, k, negated, yh, x)));
        } else {
            y = math.fast2Sum("yh", "lost", math.let("periods", k.times(negated).exactly()), x, comment);
        }
        // Two ends of one shape would lead C2 to pair the wrong operations.
        Node first = y.hi().plus(math.multiplyAdd(k, under.negate(), y.lo()));
        Node second = y.hi().minus(
                        math.fma()
                                ? Node.of(Op.FMA, over, k, y.lo().negate())
                                : k.times(over).minus(y.lo()));
        return new Bracket(
                x, k, head, List.of(under, over), y.hi(), Optional.of(y.lo()), ends(math, format, first, second));
    }

    static Enclosure ends(Arithmetic math, Precision format, Node first, Node second) {
        return Enclosure.of(math, format, format.equals(TYPE) ? first : math.let("y", first), second);
    }
}
