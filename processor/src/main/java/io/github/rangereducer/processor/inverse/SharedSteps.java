package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;

/** Compound steps that the kernels share. */
final class SharedSteps {
    static final String IN_RIGHT_ANGLES = "the angle in right angles, but for its sign";

    private SharedSteps() {}

    /** target - a * b, where the two nearly cancel. It rounds at most twice, each time at the size of the result. */
    static Node shortfall(Arithmetic math, String name, Node target, Node a, Node b) {
        if (math.fma()) {
            return Node.of(Op.FMA, a.negate(), b, target);
        }
        Pair product = math.exactProduct(name + "Term", name + "TermError", a, b, "");
        return target.minus(product.hi()).minus(product.lo());
    }
}
