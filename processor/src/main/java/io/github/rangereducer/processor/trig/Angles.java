package io.github.rangereducer.processor.trig;

import static io.github.rangereducer.processor.analysis.Directed.SAFETY;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.CodyWaite;
import io.github.rangereducer.processor.reduce.LongTicks;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
import io.github.rangereducer.processor.reduce.contract.TickReduction;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the reductions that feed sin, cos and tan, and how large a residual their kernels must therefore take. */
public final class Angles {
    /** A quick reduction may add 2^-20 of an ulp, which seldom decides a rounding. */
    private static final int QUICK_GUARD_BITS = 20;

    /**
     * The reductions of one value by a fixed period.
     *
     * @param isRough whether the table's rough kernel is accurate enough
     */
    public record Fixed(ShortReduction small, TableReduction table, boolean isRough) {}

    private final Context context;
    private final Reductions reductions;
    private final Optional<Fixed> fixed;
    private final double maxY;
    private final double maxLow;
    private @Nullable ShortReduction ofPairs;
    private @Nullable Function<Argument, Residue> phase;

    Angles(Context context) throws Unproved, Refusal {
        this.context = context;
        reductions = Reductions.of(context);
        fixed = context.isRunTime() ? Optional.empty() : Optional.of(fixed(context));
        Spec spec = context.spec();
        // The reductions of wide arguments get a little room too.
        double step = spec.step().absUp();
        Residue.Bounds bounds = Residue.Bounds.of(
                step / 2 * SAFETY,
                Math.max(
                        step * (context.isRunTime() ? 0x1p-19 : 0x1p-20),
                        spec.periodValue().absUp() * LongTicks.MAX_LOW),
                0);
        Argument x = context.argument(Form.VALUE);
        List<Residue> residues = new ArrayList<>(of(x));
        fixed.ifPresent(kernels -> residues.add(kernels.table().inFull(x)));
        for (Residue residue : residues) {
            bounds = bounds.or(residue.bounds());
        }
        maxY = bounds.size().max();
        maxLow = bounds.low().max();
    }

    private static Fixed fixed(Context context) throws Unproved, Refusal {
        Spec spec = context.spec();
        Precision type = Precision.DOUBLE;
        double goal = Math.scalb(
                1 / Functions.of(context).table().omega().absUp(),
                -spec.precision().p() - QUICK_GUARD_BITS);
        CodyWaite.Plan plan = new CodyWaite.Plan(type, "STEP", spec.n() + 1, type.p(), CodyWaite.Style.PLAIN, false);
        TableReduction table = TableReduction.of(context);
        boolean isRough = spec.format() == Format.BINARY64
                && table.proof(true).max(cell -> Reductions.cost(type, cell.low(), cell.error())) <= goal;
        return new Fixed(Reductions.furthest(context, plan, goal), table, isRough);
    }

    public Optional<Fixed> fixed() {
        return fixed;
    }

    double maxY() {
        return maxY;
    }

    double maxLow() {
        return maxLow;
    }

    /** The residues of an argument, quickest first. The last has no guard. */
    List<Residue> of(Argument x) throws Unproved {
        if (x.isValue()) {
            return fixed.isPresent()
                    ? List.of(
                            fixed.get().small().of(x),
                            fixed.get().table().inUnits(x, fixed.get().isRough()))
                    : List.of(reductions.product(x), reductions.byTicks(x));
        } else if (x.form() == Form.PAIR) {
            return List.of(fixed.isPresent() ? ofPairs().of(x) : reductions.product(x), reductions.byTicks(x));
        } else if (x.form() == Form.LONG && !context.isRunTime()) {
            if (phase == null) {
                phase = new TickReduction(context)
                        .of(context.argument(Form.LONG))
                        .inRoutine(
                                "phaseOf",
                                "Reduces a long with no table. Each digit is worth some whole ticks, and a fraction of a tick.");
            }
            return List.of(phase.apply(x));
        }
        return List.of(reductions.byTicks(x));
    }

    /** The residue of a new argument that a loop can compute, if there is one. */
    Optional<Residue> inLoop(Form form) throws Unproved {
        return form == Form.LONG
                ? Optional.empty()
                : Optional.of(of(context.argument(form)).get(0));
    }

    /** About where a value or a pair grows too large for its first reduction. */
    Node smallInputs() {
        return fixed.map(kernels -> kernels.small().limit()).orElseGet(reductions::smallInputs);
    }

    private ShortReduction ofPairs() throws Unproved {
        if (ofPairs == null) {
            ShortReduction small = fixed.orElseThrow().small();
            double mostError = 4
                    * Reductions.cost(
                            Precision.DOUBLE,
                            small.bounds().low().max(),
                            small.bounds().error().max());
            ofPairs = new ShortReduction(
                    context,
                    small.plan().withTail(),
                    (size, low, error) ->
                            size <= maxY && low <= maxLow && error <= Math.max(mostError, maxLow * 0x1p-50));
        }
        return ofPairs;
    }
}
