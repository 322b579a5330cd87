package io.github.rangereducer.processor.trig;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Angle;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.CodyWaite;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.contract.Direct;
import io.github.rangereducer.processor.trig.contract.DirectPair;
import io.github.rangereducer.processor.trig.contract.Evaluator;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses the kernels of sin, cos and tan for one variant. */
public final class TrigKernels {
    private final Context context;
    private final Spec spec;
    private final Angles angles;
    private final Evaluator evaluator;
    private final Optional<Direct> direct;
    private final Optional<DirectPair> directPair;

    private TrigKernels(Context context) throws Unproved, Refusal {
        this.context = context;
        spec = context.spec();
        angles = new Angles(context);
        evaluator = evaluatorFor(context, angles.maxY(), angles.maxLow());

        // A correctly rounded result is the same by any kernel, so arrays can take the quickest. That needs FMA.
        boolean isFree = spec.rounding() == Rounding.CORRECT && context.math().fma() && !context.isRunTime();
        direct = spec.n() == 1 || isFree ? Optional.of(chooseDirect()) : Optional.empty();
        directPair = isFree
                ? Optional.of(new DirectPair(context, byPartsOfPeriod("QUARTER_TURN", 2, CodyWaite.Style.PLAIN)))
                : Optional.empty();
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

    /** Correct rounding takes the most care, to be in doubt less often. A faithful sine takes as little as will do. */
    private Direct chooseDirect() throws Unproved, Refusal {
        ShortReduction forSine = byPartsOfPeriod("HALF_TURN", 1, CodyWaite.Style.PLAIN);
        ShortReduction forCosine = byPartsOfPeriod("HALF_TURN", 1, CodyWaite.Style.SHIFTED);
        for (Care care : spec.rounding() == Rounding.CORRECT ? List.<Care>of() : List.of(Care.LEAST, Care.MORE)) {
            Direct kernels = new Direct(context, forSine, forCosine, care);
            if (kernels.isAccurateEnough()) {
                return kernels;
            }
        }
        return new Direct(context, forSine, forCosine, Care.MOST);
    }

    /** At its limit, such a reduction leaves a few results in a thousand in doubt. */
    private ShortReduction byPartsOfPeriod(String name, int stepBits, CodyWaite.Style style) throws Unproved, Refusal {
        Precision format = spec.precision();
        // Floats stay floats, twice as many to a vector, unless there is no FMA to compensate them with.
        Precision type = context.math().fma() ? format : Precision.DOUBLE;
        double omega = Functions.of(context).table().omega().absUp() * SAFETY;
        double goal = Math.scalb(1 / omega, -format.p() - (format.equals(Precision.DOUBLE) ? 14 : 12));
        return Reductions.furthest(context, new CodyWaite.Plan(type, name, stepBits, type.p(), style, false), goal);
    }

    public Angles angles() {
        return angles;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** The kernels with no table: those of every form if n is 1, and else of the array forms. */
    public Optional<Direct> direct() {
        return direct;
    }

    public Optional<DirectPair> directPair() {
        return directPair;
    }

    /**
     * Whether a correctly rounded sine has a middle stage. A float near a zero is still far from it, for a kernel in
     * double, and so is any value that an exact reduction leaves.
     */
    public boolean hasMiddleStage() {
        return spec.rounding() == Rounding.CORRECT
                && spec.format() == Format.BINARY64
                && angles.fixed().filter(fixed -> !fixed.small().isExact()).isPresent();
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
