package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Answer;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * Rounds a floor reduction, and decides whether it may stand. One test keeps it from both ends of a window, and x from
 * being too large.
 */
public record ShortMod(Node x, Answer answer) {
    /** The result must be within the radius of the centre, less perX * |x|. Each of the three is a double. */
    public record Window(double centre, double radius, double perX) {}

    public static ShortMod of(Arithmetic arithmetic, FloorReduction reduction, Precision format, Window window) {
        Arithmetic math = arithmetic.in("short mod");
        Node centre = constant("MOD_CENTRE", window.centre(), "About half the period.");
        Node radius = constant("MOD_RADIUS", window.radius(), "A little less than that.");
        Node perX =
                constant("MOD_PER_X", window.perX(), "A safe result is this times |x| from the ends of its interval.");

        Node x = reduction.x();
        Node y = math.let("y", reduction.y().hi().plus(reduction.y().lo()));
        Node reach =
                math.let("reach", Node.of(Op.FMA, x.abs(), perX, y.minus(centre).abs()));
        return new ShortMod(x, new Answer(y.to(format), List.of(math.test(reach, Op.AT_MOST, radius))));
    }

    private static Node constant(String name, double value, String comment) {
        return Node.constant(Precision.DOUBLE, name, Dyadic.of(value), comment);
    }

    public Answer at(Node argument) {
        return answer.apply(List.of(x), List.of(argument));
    }
}
