package io.github.rangereducer.processor.reduce;

import io.github.rangereducer.processor.analysis.Directed;
import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.ir.SupportCall;
import io.github.rangereducer.processor.ir.Type;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.contract.PhaseReduction;
import io.github.rangereducer.processor.reduce.contract.ProductReduction;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.reduce.contract.StepScaling;
import io.github.rangereducer.processor.reduce.contract.SuppliedTicks;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the reductions that other capabilities build on, for a period that is fixed or known only at run time. */
public final class Reductions {
    /** In steps. Past this, the low parts of a sum would be more than sin, cos and tan take. */
    public static final int PRODUCT_BITS = 30;

    /** In periods. At this limit a product leaves about one wrap in a thousand in doubt. */
    private static final int TURN_BITS = 40;

    /** Later steps round the low part a few times, each by 2^-p. */
    private static final int LOW_PART_ROUNDINGS = 4;

    private final Context context;
    private final Spec spec;

    private final Map<List<Object>, ProductReduction> products = new HashMap<>();
    private final Map<Residue.Steps, PhaseReduction> phases = new HashMap<>();
    private @Nullable StepScaling ofTicks;

    private Reductions(Context context) {
        this.context = context;
        spec = context.spec();
    }

    public static Reductions of(Context context) throws Unproved, Refusal {
        return context.once(Reductions.class, Reductions::new);
    }

    /** What an error and a low part cost a later kernel, roughly. */
    public static double cost(Precision type, double low, double error) {
        return error + LOW_PART_ROUNDINGS * Math.scalb(low, -type.p());
    }

    /** Of the short reductions with every length of head, the one that reaches furthest at a cost within the goal. */
    public static ShortReduction furthest(Context context, CodyWaite.Plan plan, double goal) throws Unproved {
        int p = plan.type().p();
        double mostLow =
                context.spec().periodValue().scale(-plan.stepBits() - 6).absDown();
        ShortReduction.Aim aim = (size, low, error) -> cost(plan.type(), low, error) <= goal && low <= mostLow;
        ShortReduction best = new ShortReduction(context, plan, aim);
        for (int spare = 2; !context.math().fma() && spare <= p - ShortReduction.SPARE_BITS + 2; spare += 2) {
            ShortReduction next = new ShortReduction(context, plan.withHead(p - spare), aim);
            best = next.limit().value() > best.limit().value() ? next : best;
        }
        return best;
    }

    /** Any argument, by the runtime's integers, as steps and a residual in the units of x. */
    public Residue byTicks(Argument x) throws Unproved {
        Residue inTicks = new SuppliedTicks(context).of(x);
        if (ofTicks == null) {
            ofTicks = new StepScaling(context, "TICK", inTicks);
        }
        return ofTicks.inUnits(inTicks);
    }

    /** A long, by a fixed period. */
    public Residue phase(Argument x, Residue.Steps steps) throws Unproved {
        PhaseReduction phase = phases.get(steps);
        if (phase == null) {
            phase = new PhaseReduction(context, steps);
            phases.put(steps, phase);
        }
        return phase.of(x);
    }

    /** A small double or pair, as steps and a fraction of one. */
    public Residue product(Argument x) throws Unproved {
        return product(x, Residue.Steps.fractions(spec.n() + 1), PRODUCT_BITS);
    }

    /** The same, as a fraction of the period: the one nearest to zero, or if floored the one from 0 to 1. */
    public Residue inTurns(Argument x, boolean isFloored) throws Unproved {
        return product(x, Residue.Steps.fractions(0), TURN_BITS, isFloored);
    }

    /** A double or a pair of fewer than 2^limitBits steps. */
    public Residue product(Argument x, Residue.Steps steps, int limitBits) throws Unproved {
        return product(x, steps, limitBits, false);
    }

    private Residue product(Argument x, Residue.Steps steps, int limitBits, boolean isFloored) throws Unproved {
        List<Object> key = List.of(steps, limitBits, x.isValue(), isFloored);
        ProductReduction product = products.get(key);
        if (product == null) {
            product = new ProductReduction(context, steps, limitBits, !x.isValue(), isFloored);
            products.put(key, product);
        }
        return product.of(x);
    }

    /** About where inputs grow too large for a product. It only chooses between proved paths. */
    public Node smallInputs() {
        if (context.isRunTime()) {
            return SupportCall.inherited("smallInputs", Type.DOUBLE, List.of());
        }
        double limit = Directed.power(spec.periodValue().log2Ufp() + TURN_BITS);
        return context.plumbing().limit("SMALL_INPUTS", limit, "A chunk of larger inputs is done one by one.");
    }
}
