package io.github.rangereducer.processor.reduce.contract;

import static io.github.rangereducer.processor.analysis.Directed.addUp;
import static io.github.rangereducer.processor.analysis.Directed.multiplyUp;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.ir.Pair;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Accuracy;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Contract;
import io.github.rangereducer.processor.logic.Plumbing;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** {@code reduce} and {@code reduceInSteps} of a sum. They have no branch, so each part takes the table. */
public final class WideReduction extends Contract {

    private final Function<Argument, Residue> inSteps;
    private final StepScaling scaling;

    /** For a pair, or a long and a double. The name starts that of its routine. */
    public WideReduction(Context context, Argument.Form form, String name, TableReduction table, SumReduction sum)
            throws Unproved {
        super(context);

        inSteps = snapped(sum.of(context.argument(form), table::inSteps), name.toUpperCase(Locale.ROOT))
                .inRoutine(name + "InSteps", "The whole steps in hi + lo, and the residual as a fraction of a step.");
        scaling = new StepScaling(context, "STEP", inSteps.apply(context.argument(form)));
    }

    /**
     * Makes a rest zero if it is within its own error of zero. At a multiple of the step the true rest is an integer
     * below 1. So the computed one is at most its error, which is a double, and rounding keeps it so.
     */
    private Residue snapped(Residue residue, String prefix) {
        Residue.Bounds bounds = residue.bounds();
        double noise = bounds.error().max();
        Node limit = Node.constant(Type.DOUBLE, prefix + "_NOISE", noise, "Bounds the error of a sum of residuals.");
        Node hi = residue.rest().hi().named("uh");
        Node lo = residue.rest().lo().named("ul");
        Node keep = Node.of(Op.SIGN_BIT, limit.minus(hi.plus(lo).abs()))
                .named("keep", "0 at a multiple of the step, and 1 away from it");
        // Adding zero turns -0.0 into 0.0.
        Pair kept = new Pair(
                keep.times(hi).with(Op.ADD, 0).named("fh"),
                keep.times(lo).with(Op.ADD, 0).named("fl"));
        byLemma("snapping", List.of(hi, lo), kept.hi(), kept.lo());
        // What is dropped rounds to at most the noise, and a sum that underflows does not round.
        double error = addUp(noise, multiplyUp(noise, 1 + 0x1p-52));
        return residue(
                residue.subject(),
                List.of(),
                residue.steps(),
                residue.k(),
                kept,
                Residue.Bounds.of(bounds.size().max(), bounds.low().max(), error),
                "");
    }

    /** {@code reduce}, or {@code reduceInSteps}. */
    public Result reduce(Argument x, boolean isInSteps) {
        Residue steps = inSteps.apply(x);
        Residue units = scaling.inUnits(steps);
        Accuracy accuracy = Accuracy.bounded(this)
                .with("maxResidual", steps.bounds().size().max())
                .with("wideAbsoluteError", units.bounds().error().max())
                .with("wideStepError", steps.bounds().error().max());
        // The parts of a residue that came from a routine are those of its record.
        Node record = isInSteps
                ? steps.k().operand(0)
                : Plumbing.reduction(units.k(), units.rest().nodes());
        return result(x, meaning(isInSteps ? "reduceInSteps" : "reduce"), accuracy, record);
    }
}
