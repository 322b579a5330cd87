package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.AnswerGoals;
import io.github.rangereducer.processor.logic.Goal;
import io.github.rangereducer.processor.logic.Obligation;
import io.github.rangereducer.processor.logic.Prover;
import io.github.rangereducer.processor.logic.Theorem;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.trig.Evaluation;
import io.github.rangereducer.processor.trig.Wave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The error of each wave of a faithful sine or tangent, before the last rounding, and with its share of the division's:
 * {@code bySine * |S| + byY * |y|}, which shrinks with the wave, and a need, which does not. A result stands only if
 * each wave is at least the slack.
 */
record FaithfulRounding(List<Theorem> theorems, double bySine, double byY, SlackNeed need) {
    /** A result is used if a quick reduction's error is under 2^-4 of its ulp. */
    private static final int GUARD_BITS = 4;

    /** The slack is this times the error that it allows for. */
    static double guard(Precision format) {
        return Math.scalb(Directed.SAFETY, format.p() + GUARD_BITS);
    }

    static FaithfulRounding of(Evaluation kernel, WaveModel model, Precision format) throws Unproved {
        List<Goal> goals = new ArrayList<>();
        List<Node> tests = new ArrayList<>();
        for (int i = 0; i < kernel.waves().size(); i++) {
            List<Node> parts = kernel.waves().get(i).value();
            Node sum = kernel.sums().get(i);
            if (kernel.waves().size() > 1) {
                goals.add(new Goal.Matches(
                        "rounding",
                        sum,
                        parts.size() == 1 ? parts.get(0) : parts.get(0).plus(parts.get(1))));
            }
            tests.add(kernel.slack().is(Op.AT_MOST, sum.abs()));
        }
        Node result = kernel.answer().result();
        Unproved.unless(result.precision().equals(format), "the result is not in the format");
        goals.addAll(AnswerGoals.of("guards", kernel.answer(), result, tests));

        List<Theorem> theorems = new ArrayList<>();
        List<List<Goal.Graded>> errors = new ArrayList<>();
        List<Goal.Graded> operands = new ArrayList<>();
        if (kernel.waves().size() == 1) {
            goals.add(new Goal.Matches("rounding", result, kernel.sums().get(0).to(format)));
            errors.add(graded(
                    List.of(new Formula.Unrounded(result).minus(model.truths().get(0)))));
        } else {
            QuotientProof quotient = QuotientProof.of(kernel);
            theorems.add(quotient.theorem());
            for (int i = 0; i < kernel.waves().size(); i++) {
                Wave wave = kernel.waves().get(i);
                errors.add(graded(quotient.shares(
                        wave, Formula.sum(wave.value()).minus(model.truths().get(i)))));
                operands.addAll(QuotientProof.operands(wave));
            }
        }
        errors.forEach(goals::addAll);
        goals.addAll(operands);
        String title = kernel.waves().size() == 1 ? "sine" : "tangent";
        Theorem theorem =
                Prover.prove(Obligation.graded(title, model.cases(), model.sizes(), model.definitions(), goals));
        theorems.add(theorem);
        QuotientProof.requireSmall(theorem, operands);

        double[] worst = new double[4];
        for (int i = 0; i < errors.size(); i++) {
            Powers[] shapes = {
                Powers.of(kernel.residual().lo()), Powers.of(model.sines().get(i)), Powers.of(model.y()), Powers.of()
            };
            double[] total = new double[shapes.length];
            for (Goal.Graded error : errors.get(i)) {
                double[] factors = theorem.majorant(error).inTermsOf(shapes);
                Arrays.setAll(total, j -> Directed.addUp(total[j], factors[j]));
            }
            Arrays.setAll(worst, j -> Math.max(worst[j], total[j]));
        }
        double byY = Directed.multiplyUp(worst[2], Directed.power(-model.unit()));
        return new FaithfulRounding(theorems, worst[1], byY, new SlackNeed(1, worst[0], 0, 0, worst[3]));
    }

    private static List<Goal.Graded> graded(List<Formula> errors) {
        List<Goal.Graded> goals = new ArrayList<>();
        for (Formula error : errors) {
            goals.add(new Goal.Graded("a wave's error", error));
        }
        return goals;
    }
}
