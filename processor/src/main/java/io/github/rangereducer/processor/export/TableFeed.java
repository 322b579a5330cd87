package io.github.rangereducer.processor.export;

import io.github.rangereducer.processor.ir.Formula;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.kernel.Reduction;
import io.github.rangereducer.processor.proof.ReductionGoals;
import java.util.List;
import java.util.stream.Stream;

/** A use of the table's reduction by a wave. It adds the wave's premises to the goals of each row's script. */
sealed interface TableFeed {
    /** It serves no x with a smaller exponent. */
    int leastExponent();

    /** The script has defined the residual, in steps, and the absoluteError of the reduction. */
    void state(GappaScript script, Steps steps, ReductionGoals goals);

    /** At any entry, with one slack for every x. */
    record Anywhere(Premises wave, double slack) implements TableFeed {
        @Override
        public int leastExponent() {
            return Integer.MIN_VALUE;
        }

        @Override
        public void state(GappaScript script, Steps steps, ReductionGoals goals) {
            script.define(Premises.SLACK, Hex.of(slack));
            defineSizes(script, steps, goals.kernel(), wave, 1);
        }
    }

    /**
     * Where S is zero, with a slack that shrinks with the residual.
     *
     * @param cut a residual, in steps, above which the slack covers the reduction's greatest error
     */
    record BesideZero(Premises wave, SlackScript slack, int leastExponent, double cut) implements TableFeed {
        @Override
        public void state(GappaScript script, Steps steps, ReductionGoals goals) {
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
            script.splitAt("residual", List.of(Hex.of(-cut), Hex.of(cut)));
        }
    }

    private static void defineSizes(GappaScript script, Steps steps, Reduction kernel, Premises wave, double maxSine) {
        script.hint(steps.of(Formula.sum(kernel.y().nodes())) + " -> residual * (" + Hex.of(kernel.step())
                + " + stepTail) + absoluteError;");
        Premises.define(script, steps, kernel.y(), "absoluteError", List.of(wave), maxSine);
    }
}
