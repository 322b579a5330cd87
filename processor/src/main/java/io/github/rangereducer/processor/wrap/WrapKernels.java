package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Node;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Residue;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.number.Precision;
import io.github.rangereducer.processor.reduce.Reductions;
import io.github.rangereducer.processor.reduce.contract.TableReduction;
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
     * @param onVectors the same argument by a kernel that is quicker on the Vector API, if there is one
     * @param suitsBelow about where arguments grow too large for it
     */
    record Quick(String suffix, String doc, Attempt attempt, Optional<Attempt> onVectors, Node suitsBelow) {
        Quick(String suffix, String doc, Attempt attempt, Node suitsBelow) {
            this(suffix, doc, attempt, Optional.empty(), suitsBelow);
        }
    }

    /** Past so many binades of periods, less than its type has bits, the ends of a bracket often round apart. */
    private static final int SELDOM_IN_DOUBT = 9;

    private final Context context;
    private final Spec spec;
    private final Reductions reductions;
    private final ExactWrap exact;
    private final Map<List<Object>, ShortWrap> brackets = new HashMap<>();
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
                    rounded(wrap, 0, false).of(wrap, reductions.inTurns(x, !wrap.isCentered())),
                    reductions.smallInputs()));
        } else {
            kernels.addAll(brackets(wrap, form));
        }
        return kernels;
    }

    /** With FMA, a small float needs no double, and twice as many fit a vector. */
    private List<Quick> brackets(Wrap wrap, Form form) throws Unproved {
        Bracket.Plan inDouble = new Bracket.Plan(Precision.DOUBLE, wrap.isCentered(), !wrap.isCentered());
        if (spec.format() == Format.BINARY32 && context.math().fma() && spec.rounding() == Rounding.CORRECT) {
            try {
                Bracket.Plan inFloat = new Bracket.Plan(spec.precision(), wrap.isCentered(), false);
                return List.of(bracket("Quickly", wrap, form, inFloat), bracket("InDouble", wrap, form, inDouble));
            } catch (Unproved notEvenForSmallInputs) {
                // The kernel in double takes them all.
            }
        }
        return List.of(bracket("Quickly", wrap, form, inDouble));
    }

    private Quick bracket(String suffix, Wrap wrap, Form form, Bracket.Plan plan) throws Unproved {
        ShortWrap bracket = bracket(plan);
        double suitsBelow = Math.min(
                bracket.limit(),
                spec.periodValue().scale(plan.type().p() - SELDOM_IN_DOUBT).toDouble());

        // Under faithful rounding a loop must doubt just what the scalar method does, so it takes the same kernel.
        boolean mayDiffer = plan.hasFloor() && form == Form.VALUE && spec.rounding() == Rounding.CORRECT;
        return new Quick(
                suffix,
                "Takes whole periods away, and finds a value on each side of the result. If those round alike, so does the true one.",
                bracket.of(wrap, context.argument(form)),
                mayDiffer
                        ? withoutFloor(suitsBelow).map(other -> other.of(wrap, context.argument(form)))
                        : Optional.empty(),
                context.plumbing().limit("QUICK_INPUTS", suitsBelow, "A chunk of larger inputs is done one by one."));
    }

    /** Just below a power of two, a count with no floor can leave a rest in the next binade, and is proved less far. */
    private Optional<ShortWrap> withoutFloor(double limit) {
        try {
            return Optional.of(bracket(new Bracket.Plan(Precision.DOUBLE, false, false)))
                    .filter(bracket -> bracket.limit() >= limit);
        } catch (Unproved notEvenForSmallInputs) {
            return Optional.empty();
        }
    }

    /** Further out, its two ends would often round apart. */
    private ShortWrap bracket(Bracket.Plan plan) throws Unproved {
        // A record's own hash is slow to link in a cold JVM.
        List<Object> key = List.of(plan.type(), plan.isCentered(), plan.hasFloor());
        if (!brackets.containsKey(key)) {
            int binades =
                    !context.math().fma() ? 20 : plan.type().p() - (plan.type().equals(Precision.DOUBLE) ? 4 : 11);
            brackets.put(key, new ShortWrap(context, plan, binades));
        }
        return Objects.requireNonNull(brackets.get(key));
    }

    /** Any value, by the table. */
    Attempt byTable(Wrap wrap, Argument x) throws Unproved, Refusal {
        return rounded(wrap, spec.n() + 1, true)
                .of(wrap, TableReduction.of(context).inSteps(x));
    }

    /** Any long, by its digits. That needs a fixed period. */
    Attempt ofLong(Wrap wrap, Argument x) throws Unproved {
        return rounded(wrap, 0, !wrap.isCentered()).of(wrap, reductions.phase(x, Residue.Steps.fractions(0)));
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
