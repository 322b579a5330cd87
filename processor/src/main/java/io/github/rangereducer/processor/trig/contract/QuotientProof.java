package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Enclosure;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What dividing two waves adds to their errors, as each wave's share. If a wave's error is e, and its parts are hi and
 * lo, then the division behaves as if it were exact and the error were
 * {@code byError * e + byLow * |lo| + byValue * |hi + lo| + floor}.
 */
record QuotientProof(Theorem theorem, double byError, double byLow, double byValue, double floor) {
    private static final Precision TYPE = Precision.DOUBLE;

    /** Bounds a wave, its low part, its error and its margin. The proof of the waves checks it. */
    private static final double MAX_SIZE = 4;

    static QuotientProof of(Evaluation kernel) throws Unproved {
        Wave sine = kernel.waves().get(0);
        Wave negCosine = kernel.waves().get(1);
        boolean paired = sine.value().size() == 2;
        // The sine wave is tangent * cosine, so that every error is a polynomial in these.
        Node tangent = Node.input(TYPE, "tangent");
        Node cosine = Node.input(TYPE, "cosine");
        Node sineLow = paired ? low(sine) : Node.input(TYPE, "noSineLow");
        Node cosineLow = paired ? low(negCosine) : Node.input(TYPE, "noCosineLow");
        Node sineError = Node.input(TYPE, "sineError");
        Node cosineError = Node.input(TYPE, "cosineError");
        List<Size> sizes = new ArrayList<>();
        for (Node variable : List.of(sineError, cosineError, cosine, sineLow, cosineLow)) {
            sizes.add(Size.variable(variable, MAX_SIZE));
        }
        sizes.add(Size.variable(tangent, Double.POSITIVE_INFINITY));
        Formula numerator = Formula.of(tangent).times(Formula.of(cosine));
        Formula denominator = Formula.of(cosine).negate();
        Map<Node, Formula> definitions = Map.of(
                sine.value().get(0), paired ? numerator.minus(Formula.of(sineLow)) : numerator,
                negCosine.value().get(0), paired ? denominator.minus(Formula.of(cosineLow)) : denominator);

        if (kernel.enclosure().isEmpty()) {
            Goal.Graded error =
                    new Goal.Graded("the error", excess(kernel.answer().result(), cosine, numerator));
            Theorem theorem =
                    Prover.prove(Obligation.graded("quotient", List.of(), sizes, definitions, List.of(error)));
            double[] factors = theorem.majorant(error)
                    .inTermsOf(
                            Powers.of(tangent, cosineLow),
                            Powers.of(tangent, cosine),
                            Powers.of(sineLow),
                            Powers.of(tangent),
                            Powers.of());
            return new QuotientProof(
                    theorem, 1, Math.max(factors[0], factors[2]), factors[1], Math.max(factors[3], factors[4]));
        }
        Enclosure ends = kernel.enclosure().get();
        Node margin = kernel.margin().orElseThrow();
        sizes.add(Size.allowance(margin, MAX_SIZE));
        List<Formula> errors =
                List.of(Formula.of(sineError), Formula.of(tangent).times(Formula.of(cosineError)));
        Theorem theorem = Prover.prove(Obligation.graded(
                "quotient",
                List.of(),
                sizes,
                definitions,
                List.of(
                        new Goal.Covers("the upper end", excess(ends.upper(), cosine, numerator), errors),
                        new Goal.Covers(
                                "the lower end",
                                excess(ends.lower(), cosine, numerator).negate(),
                                errors),
                        new Goal.Matches("quotients", ends.test(), ends.upper().is(Op.EQUAL, ends.lower())))));
        // The margin is supplied twice: by itself for the sine, and times the tangent for the cosine.
        List<Majorant> demands = theorem.demands(margin, Powers.of(), Powers.of(tangent));
        double[] ofSine = demands.get(0).inTermsOf(Powers.of(sineError), Powers.of(sineLow), Powers.of());
        double[] ofCosine =
                demands.get(1).inTermsOf(Powers.of(cosineError), Powers.of(cosineLow), Powers.of(cosine), Powers.of());
        // The division's own roundings count twice, which leaves room to spare.
        return new QuotientProof(
                theorem,
                Math.max(ofSine[0], ofCosine[0]),
                2 * Math.max(ofSine[1], ofCosine[1]),
                2 * ofCosine[2],
                2 * Math.max(ofSine[2], ofCosine[3]));
    }

    /** The values whose sizes add up to a wave's error with its share. */
    List<Formula> shares(Wave wave, Formula error) {
        List<Formula> shares = new ArrayList<>(List.of(
                error.times(Dyadic.of(byError)),
                Formula.sum(wave.value()).times(Dyadic.of(byValue)),
                Formula.of(Dyadic.of(floor))));
        if (wave.value().size() == 2) {
            shares.add(Formula.of(low(wave)).times(Dyadic.of(byLow)));
        }
        return shares;
    }

    /** The values of a wave that this proof takes to be small. */
    static List<Goal.Graded> operands(Wave wave) {
        return List.of(
                new Goal.Graded("a wave", Formula.sum(wave.value())),
                new Goal.Graded("a wave's last part", Formula.of(low(wave))));
    }

    static void requireSmall(Theorem theorem, List<Goal.Graded> operands) throws Unproved {
        for (Goal.Graded operand : operands) {
            Unproved.unless(
                    theorem.majorant(operand).max() <= MAX_SIZE, operand.name() + " may be too large to divide");
        }
    }

    /** An estimate of the tangent, times the cosine, less the sine. */
    private static Formula excess(Node estimate, Node cosine, Formula sine) {
        return new Formula.Unrounded(estimate).times(Formula.of(cosine)).minus(sine);
    }

    private static Node low(Wave wave) {
        return wave.value().get(wave.value().size() - 1);
    }
}
