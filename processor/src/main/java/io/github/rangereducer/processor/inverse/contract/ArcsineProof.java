package io.github.rangereducer.processor.inverse.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.sumUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.ArcsineSeries;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How near a kernel comes to base + t F(z), with the F of {@link Arcsines}. Up to |x| = 1/2, t is |x| and z is its square,
 * and the product is asin |x|. Above that, t is sqrt(2 - 2 |x|) and z is (1 - |x|) / 2, and the product is acos |x|.
 */
final class ArcsineProof {
    private static final Precision TYPE = Precision.DOUBLE;
    private static final double MAX_BASE = 2;

    /** Since |x| is below 1. */
    private static final double LEAST_ROOT = 0x1p-26;

    /** F is at least 2/pi. */
    private static final double LEAST_F = 0.625;

    /** The product is at most 2/3, so with a base the angle is at least this. */
    private static final double LEAST_WITH_BASE = 0.33;

    private final Node base;
    private final Folded x;
    private final List<List<Node>> coefficients = new ArrayList<>();
    private final double seriesError;
    private final List<Node> angle;
    private final List<Theorem> theorems = new ArrayList<>();
    private double error;
    private double low;

    private ArcsineProof(Arithmetic math, Economised series, Node base, Folded x) {
        this.base = base;
        this.x = x;
        for (List<Dyadic> parts : series.coefficients()) {
            String name = "ASIN_" + coefficients.size();
            String what = "the coefficient of z^" + coefficients.size() + " in asin(t) / t, for z = t^2";
            List<Node> constants = new ArrayList<>();
            for (Dyadic part : parts) {
                constants.add(
                        constants.isEmpty()
                                ? Node.constant(TYPE, name, part, "In right angles, " + what + ".")
                                : Node.constant(TYPE, name + "_LO", part, "The rest of " + what + "."));
            }
            coefficients.add(List.copyOf(constants));
        }
        seriesError = series.error();
        angle = ArcsineSeries.of(math, base, x, List.copyOf(coefficients));
    }

    /** For a whole base, and an x within the span. */
    static Estimate of(Arithmetic math, Economised series, Span span, Node base, Folded x) throws Unproved {
        ArcsineProof proof = new ArcsineProof(math, series, base, x);
        double leastX = Directed.power(span.least());
        proof.proveUpToHalf(leastX);
        proof.proveAboveHalf();
        Map<Node, Range> atZero = new HashMap<>();
        List.of(base, x.factor(), x.isRoot(), x.unlessRoot(), x.ifRoot()).forEach(node -> atZero.put(node, Range.ZERO));
        List.of(x.radicand(), x.root()).forEach(node -> atZero.put(node, new Range(1, 2, 1 - TYPE.p())));
        proof.theorems.add(Estimate.vanishes("zero arcsine", atZero, proof.angle));
        double least = LEAST_F * Math.min(leastX, LEAST_ROOT);
        return new Estimate(proof.angle, proof.error, proof.low, least, MAX_BASE, proof.theorems);
    }

    private void proveUpToHalf(double leastX) throws Unproved {
        Formula t = Formula.of(x.factor());
        List<Size> sizes = new ArrayList<>(List.of(Size.variable(x.factor(), 0.5), Size.between(x.root(), 1, 2)));
        Map<Node, Formula> definitions =
                new HashMap<>(Map.of(x.isRoot(), Formula.ZERO, x.unlessRoot(), t, x.ifRoot(), Formula.ZERO));
        assumeRoot(x.root(), sizes, definitions);
        Range size = Range.upTo(TYPE, 0.5);
        Map<Node, Range> ranges = Map.of(x.factor(), size, x.unlessRoot(), size, x.ifRoot(), Range.ZERO);
        prove("arcsine", t, t.times(t), leastX, sizes, definitions, ranges);
    }

    private void proveAboveHalf() throws Unproved {
        List<Size> sizes =
                new ArrayList<>(List.of(Size.variable(x.ifRoot(), 0.25), Size.between(x.factor(), LEAST_ROOT, 1)));
        Map<Node, Formula> definitions = new HashMap<>(Map.of(
                x.isRoot(), Formula.of(Dyadic.ONE), x.unlessRoot(), Formula.ZERO, x.root(), Formula.of(x.factor())));
        Formula t = assumeRoot(x.factor(), sizes, definitions);
        Map<Node, Range> ranges =
                Map.of(x.factor(), Range.upTo(TYPE, 1), x.unlessRoot(), Range.ZERO, x.ifRoot(), Range.upTo(TYPE, 0.25));
        prove("arcsine by a root", t, Formula.of(x.ifRoot()), LEAST_ROOT, sizes, definitions, ranges);
    }

    /** Returns the true root, of which a variable is the nearest double. */
    private Formula assumeRoot(Node rounded, List<Size> sizes, Map<Node, Formula> definitions) {
        Node share = Node.input(TYPE, "rootError");
        sizes.add(Size.small(share, Directed.power(-TYPE.p())));
        Formula root = Formula.of(rounded).plus(Formula.of(rounded).times(Formula.of(share)));
        definitions.put(x.radicand(), root.times(root));
        return root;
    }

    private void prove(
            String title,
            Formula t,
            Formula z,
            double leastT,
            List<Size> sizes,
            Map<Node, Formula> definitions,
            Map<Node, Range> given)
            throws Unproved {
        Node rest = Node.input(TYPE, "rest");
        sizes.addAll(List.of(Size.variable(base, MAX_BASE), Size.atMost(rest, seriesError)));
        Map<Node, Range> ranges = new HashMap<>(given);
        ranges.put(base, new Range(0, MAX_BASE, 0));
        Formula f = Estimate.polynomial(coefficients, z).plus(Formula.of(rest));
        Formula truth = Formula.of(base).plus(t.times(f));
        Goal.Graded ofError = new Goal.Graded("the error", Formula.sum(angle).minus(truth));
        Goal.Graded ofLow = new Goal.Graded("the low part", Estimate.lowOf(angle));
        Theorem theorem = Prover.prove(
                Obligation.graded(title, List.of(Case.of(ranges)), sizes, definitions, List.of(ofError, ofLow)));
        theorems.add(theorem);
        error = Math.max(error, share(theorem.majorant(ofError), leastT));
        low = Math.max(low, share(theorem.majorant(ofLow), leastT));
    }

    /** A bound as a share of an angle that is not zero. */
    private double share(Majorant bound, double leastT) throws Unproved {
        double[] factors = bound.inTermsOf(Powers.of(base), Powers.of(x.factor()), Powers.of());
        double withoutBase = divideUp(addUp(factors[1], divideUp(factors[2], leastT)), LEAST_F);
        // The factor is at most 1, and the share falls as |base| grows from 1.
        return Math.max(withoutBase, divideUp(sumUp(factors), LEAST_WITH_BASE));
    }
}
