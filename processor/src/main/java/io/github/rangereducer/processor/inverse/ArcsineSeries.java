package io.github.rangereducer.processor.inverse;

import io.github.rangereducer.processor.inverse.contract.Folded;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import java.util.List;
import java.util.Objects;

/** A base plus a factor times a polynomial in a square. It needs no table and no branch, and so suits vector loops. */
public final class ArcsineSeries {
    private ArcsineSeries() {}

    /**
     * Gives the angle in as many parts as the first coefficient has.
     *
     * @param coefficients lowest first; those with two parts come first
     */
    public static List<Node> of(Arithmetic arithmetic, Node base, Folded x, List<List<Node>> coefficients) {
        Arithmetic math = arithmetic.in("arcsine");
        List<Node> leading = coefficients.stream().map(parts -> parts.get(0)).toList();
        int exact =
                (int) coefficients.stream().filter(parts -> parts.size() == 2).count();
        if (exact == 0) {
            Node z = math.let("z", math.multiplyAdd(x.unlessRoot(), x.unlessRoot(), x.ifRoot()));
            Node series = plain(math, leading, z);
            return List.of(math.let("angle", math.multiplyAdd(x.factor(), series, base), SharedSteps.IN_RIGHT_ANGLES));
        }
        Node slope = math.let("rootSlope", Node.of(Op.DIVIDE, x.isRoot().with(Op.MULTIPLY, 0.5), x.root()));
        Node missed = SharedSteps.shortfall(math, "root", x.radicand(), x.root(), x.root());
        Node factorLo = math.let("factorLo", missed.times(slope), "what the root's rounding left out, if it is used");
        Pair square = math.exactProduct("square", "zLo", x.unlessRoot(), x.unlessRoot(), "");
        Node z = math.let("z", square.hi().plus(x.ifRoot()).exactly(), "one of the two is zero");

        // Horner's rule, whose last steps keep their rounding errors.
        Node hi = plain(math, leading.subList(exact, leading.size()), z);
        Node lo = null;
        for (int power = exact - 1; power >= 0; power--) {
            Pair step = math.accumulate("sum" + power, "", z, hi, leading.get(power), math.fma());
            Node own = math.multiplyAdd(
                    square.lo(), hi, step.lo().plus(coefficients.get(power).get(1)));
            lo = math.let("sum" + power + "Lo", lo == null ? own : math.multiplyAdd(z, lo, own));
            hi = step.hi();
        }
        Pair sum = math.accumulate("hi", SharedSteps.IN_RIGHT_ANGLES, x.factor(), hi, base, false);
        Node rest = math.let("rest", math.multiplyAdd(x.factor(), Objects.requireNonNull(lo), sum.lo()));
        return List.of(sum.hi(), math.let("lo", math.multiplyAdd(factorLo, hi, rest)));
    }

    /** The even and the odd terms go apart, which halves the chain of dependent steps. There are as many of each. */
    private static Node plain(Arithmetic math, List<Node> coefficients, Node z) {
        Node square = math.let("z2", z.times(z));
        int top = coefficients.size() - 2;
        Node even = coefficients.get(top);
        Node odd = coefficients.get(top + 1);
        for (int power = top - 2; power >= 0; power -= 2) {
            even = math.let("even" + power, math.multiplyAdd(square, even, coefficients.get(power)));
            odd = math.let("odd" + (power + 1), math.multiplyAdd(square, odd, coefficients.get(power + 1)));
        }
        return math.let("series", math.multiplyAdd(z, odd, even));
    }
}
