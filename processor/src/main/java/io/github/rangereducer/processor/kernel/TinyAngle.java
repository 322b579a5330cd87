package io.github.rangereducer.processor.kernel;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;

/**
 * A faithful sine or tangent of an x so small that it is the angle itself, omega * x, and that other kernels' products
 * may underflow.
 *
 * @param scaled x in double, and large enough that nothing underflows
 * @param angle omega times that
 */
public record TinyAngle(Node x, int power, Node scaled, Node angle, Node result) {
    private static final int POWER = 400;

    public static TinyAngle of(Arithmetic arithmetic, Precision format, Dyadic omega) {
        Arithmetic math = arithmetic.in("tiny angle");
        Precision type = Precision.DOUBLE;
        Pair radians = Pair.constant(type, "OMEGA", omega, "the radians in a unit of x");
        Node x = Node.input(format, "x");
        Node scaled = math.let(
                "scaled", x.to(type).with(Op.MULTIPLY, Math.scalb(1.0, POWER)).exactly(), "out of underflow's reach");
        Pair product = math.exactProduct("ph", "pl", scaled, radians.hi(), "");
        Node angle = math.let("angle", product.hi().plus(math.multiplyAdd(scaled, radians.lo(), product.lo())));
        Node result = math.let("sine", angle.with(Op.MULTIPLY, Math.scalb(1.0, -POWER)), "rounds again if subnormal");
        return new TinyAngle(x, POWER, scaled, angle, result.to(format));
    }
}
