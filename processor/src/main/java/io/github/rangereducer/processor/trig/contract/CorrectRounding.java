package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Majorant;
import io.github.rangereducer.processor.analysis.Majorant.Powers;
import io.github.rangereducer.processor.analysis.Size;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.AnswerGoals;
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

/**
 * That a result which passes its rounding test is the nearest value, provided that the slack meets a need.
 *
 * @param maxMargin bounds the margin, less the slack
 */
record CorrectRounding(List<Theorem> theorems, SlackNeed need, double maxMargin) {
    /** No slack is greater. */
    static final double MAX_SLACK = 0x1p-8;

    static CorrectRounding of(Evaluation kernel, WaveModel model, Precision format) throws Unproved {
        Enclosure ends = kernel.enclosure().orElseThrow();
        Formula margin = Formula.of(kernel.margin().orElseThrow());
        Node shift = Node.input(Type.DOUBLE, "reductionError");
        List<Size> sizes = new ArrayList<>(model.sizes());
        sizes.addAll(List.of(Size.variable(shift, MAX_SLACK), Size.allowance(kernel.slack(), MAX_SLACK)));
        Formula least = Formula.of(Dyadic.of(Enclosure.leastMargin(format)));
        Goal.Graded ownMargin = new Goal.Graded("the margin", margin);
        List<Goal> goals = new ArrayList<>(List.of(ownMargin));
        goals.addAll(AnswerGoals.of("rounding tests", kernel.answer(), ends.upper(), List.of(equal(ends))));

        List<Theorem> theorems = new ArrayList<>();
        List<Goal.Graded> operands = new ArrayList<>();
        if (kernel.waves().size() == 1) {
            Formula truth = model.truths().get(0);
            List<Formula> covered = List.of(Formula.of(shift), least);
            goals.add(new Goal.Covers("the upper end", new Formula.Unrounded(ends.upper()).minus(truth), covered));
            goals.add(new Goal.Covers("the lower end", truth.minus(new Formula.Unrounded(ends.lower())), covered));
        } else {
            QuotientProof quotient = QuotientProof.of(kernel);
            theorems.add(quotient.theorem());
            for (int i = 0; i < kernel.waves().size(); i++) {
                Wave wave = kernel.waves().get(i);
                Formula error = Formula.sum(wave.value()).minus(model.truths().get(i));
                List<Formula> covered = new ArrayList<>(quotient.shares(wave, error.plus(Formula.of(shift))));
                covered.add(least);
                goals.add(new Goal.Covers("a wave's error", margin, covered));
                operands.addAll(QuotientProof.operands(wave));
            }
            operands.add(ownMargin);
            goals.addAll(operands.subList(0, operands.size() - 1));
        }
        String title = kernel.waves().size() == 1 ? "sine" : "tangent";
        Theorem theorem = Prover.prove(Obligation.graded(title, model.cases(), sizes, model.definitions(), goals));
        theorems.add(theorem);
        QuotientProof.requireSmall(theorem, operands);

        Majorant demand = theorem.demands(kernel.slack(), Powers.of()).get(0);
        // Only the first wave's S is told apart.
        double[] need = demand.inTermsOf(
                Powers.of(shift),
                Powers.of(kernel.residual().lo()),
                Powers.of(model.sines().get(0)),
                Powers.of(model.y()),
                Powers.of());
        double byY = Directed.multiplyUp(need[3], Directed.power(-model.unit()));
        double maxMargin = theorem.majorant(ownMargin).inTermsOf(Powers.of(kernel.slack()), Powers.of())[1];
        return new CorrectRounding(theorems, new SlackNeed(need[0], need[1], byY, need[2], need[4]), maxMargin);
    }

    private static Node equal(Enclosure ends) {
        return ends.upper().is(Op.EQUAL, ends.lower());
    }
}
