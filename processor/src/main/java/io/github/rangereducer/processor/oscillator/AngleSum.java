package io.github.rangereducer.processor.oscillator;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.oscillator.contract.Point;
import org.jspecify.annotations.Nullable;

/**
 * sin(a + b) = sin a * cos b + cos a * sin b, as an exact leading part and a small rest.
 *
 * <p>No part of b has the same place in two FMAs. Otherwise C2 pairs the wrong uses, and leaves a loop scalar.
 *
 * @param sin the sine of a, rounded to one value
 * @param cos its cosine likewise
 */
record AngleSum(Point a, Node sin, Node cos) {
    /** The same for a quarter turn more, whose sine is this one's cosine. */
    AngleSum advanced() {
        Pair negated = new Pair(a.sin().hi().negate(), a.sin().lo().negate());
        return new AngleSum(new Point(a.cos(), negated), cos, sin.negate());
    }

    /** The products that have a tail, plus a bias if there is one. */
    Node tails(Arithmetic math, String name, Point b, @Nullable Node bias) {
        Node first = bias == null
                ? a.cos().lo().times(b.sin().hi())
                : math.multiplyAdd(a.cos().lo(), b.sin().hi(), bias);
        Node half = math.let(name + "Half", math.multiplyAdd(cos, b.sin().lo(), first));
        Node rest = math.multiplyAdd(
                sin, b.cos().lo(), math.multiplyAdd(b.cos().hi(), a.sin().lo(), half));
        return math.let(name + "Tails", rest, "the products with a tail");
    }

    /** For heads on a {@link Grid}. */
    Pair onGrid(Arithmetic math, String name, Point b, Node tails) {
        Node product = a.cos().hi().times(b.sin().hi()).exactly();
        return new Pair(
                math.let(
                        name + "Hi", math.exactMultiplyAdd(a.sin().hi(), b.cos().hi(), product), "the heads"),
                tails);
    }

    /** For heads of full length, with FMA. The shift puts the products' leading parts on a grid. */
    Pair fused(Arithmetic math, String name, Point b, Node tails) {
        Node shift = Node.literal(sin.type(), 6);
        Node one = math.let("one", Node.of(Op.FMA, a.sin().hi(), b.cos().hi(), shift), "one product, shifted");
        Node both = math.let("both", Node.of(Op.FMA, a.cos().hi(), b.sin().hi(), one), "and the other");
        Node e1 = math.let(
                "e1",
                Node.of(Op.FMA, b.cos().hi(), a.sin().hi(), shift.minus(one).exactly()),
                "their rounding errors");
        Node e2 = math.let(
                "e2",
                Node.of(Op.FMA, b.sin().hi(), a.cos().hi(), one.minus(both).exactly()));
        Node hi = math.let(name + "Hi", both.minus(shift).exactly());
        return new Pair(hi, math.let(name + "Lo", e1.plus(e2).plus(tails)));
    }
}
