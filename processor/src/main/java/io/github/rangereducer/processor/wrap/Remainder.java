package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.table.Ends;
import java.util.Locale;

/**
 * Turns whole steps and a residual into the units of x, in double: y = (k + u) * step.
 *
 * @param residual u in one double, whose sign picks the end of the interval at half a period
 * @param sum y in one double
 * @param result the sum in the format, and within half a period
 */
public record Remainder(Node k, Pair u, Node residual, Pair y, Node sum, Node result) {
    /** The name is that of the step's constants. */
    public static Remainder of(Arithmetic arithmetic, Precision format, String name, Dyadic length, Ends ends) {
        Arithmetic math = arithmetic.in("remainder by " + name.toLowerCase(Locale.ROOT));
        Precision type = Precision.DOUBLE;
        Pair step = Pair.constant(type, name, length, "a step");
        Node half = Node.constant(type, "HALF_PERIOD", ends.half(), "Half the period, rounded down.");

        Node k = Node.input(type, "k");
        Pair u = Pair.input(type, "u");
        Node residual = math.let("u", u.hi().plus(u.lo()));
        Pair leading = math.fast2Sum("wh", "we", k, u.hi(), "the remainder in steps");
        Pair steps = new Pair(leading.hi(), math.let("wl", leading.lo().plus(u.lo()), "its low part"));
        Pair y = math.scale(steps, step, "the steps times their length");
        Node sum = math.let("y", y.hi().plus(y.lo()));
        Node inside = math.let("inside", Node.of(Op.CLAMP, sum, half), "rounding must not leave the interval");
        return new Remainder(k, u, residual, y, sum, inside.to(format));
    }
}
