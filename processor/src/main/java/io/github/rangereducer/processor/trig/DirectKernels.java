package io.github.rangereducer.processor.trig;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Dyadic;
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
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the kernels with no table, and the reductions by half periods that feed them. */
public final class DirectKernels {
    /**
     * The kernel for one value and a fixed period.
     *
     * @param limit the lesser of its reductions' limits, which both keep to
     */
    public record OfValues(Direct kernel, ShortReduction forSine, ShortReduction forCosine, double limit) {
        public Residue residue(Argument x, boolean isSine) {
            return (isSine ? forSine : forCosine).of(x, limit);
        }
    }

    /** The kernel for the sine and the cosine of one value and a fixed period. */
    public record OfBoth(DirectPair kernel, ShortReduction reduction) {}

    /** In half periods. */
    private static final int PRODUCT_BITS = 30;

    private final Context context;
    private final Spec spec;
    private final Reductions reductions;

    /** A correctly rounded result is the same by any kernel, so arrays can take the quickest. That needs FMA. */
    private final boolean isFree;

    private final Optional<OfValues> ofValues;
    private final Optional<OfBoth> pair;
    private @Nullable Direct inTurns;

    DirectKernels(Context context) throws Unproved, Refusal {
        this.context = context;
        spec = context.spec();
        reductions = Reductions.of(context);
        isFree = spec.rounding() == Rounding.CORRECT && context.math().fma();
        boolean isFixed = !context.isRunTime();
        ofValues = isFixed && (spec.n() == 1 || isFree) ? Optional.of(chooseForValues()) : Optional.empty();
        pair = isFixed && isFree ? Optional.of(chooseForBoth()) : Optional.empty();
    }

    /** Correct rounding takes the most care, to be in doubt less often. A faithful sine takes as little as will do. */
    private OfValues chooseForValues() throws Unproved, Refusal {
        ShortReduction forSine = byPartsOfPeriod("HALF_TURN", 1, CodyWaite.Style.PLAIN);
        ShortReduction forCosine = byPartsOfPeriod("HALF_TURN", 1, CodyWaite.Style.SHIFTED);
        double limit = Math.min(forSine.limit().value(), forCosine.limit().value());
        Argument x = context.argument(Form.VALUE);
        List<Residue> like = List.of(forSine.of(x), forCosine.of(x));
        for (Care care : spec.rounding() == Rounding.CORRECT ? List.<Care>of() : List.of(Care.LEAST, Care.MORE)) {
            Direct kernel = new Direct(context, "DIRECT", like, care);
            if (kernel.isAccurateEnough()) {
                return new OfValues(kernel, forSine, forCosine, limit);
            }
        }
        return new OfValues(new Direct(context, "DIRECT", like, Care.MOST), forSine, forCosine, limit);
    }

    private OfBoth chooseForBoth() throws Unproved, Refusal {
        ShortReduction reduction = byPartsOfPeriod("QUARTER_TURN", 2, CodyWaite.Style.PLAIN);
        return new OfBoth(new DirectPair(context, reduction.of(context.argument(Form.VALUE))), reduction);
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

    /** It serves every form of sin and cos if n is 1, and else the array forms. */
    public Optional<OfValues> ofValues() {
        return ofValues;
    }

    public Optional<OfBoth> pair() {
        return pair;
    }

    /** Whether {@link #of} takes an argument of this form. */
    boolean takes(Form form) {
        if (form == Form.LONG) {
            return isFree && !context.isRunTime();
        }
        return (form == Form.PAIR || context.isRunTime()) ? isFree : ofValues.isPresent();
    }

    /** The sine, or else the cosine. */
    Attempt of(Argument x, boolean isSine) throws Unproved, Refusal {
        if (x.isValue() && ofValues.isPresent()) {
            return ofValues.get().kernel().of(ofValues.get().residue(x, isSine));
        }
        if (inTurns == null) {
            List<Residue> like = new ArrayList<>();
            for (Form form : context.isRunTime() ? List.of(Form.VALUE, Form.PAIR) : List.of(Form.LONG, Form.PAIR)) {
                if (form != Form.PAIR || spec.format() == Format.BINARY64) {
                    like.add(inHalfTurns(context.argument(form), true));
                    like.add(inHalfTurns(context.argument(form), false));
                }
            }
            inTurns = new Direct(context, "SIN_PI", like, Care.MOST);
        }
        return inTurns.of(inHalfTurns(x, isSine));
    }

    private Residue inHalfTurns(Argument x, boolean isSine) throws Unproved {
        Residue.Steps steps = new Residue.Steps(1, Dyadic.ONE, !isSine);
        return x.form() == Form.LONG ? reductions.phase(x, steps) : reductions.product(x, steps, PRODUCT_BITS);
    }

    /** About where a value or a pair grows too large for these kernels. */
    Node smallInputs(Form form) {
        if (context.isRunTime()) {
            return reductions.smallInputs();
        }
        double limit = form == Form.VALUE
                ? ofValues.orElseThrow().limit()
                : Directed.power(spec.periodValue().log2Ufp() + PRODUCT_BITS - 1);
        return context.plumbing()
                .limit(
                        form == Form.VALUE ? "DIRECT_INPUTS" : "DIRECT_PAIRS",
                        limit,
                        "A chunk of larger inputs needs the table of sines.");
    }
}
