package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;
import static io.github.rangereducer.processor.analysis.Directed.subtractDown;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.ArctangentSeries;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How near a kernel comes to T + atan u, where T is an angle of the table and u is a small tangent. */
final class ArctangentProof {
    /** The series alternates, so after this power it is within the next term. */
    private static final int DEGREE = 9;

    private ArctangentProof() {}

    /** The row has the parts of T. */
    static Estimate of(Arithmetic math, Estimate tangent, List<Node> row) throws Unproved {
        List<Node> angle = ArctangentSeries.of(math, tangent.parts(), row);
        Estimate table = ArctangentTable.estimate(row);
        Node u = Node.input(Type.DOUBLE, "u");
        Node rowAngle = Node.input(Type.DOUBLE, "rowAngle");
        List<Size> sizes = new ArrayList<>(
                List.of(Size.variable(u, tangent.greatest()), Size.variable(rowAngle, table.greatest())));
        Map<Node, Formula> definitions = new HashMap<>();
        tangent.assume(u, sizes, definitions);
        table.assume(rowAngle, sizes, definitions);
        Formula truth = Formula.of(rowAngle).plus(arctangent(u, tangent.greatest(), sizes));
        Goal.Graded error = new Goal.Graded("the error", Formula.sum(angle).minus(truth));
        Goal.Graded low = new Goal.Graded("the low part", Estimate.lowOf(angle));

        // Each of u and T is zero or not. The last case is that of a zero angle.
        List<Map<Node, Range>> ranges = new ArrayList<>();
        for (int zeros = 0; zeros < 4; zeros++) {
            Map<Node, Range> each = new HashMap<>();
            tangent.assume(each, zeros % 2 == 1);
            table.assume(each, zeros >= 2);
            ranges.add(each);
        }
        List<Case> cases = ranges.stream().map(Case::of).toList();
        Theorem theorem = Prover.prove(Obligation.graded("arctangent", cases, sizes, definitions, List.of(error, low)));
        Powers[] shapes = {Powers.of(rowAngle), Powers.of(u), Powers.of()};
        return new Estimate(
                angle,
                share(theorem.majorant(error).inTermsOf(shapes), tangent, table),
                share(theorem.majorant(low).inTermsOf(shapes), tangent, table),
                Math.min(tangent.least() / 2, subtractDown(table.least(), tangent.greatest())),
                addUp(table.greatest(), tangent.greatest()),
                tangent.and(theorem, Estimate.vanishes("zero arctangent", ranges.get(3), angle)));
    }

    private static Formula arctangent(Node u, double maxU, List<Size> sizes) {
        Formula sum = Formula.ZERO;
        Formula term = Formula.of(u);
        double nextShare = 1;
        for (int power = 1; power <= DEGREE; power += 2) {
            sum = sum.plus(term.times(Dyadic.ONE.divide(Dyadic.of(power), Spec.CONSTANT_BITS)));
            term = term.times(Formula.of(u)).times(Formula.of(u)).negate();
            nextShare = multiplyUp(nextShare, multiplyUp(maxU, maxU));
        }
        // The next term is divided by 11, so 10 leaves room for the last bits of the coefficients.
        Node tail = Node.input(Type.DOUBLE, "tail");
        sizes.add(Size.relative(tail, divideUp(nextShare, DEGREE + 1), u));
        return sum.plus(Formula.of(tail));
    }

    /** A bound in terms of |T|, |u| and 1, as a share of an angle that is not zero. */
    private static double share(double[] factors, Estimate tangent, Estimate table) {
        double maxU = tangent.greatest();
        // Where T is zero the angle is atan u, which is within u^3 / 3 of u.
        double alone = divideUp(addUp(factors[1], divideUp(factors[2], tangent.least())), 1 - maxU * maxU);
        // Elsewhere it is at least |T| - |u|, and the share falls as |T| grows.
        double elsewhere = divideUp(
                sumUp(multiplyUp(factors[0], table.least()), multiplyUp(factors[1], maxU), factors[2]),
                subtractDown(table.least(), maxU));
        return Math.max(alone, elsewhere);
    }
}
