package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import java.util.ArrayList;
import java.util.List;

/** Chooses the kernels of sin, cos and tan for one variant. */
public final class TrigKernels {

    private final Angles angles;
    private final Evaluator evaluator;
    private final DirectKernels direct;

    private TrigKernels(Context context) throws Unproved, Refusal {

        angles = new Angles(context);
        evaluator = evaluatorFor(context, angles.maxY(), angles.maxLow());

        direct = new DirectKernels(context);
    }

    public static TrigKernels of(Context context) throws Unproved, Refusal {
        return context.once(TrigKernels.class, TrigKernels::new);
    }

    /** For residuals and low parts of at most these sizes. */
    public static Evaluator evaluatorFor(Context context, double maxY, double maxLow) throws Unproved, Refusal {
        Evaluator evaluator = chooseEvaluator(context, maxY, maxLow);
        Wave sine = evaluator.sine().waves().get(0);
        (sine.value().size() == 2 ? sine : evaluator.tangent().waves().get(0))
                .curve()
                .ifPresent(context::endLoopsAfter);
        return evaluator;
    }

    /** Two FMAs are quickest, where the sum stays near enough to S for them. */
    private static Evaluator chooseEvaluator(Context context, double maxY, double maxLow) throws Unproved, Refusal {
        if (context.spec().format() == Format.BINARY32) {
            return new Evaluator(context, maxY, maxLow, TableWaves.Summation.PLAIN);
        }
        if (context.math().fma() && context.spec().n() > 1) {
            try {
                return new Evaluator(context, maxY, maxLow, TableWaves.Summation.FUSED);
            } catch (Unproved e) {
                if (e.step().filter(Node::isClaimedExact).isEmpty()) {
                    throw e;
                }
            }
        }
        return new Evaluator(context, maxY, maxLow, TableWaves.Summation.SPLIT);
    }

    public Angles angles() {
        return angles;
    }

    public DirectKernels direct() {
        return direct;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** By whichever reduction suits the argument. */
    Angle angle(Argument x) throws Unproved {
        List<Angle> admitted = new ArrayList<>();
        for (Residue residue : angles.of(x)) {
            admitted.add(evaluator.tolerance().admit(residue));
        }
        return admitted.stream().reduce(Angle::orElse).orElseThrow();
    }
}
