package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.reduce.Reduction;
import io.github.rangereducer.processor.reduce.contract.ReductionGoals;
import io.github.rangereducer.processor.reduce.contract.ReductionProof;
import io.github.rangereducer.processor.table.Row;
import java.util.List;
import java.util.stream.Stream;

/** A use of the table's reduction by a wave. It adds the wave's premises to the goals of each row's script. */
sealed interface TableFeed {
    /** It serves no x with a smaller exponent. */
    int leastExponent();

    /** For some exponents of a row. The script has defined the residual, in steps, and the absoluteError. */
    void state(GappaScript script, Definitions steps, ReductionProof proof, Row row, int first, int last);

    /** At any entry, with one slack for every x. */
    record Anywhere(Premises wave, double slack) implements TableFeed {
        @Override
        public int leastExponent() {
            return Integer.MIN_VALUE;
        }

        @Override
        public void state(GappaScript script, Definitions steps, ReductionProof proof, Row row, int first, int last) {
            script.define(Premises.SLACK, Hex.of(slack));
            defineSizes(script, steps, proof.kernel(), wave, 1);
        }
    }

    /**
     * Where S is zero, with a slack that shrinks with the residual.
     *
     * @param cut a residual, in steps, above which the slack covers the reduction's greatest error
     */
    record BesideZero(Premises wave, SlackScript slack, int leastExponent, double cut) implements TableFeed {
        /** A row that takes more than this share of the slack needs a closer, slower look. */
        private static final double TIGHT = 0.7;

        @Override
        public void state(GappaScript script, Definitions steps, ReductionProof proof, Row row, int first, int last) {
            ReductionGoals goals = proof.goals();
            Reduction kernel = goals.kernel();
            String high = steps.of(kernel.y().hi());
            String angle = steps.of(Formula.sum(kernel.y().nodes()));
            defineSizes(script, steps, kernel, wave, 0);
            slack.use(script, steps, high);
            script.assumeTriangle(high, angle);
            script.hint(angle + " + -" + high + " -> " + steps.of(kernel.y().lo()) + ";");
            slack.coverNear(script, wave, angle, high);
            // These are small if the residual is, and then so are their rounding errors.
            for (Node sum : Stream.of(
                            kernel.v(), kernel.unflushed().hi(), kernel.u().hi())
                    .distinct()
                    .toList()) {
                Formula before = new Formula.Unrounded(sum);
                script.hint(steps.of(before) + " -> residual + ("
                        + steps.cancelled(before.minus(goals.residual.value())) + ");");
            }
            script.splitAt("|residual|", List.of(Hex.of(cut)));
            double cost = proof.costNearZero(first, last, wave.per(Premises.ERROR), wave.per(Premises.LOW));
            if (cost > TIGHT * slack.floor().absDown()) {
                // The errors are greatest in the top binade. There a small sum is exact, and the slack counts on that.
                steps.operations().stream()
                        .filter(steps::rounds)
                        .forEach(step -> vanishWithErrors(script, steps, step));
                int top = last - row.shift();
                script.splitAt(steps.of(kernel.xr()), List.of("-" + Hex.power(top), Hex.power(top)));
            }
        }
    }

    /** A sum does not round if one term is the error of a Fast2Sum, or a product with that, and is zero. */
    private static void vanishWithErrors(GappaScript script, Definitions steps, Node step) {
        if (step.op() == Op.ADD || step.op() == Op.SUBTRACT) {
            step.operands().stream()
                    .filter(term -> term.op() == Op.SUM_ERROR)
                    .forEach(term -> script.nearest(steps.of(term), steps.atom(step), 0));
        } else if (step.op() == Op.FMA && step.operand(0).op() == Op.SUM_ERROR) {
            script.nearest(steps.of(step.operand(0)) + " * " + steps.of(step.operand(1)), steps.atom(step), 0);
        }
    }

    private static void defineSizes(
            GappaScript script, Definitions steps, Reduction kernel, Premises wave, double maxSine) {
        script.hint(steps.of(Formula.sum(kernel.y().nodes())) + " -> residual * (" + Hex.of(kernel.step())
                + " + stepTail) + absoluteError;");
        Premises.define(script, steps, kernel.y(), "absoluteError", List.of(wave), maxSine);
    }
}
