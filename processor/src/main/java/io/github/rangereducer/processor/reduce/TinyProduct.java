package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Precision;

/**
 * A faithful product of a constant and an x so small that other kernels' products may underflow.
 *
 * @param scaled x in double, and large enough that nothing underflows
 * @param product the constant times that
 */
public record TinyProduct(Node x, int power, Node scaled, Node product, Node result) {
    private static final int POWER = 400;

    public static TinyProduct of(Arithmetic arithmetic, Precision format, Pair factor) {
        Arithmetic math = arithmetic.in("tiny product");
        Precision type = Precision.DOUBLE;

        Node x = Node.input(format, "x");
        Node scaled = math.let(
                "scaled", x.to(type).with(Op.MULTIPLY, Math.scalb(1.0, POWER)).exactly(), "out of underflow's reach");
        Pair product = math.exactProduct("ph", "pl", scaled, factor.hi(), "");
        Node sum = math.let("product", product.hi().plus(math.multiplyAdd(scaled, factor.lo(), product.lo())));
        Node result = math.let("result", sum.with(Op.MULTIPLY, Math.scalb(1.0, -POWER)), "rounds again if subnormal");
        return new TinyProduct(x, POWER, scaled, sum, result.to(format));
    }
}
