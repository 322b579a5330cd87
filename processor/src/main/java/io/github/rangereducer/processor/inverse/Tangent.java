package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.number.Precision;
import java.util.List;

/**
 * Turns the point (greater, lesser) back by the angle of a short slope, and gives the tangent of the angle that is left.
 * A value of a double's kernel has two parts, and one of a float's has one.
 *
 * @param across lesser - slope * greater, exactly
 * @param along greater + slope * lesser
 * @param quotient across / along
 */
public record Tangent(Node across, List<Node> along, List<Node> quotient) {
    public static Tangent of(Arithmetic arithmetic, Precision format, Node lesser, Node greater, Node slope) {
        Arithmetic math = arithmetic.in("tangent of a turned point");
        String turned = "the point, turned back by the row's angle; this is exact";
        String left = "the tangent of the angle that is left";
        if (format.equals(Precision.FLOAT)) {
            Node across = math.let("across", math.multiplyAdd(slope.negate(), greater, lesser), turned);
            Node along = math.let("along", math.multiplyAdd(slope, lesser, greater));
            return new Tangent(across, List.of(along), List.of(math.let("u", Node.of(Op.DIVIDE, across, along), left)));
        }
        Node across = math.let("across", SharedSteps.shortfall(math, "across", lesser, slope, greater), turned);
        Pair along = math.accumulate("along", "", slope, lesser, greater, math.fma());
        Node alongLo = math.fma() ? along.lo() : math.let("alongLo", along.lo());
        Node inverse = math.let("inverse", Node.of(Op.DIVIDE, Node.literal(Type.DOUBLE, 1), along.hi()));
        Node u = math.let("u", across.times(inverse), left);
        Node missed = math.let(
                "missed",
                math.multiplyAdd(u.negate(), alongLo, SharedSteps.shortfall(math, "u", across, u, along.hi())));
        return new Tangent(across, List.of(along.hi(), alongLo), List.of(u, math.let("uLo", missed.times(inverse))));
    }
}
