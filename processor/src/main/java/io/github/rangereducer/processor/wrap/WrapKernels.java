package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.wrap.contract.ExactWrap;
import io.github.rangereducer.processor.wrap.contract.RoundedWrap;
import io.github.rangereducer.processor.wrap.contract.ShortWrap;
import io.github.rangereducer.processor.wrap.contract.TableWrap;
import io.github.rangereducer.processor.wrap.contract.Wrap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Chooses the kernels of the wraps, and makes each when it is first needed. */
final class WrapKernels {
    /**
     * A kernel for small arguments.
     *
     * @param suffix ends the names of the routine and the loops that hold it
     * @param suitsBelow about where arguments grow too large for it
     */
    record Quick(String suffix, String doc, Attempt attempt, Node suitsBelow) {}

    /** Past so many binades of periods, the ends of a bracket of doubles often round apart. */
    private static final int SELDOM_IN_DOUBT = 44;

    /** A floor is worth its cost in a vector loop if it takes inputs that are so many times larger. */
    private static final double FLOOR_WORTH_RANGE = 0x1p8;

    private final Context context;
    private final Spec spec;
    private final Reductions reductions;
    private final ExactWrap exact;
    private final Map<List<Boolean>, ShortWrap> brackets = new HashMap<>();
    private final Map<List<Object>, RoundedWrap> rounded = new HashMap<>();

    WrapKernels(Context context) throws Unproved, Refusal {
        this.context = context;
        spec = context.spec();
        reductions = Reductions.of(context);
        exact = new ExactWrap(context);
    }

    /** For a new value or pair, in the order in which they are tried. Each has an argument of its own. */
    List<Quick> quick(Wrap wrap, Form form, boolean isSingle) throws Unproved {
        List<Quick> kernels = new ArrayList<>();
        if (exact.has(wrap)) {
            kernels.add(new Quick(
                    "Exactly",
                    "The period is a value of the format, so whole periods are taken away with no error.",
                    exact.of(wrap, context.argument(form), isSingle),
                    exact.suitsBelow(wrap, reductions.smallInputs())));
            if (!context.isRunTime() && form != Form.PAIR) {
                return kernels;
            }
        }
        Argument x = context.argument(form);
        if (context.isRunTime() || !x.isValue() || wrap == Wrap.FRACTION) {
            kernels.add(new Quick(
                    "InTurns",
                    "Multiplies by the frequency, and keeps the result if both ends of its error round alike.",
                    rounded(wrap, 0, false).inline(wrap, reductions.inTurns(x, !wrap.isCentered())),
                    reductions.smallInputs()));
        } else {
            // Under faithful rounding a loop must doubt just what the scalar method does, so it takes the same kernel.
            boolean mayFloor = form == Form.BITS || wrap.isCentered() || spec.rounding() == Rounding.FAITHFUL;
            ShortWrap bracket = mayFloor ? bracket(wrap.isCentered(), true) : modForLoops();
            kernels.add(new Quick(
                    "Quickly",
                    "Takes away a period that is a little short, and one that is a little long. If the results round alike, so does the true one.",
                    bracket.of(wrap, x),
                    context.plumbing()
                            .limit(
                                    "QUICK_INPUTS",
                                    Math.min(
                                            bracket.limit(),
                                            spec.periodValue()
                                                    .scale(SELDOM_IN_DOUBT)
                                                    .toDouble()),
                                    "A chunk of larger inputs is done one by one.")));
        }
        return kernels;
    }

    /** Just below a power of two, a count with no floor can leave a rest in the next binade, and is proved less far. */
    private ShortWrap modForLoops() throws Unproved {
        ShortWrap withFloor = bracket(false, true);
        try {
            ShortWrap without = bracket(false, false);
            return without.limit() * FLOOR_WORTH_RANGE >= withFloor.limit() ? without : withFloor;
        } catch (Unproved notEvenForSmallInputs) {
            return withFloor;
        }
    }

    /** Further out, its two ends would often round apart. */
    private ShortWrap bracket(boolean isCentered, boolean mayFloor) throws Unproved {
        List<Boolean> key = List.of(isCentered, mayFloor);
        if (!brackets.containsKey(key)) {
            int binades = spec.format() == Format.BINARY32 || !context.math().fma() ? 20 : 49;
            brackets.put(key, new ShortWrap(context, isCentered, mayFloor, binades));
        }
        return Objects.requireNonNull(brackets.get(key));
    }

    /** By the reduction that takes any argument. */
    Attempt general(Wrap wrap, Argument x) throws Unproved {
        return rounded(wrap, spec.n() + 1, true).called(wrap, reductions.inSteps(x));
    }

    /** Any long, by its digits. That needs a fixed period. */
    Attempt ofLong(Wrap wrap, Argument x) throws Unproved {
        return rounded(wrap, 0, !wrap.isCentered()).inline(wrap, reductions.phase(x, Residue.Steps.fractions(0)));
    }

    private RoundedWrap rounded(Wrap wrap, int stepBits, boolean hasCount) throws Unproved {
        Wrap shape = wrap.isCentered() ? Wrap.REMAINDER : wrap;
        List<Object> key = List.of(shape, stepBits, hasCount);
        if (!rounded.containsKey(key)) {
            rounded.put(key, new RoundedWrap(context, shape, stepBits, hasCount));
        }
        return Objects.requireNonNull(rounded.get(key));
    }

    /** The wrap of any value with no accurate path, if the period and the rounding allow that. */
    Optional<Result> untested(Wrap wrap, Argument x) throws Unproved, Refusal {
        if (context.isRunTime() || (wrap == Wrap.FRACTION && Wrap.mustBeNearest(spec))) {
            return Optional.empty();
        }
        TableWrap table = wrap == Wrap.FRACTION ? new TableWrap(context, true) : TableWrap.of(context);
        return table.has(wrap) ? Optional.of(table.of(wrap, x)) : Optional.empty();
    }

    /** Whether mod follows from the exact remainder. */
    boolean addsPeriod() throws Unproved, Refusal {
        return !context.isRunTime()
                && spec.hasExactPeriod()
                && TableWrap.of(context).has(Wrap.REMAINDER);
    }
}
