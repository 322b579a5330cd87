package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Kernel;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * Makes a residual zero, with no branch, if it is within its own error of zero.
 *
 * @param keep 1 if the residual's size exceeds the noise, and otherwise 0
 */
public record Snap(Pair u, Node keep, Pair result) {
    public static Snap of(Arithmetic arithmetic, double noise) {
        Arithmetic math = arithmetic.in("snap to zero");
        Precision type = Precision.DOUBLE;
        Pair u = Pair.input(type, "u");
        Node limit = Node.constant(type, "NOISE", Dyadic.of(noise), "Bounds the error of a sum of residuals.");
        Node keep = math.let(
                "keep",
                Node.of(Op.SIGN_BIT, limit.minus(u.hi().plus(u.lo()).abs())),
                "0 at a multiple of the step, and 1 away from it");
        // Adding zero turns -0.0 into 0.0.
        Node zero = Node.literal(type, 0);
        Node hi = math.let("fh", keep.times(u.hi()).plus(zero));
        return new Snap(u, keep, new Pair(hi, math.let("fl", keep.times(u.lo()).plus(zero))));
    }

    public List<Node> at(List<Node> residual) {
        return new Kernel(u.nodes(), result.nodes()).apply(residual).of(result.nodes());
    }
}
