package io.github.rangereducer.processor.oscillator;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.oscillator.contract.Point;
import java.util.List;

/**
 * An oscillator's loop: the two ends of Ziv's test for the sine of a chunk's first angle plus a tabled one.
 *
 * @param uniforms what is computed from the first point alone
 * @param margin bounds the error, which the proof checks
 * @param tails the only step that reads the tabled tails
 */
public record Rotation(
        Point first, List<Node> uniforms, Point tabled, Node margin, Node tails, Node upper, Node lower) {
    /** Floats on a grid leave a few values in a hundred in doubt, so with FMA their heads keep all their bits. */
    static boolean needsGrid(Arithmetic math, Precision type) {
        return type.equals(Precision.DOUBLE) || !math.fma();
    }

    public static Rotation of(Arithmetic arithmetic, Precision type) {
        Arithmetic math = arithmetic.in("rotation of " + type.p() + " bits");
        boolean onGrid = needsGrid(math, type);
        boolean isDouble = type.equals(Precision.DOUBLE);
        Dyadic size = Dyadic.of(isDouble ? 0x1p-72 : onGrid ? 0x1.5p-32 : 0x1p-42);
        String prefix = isDouble ? "" : "FLOAT_";
        Node margin = Node.constant(type, prefix + "MARGIN", size, "Bounds the error of a rotation.");
        Node width = Node.constant(type, prefix + "WIDTH", size.scale(1), "Twice that margin.");

        Point first = Point.input(type, "sin", "cos");
        Point tabled = Point.input(type, "si", "ci");
        AngleSum sum = new AngleSum(
                first,
                math.let("sinWhole", first.sin().hi().plus(first.sin().lo())),
                math.let("cosWhole", first.cos().hi().plus(first.cos().lo())));
        Node tails = sum.tails(math, "sum", tabled, margin);
        Pair above = onGrid ? sum.onGrid(math, "sum", tabled, tails) : sum.fused(math, "sum", tabled, tails);
        Node upper = math.let("upper", above.hi().plus(above.lo()));
        // A second sum with the same operand would lead C2 to pair the wrong ones.
        Node lower = math.let(
                "lower", above.hi().minus(width.minus(above.lo())), "the true value rounds to between these two");
        return new Rotation(first, List.of(sum.sin(), sum.cos()), tabled, margin, tails, upper, lower);
    }
}
