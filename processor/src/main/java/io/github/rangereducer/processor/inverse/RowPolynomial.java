package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Pair;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial in the offset from a row's centre, in two parts.
 *
 * @param curve its terms from the square on, over that square
 */
public record RowPolynomial(Node curve, List<Node> value) {
    /** There are ten coefficients, lowest first, and the first two have two parts. */
    public static RowPolynomial of(Arithmetic arithmetic, Node offset, List<List<Node>> coefficients) {
        Arithmetic math = arithmetic.in("row of the arcsine");
        // Estrin's scheme keeps the chain of dependent steps short.
        Node square = math.let("h2", offset.times(offset));
        List<Node> pairs = new ArrayList<>();
        for (int power = 2; power < coefficients.size(); power += 2) {
            Node higher = coefficients.get(power + 1).get(0);
            pairs.add(math.multiplyAdd(offset, higher, coefficients.get(power).get(0)));
        }
        Node lower = math.let("lower", math.multiplyAdd(square, pairs.get(1), pairs.get(0)));
        Node upper = math.let("upper", math.multiplyAdd(square, pairs.get(3), pairs.get(2)));
        Node curve = math.let("curve", math.multiplyAdd(square.times(square), upper, lower));

        List<Node> value = coefficients.get(0);
        List<Node> slope = coefficients.get(1);
        Pair line = math.accumulate("hi", SharedSteps.IN_RIGHT_ANGLES, offset, slope.get(0), value.get(0), math.fma());
        Node rest = math.multiplyAdd(offset, slope.get(1), value.get(1)).plus(line.lo());
        Node lo = math.let("lo", math.multiplyAdd(offset.times(offset), curve, rest));
        return new RowPolynomial(curve, List.of(line.hi(), lo));
    }
}
