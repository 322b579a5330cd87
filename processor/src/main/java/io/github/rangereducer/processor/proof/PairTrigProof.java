package io.github.rangereducer.processor.proof;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.divideUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Range;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Arithmetic;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.kernel.CodyWaite;
import io.github.rangereducer.processor.kernel.ShortPair;
import io.github.rangereducer.processor.kernel.Slack;
import io.github.rangereducer.processor.logic.Case;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Dyadic;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * That the reductions of a pair give angles which the kernels of sin, cos and tan take, and their slacks.
 *
 * @param limit the short reduction is for a head below this
 * @param sumSlack the slack after the sum of reductions
 * @param addedError what the slacks may add to the fast path's error
 */
public record PairTrigProof(
        ShortPair shortPair,
        double limit,
        Slack shortSlack,
        double sumSlack,
        double addedError,
        List<Theorem> theorems) {
    private static final Precision TYPE = Precision.DOUBLE;

    static PairTrigProof of(Arithmetic math, Spec spec, TrigProof trig, SumProof sum) throws Unproved {
        AngleAllowance allowance = trig.allowance();
        double sumError = sum.errorInUnits(spec, sum.inSteps().error());
        double sumSize = addUp(multiplyUp(sum.inSteps().size(), spec.step().absUp()), sumError);
        double sumSlack = allowance.slackFor(sumSize, sumError, sum.scaledLow());

        ShortPair kernel = ShortPair.of(math, trig.shortReduction().kernel());
        Reach reach = Reach.of(kernel, spec.step(), trig.shortReduction().limit(), allowance);
        SlackProof slack = SlackProof.of(
                Slack.of(math, TYPE, "slack", "WIDE_SLACK", "allows for the short reduction of a pair"),
                reach.limit(),
                allowance.forReduction(reach.errorPerX(), reach.lowPerX()),
                allowance.floor());
        double addedError = allowance.addedBy(Math.max(sumSlack, slack.max()));
        return new PairTrigProof(
                kernel, reach.limit(), slack.kernel(), sumSlack, addedError, List.of(reach.theorem(), slack.theorem()));
    }

    /** How far the short reduction keeps within the allowance. Its error and low part are at most these times |head|. */
    private record Reach(Theorem theorem, double limit, double errorPerX, double lowPerX) {
        static Reach of(ShortPair kernel, Dyadic step, double headLimit, AngleAllowance allowance) throws Unproved {
            CodyWaite ofHead = kernel.ofHead();
            Formula truth = Formula.of(ofHead.x())
                    .plus(Formula.of(kernel.tail()))
                    .minus(Formula.of(ofHead.k()).times(ofHead.modulus()));
            Goal.Bound quotient = Goal.Bound.of("k", Formula.of(ofHead.k()));
            Goal.Bound residual = Goal.Bound.of("the residual", truth);
            Goal.Bound error =
                    Goal.Bound.of("the error", Formula.sum(kernel.y().nodes()).minus(truth));
            Goal.Bound low = Goal.Bound.of("the low part", Formula.of(kernel.y().lo()));

            int first = step.log2Ufp() - 2;
            List<Case.Piece> pieces = new ArrayList<>();
            pieces.add(piece(kernel, first - 1, Range.upTo(TYPE, Directed.power(first))));
            for (int exponent = first; Directed.power(exponent) < headLimit; exponent++) {
                pieces.add(piece(kernel, exponent, Range.binade(TYPE, exponent, 0)));
            }
            Theorem theorem = Prover.prove(Obligation.of(
                    "short reduction of a pair",
                    List.of(new Case(Map.of(), pieces)),
                    List.of(
                            new Goal.HoldsInteger(ofHead.shiftedK()),
                            ShiftedInteger.goal(ofHead.shiftedK(), ofHead.k()),
                            quotient,
                            residual,
                            error,
                            low)));
            double[] quotients = theorem.bounds(quotient);
            double[] residuals = theorem.bounds(residual);
            double[] errors = theorem.bounds(error);
            double[] lows = theorem.bounds(low);
            // Then the residual is the argument, and its low part is the tail, which is at most 2^-p of the head.
            Unproved.unless(quotients[0] == 0 && errors[0] == 0, "a small pair may not stay as it is");
            Unproved.unless(
                    residuals[0] <= allowance.maxY() && lows[0] <= allowance.maxLow(), "a small pair is too large");

            double uncertainty = ofHead.modulus()
                    .subtract(step)
                    .abs()
                    .add(step.scale(1 - Spec.CONSTANT_BITS))
                    .absUp();
            double errorPerX = 0;
            double lowPerX = Directed.power(-TYPE.p());
            int count = 1;
            for (; count < errors.length; count++) {
                double total = addUp(errors[count], multiplyUp(quotients[count], uncertainty));
                if (addUp(residuals[count], total) > allowance.maxY() || lows[count] > allowance.maxLow()) {
                    break;
                }
                double leastX = Directed.power(first + count - 1);
                errorPerX = Math.max(errorPerX, divideUp(total, leastX));
                lowPerX = Math.max(lowPerX, divideUp(lows[count], leastX));
            }
            return new Reach(theorem, Directed.power(first + count - 1), errorPerX, lowPerX);
        }

        /** For heads below 2^(exponent + 1), whose tails are at most half an ulp. */
        private static Case.Piece piece(ShortPair kernel, int exponent, Range head) {
            Range tail = Range.upTo(TYPE, Directed.power(exponent - TYPE.p()));
            return new Case.Piece(
                    exponent, Map.of(kernel.ofHead().x(), head, kernel.tail(), tail), Double.POSITIVE_INFINITY);
        }
    }
}
