package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import java.util.List;

/** A row's angle plus the arctangent of a small value, in radians. */
public final class ArctangentSeries {
    private ArctangentSeries() {}

    /** The tangent, the row's angle and the result all have one part, or all have two. */
    public static List<Node> of(Arithmetic arithmetic, List<Node> tangent, List<Node> row) {
        Arithmetic math = arithmetic.in("arctangent");
        String what = "the angle in radians, but for its sign";
        Node u = tangent.get(0);
        if (row.size() == 1) {
            return List.of(math.let("angle", row.get(0).plus(plusCurve(math, u, 5, u)), what));
        }
        Pair sum = math.fast2Sum("hi", "hiError", row.get(0), u, what);
        Node rest = math.let("rest", row.get(1).plus(sum.lo()).plus(tangent.get(1)));
        return List.of(sum.hi(), math.let("lo", plusCurve(math, u, 9, rest)));
    }

    /** The addend plus atan(u) - u, by Taylor's series. */
    private static Node plusCurve(Arithmetic math, Node u, int degree, Node addend) {
        Node z = math.let("z", u.times(u));
        Node sum = math.multiplyAdd(z, coefficient(degree), coefficient(degree - 2));
        for (int power = degree - 4; power > 1; power -= 2) {
            sum = math.multiplyAdd(z, sum, coefficient(power));
        }
        return math.multiplyAdd(u, math.let("curve", z.times(sum), "atan(u) / u - 1"), addend);
    }

    private static Node coefficient(int power) {
        String comment = "The arctangent's Taylor coefficient of degree " + power + ".";
        return Node.constant(Type.DOUBLE, "ATAN_" + power, (power % 4 == 1 ? 1.0 : -1.0) / power, comment);
    }
}
