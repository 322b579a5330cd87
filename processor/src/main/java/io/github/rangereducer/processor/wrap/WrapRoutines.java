package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Attempt;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.contract.Parts;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.wrap.contract.ExactWrap;
import io.github.rangereducer.processor.wrap.contract.WholeWrap;
import io.github.rangereducer.processor.wrap.contract.Wrap;
import io.github.rangereducer.processor.wrap.contract.WrapValues;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Joins the kernels of the wraps into one routine for each wrap and each form of argument. */
final class WrapRoutines {
    /** A long of more periods than 2 to this power is past the short kernels. */
    private static final int SMALL_LONG_BITS = 40;

    private final Context context;
    private final WrapKernels kernels;
    private final WrapValues values;
    private final WholeWrap whole;
    private final Parts parts;
    private final Map<List<Object>, Proved> routines = new HashMap<>();
    private final Map<Wrap, Proved> rarePaths = new EnumMap<>(Wrap.class);
    private boolean callsAccuratePath;

    WrapRoutines(Context context, WrapKernels kernels) {
        this.context = context;
        this.kernels = kernels;
        values = new WrapValues(context);
        whole = new WholeWrap(context);
        parts = new Parts(context);
    }

    /** Whether a routine that was made so far does. */
    boolean callsAccuratePath() {
        return callsAccuratePath;
    }

    private Result accurate(Optional<Wrap> wrap, Argument x) {
        callsAccuratePath = true;
        return values.accurate(wrap, x);
    }

    /** With no wrap, this is the quotient. One value is taken as its bits. */
    Proved of(Optional<Wrap> wrap, Form form) throws Unproved, Refusal {
        List<Object> key = List.of(wrap, form);
        if (!routines.containsKey(key)) {
            routines.put(key, make(wrap, form));
        }
        return Objects.requireNonNull(routines.get(key));
    }

    private static String name(Optional<Wrap> wrap, Form form) {
        return wrap.map(Wrap::method).orElse("quotient")
                + switch (form) {
                    case LONG -> "OfLong";
                    case PAIR -> "OfPair";
                    case LONG_AND_DOUBLE -> "OfSum";
                    default -> "Of";
                };
    }

    private Proved make(Optional<Wrap> wrap, Form form) throws Unproved, Refusal {
        String name = name(wrap, form);
        Argument x = context.argument(form);
        if (form == Form.LONG && whole.isTotal()) {
            return whole.of(wrap, x).inRoutine(name, "The period is a whole number, so integers will do.");
        } else if (form == Form.LONG_AND_DOUBLE) {
            Attempt simpler = parts.ifWhole(x, of(wrap, Form.LONG)::of).or(parts.ifPair(x, of(wrap, Form.PAIR)::of));
            return simpler.orElse(accurate(wrap, x)).inRoutine(name, "Takes the exact sum of a long and a double.");
        } else if (wrap.isEmpty()) {
            Attempt estimate =
                    values.quotientFrom(of(Optional.of(Wrap.FRACTION), form).of(x));
            return wholeFirst(wrap, x, estimate)
                    .orElse(accurate(wrap, x))
                    .inRoutine(name, "The whole periods: what is left of the turns without their fraction.");
        } else if (wrap.get() == Wrap.CENTERED_MOD) {
            Attempt same =
                    values.centeredFrom(of(Optional.of(Wrap.REMAINDER), form).of(x));
            Optional<Result> untested = x.isValue() ? kernels.untested(wrap.get(), x) : Optional.empty();
            Result atEnd = untested.isPresent()
                    ? untested.get()
                            .inRoutine("centeredModByTable", "The centeredMod of any input, by the table.")
                            .of(x)
                    : accurate(wrap, x);
            return same.orElse(atEnd).inRoutine(name, "The remainder, unless that is at the upper end.");
        }
        return form == Form.LONG ? ofLong(wrap.get(), x, name) : quickFirst(wrap.get(), form, name);
    }

    private Attempt wholeFirst(Optional<Wrap> wrap, Argument x, Attempt next) {
        return context.isRunTime() && x.form() == Form.LONG
                ? whole.ifWhole(wrap, x).or(next)
                : next;
    }

    private Proved ofLong(Wrap wrap, Argument x, String name) throws Unproved, Refusal {
        Optional<Wrap> asked = Optional.of(wrap);
        double small = context.isRunTime()
                ? Op.SMALL_LIMIT
                : context.spec().periodValue().scale(SMALL_LONG_BITS).toDouble();
        Result ofAny = context.isRunTime()
                ? accurate(asked, x)
                : kernels.ofLong(wrap, x)
                        .orElse(accurate(asked, x))
                        .inRoutine(
                                wrap.method() + "OfAnyLong",
                                "Reduces any long, and takes more bits where that leaves doubt.")
                        .of(x);
        return wholeFirst(asked, x, parts.ifSmall(x, small, of(asked, Form.BITS)::of))
                .orElse(ofAny)
                .inRoutine(name, "A small long is quickest as a double.");
    }

    /** Each kernel is a routine of its own, small enough to be inlined, which calls the next if it is in doubt. */
    private Proved quickFirst(Wrap wrap, Form form, String name) throws Unproved, Refusal {
        List<WrapKernels.Quick> quick = kernels.quick(wrap, form, true);
        WrapKernels.Quick last = quick.get(quick.size() - 1);
        Result result = rarely(wrap, last.attempt());
        for (int i = quick.size() - 1; i > 0; i--) {
            Proved next =
                    result.inRoutine(name + quick.get(i).suffix(), quick.get(i).doc());
            result = quick.get(i - 1).attempt().orElse(next);
        }
        return result.inRoutine(name, quick.get(0).doc());
    }

    /** Only the table is more accurate than a quick kernel, and quicker than the accurate path. */
    private Result rarely(Wrap wrap, Attempt quick) throws Unproved, Refusal {
        Argument x = quick.subject();
        return x.isValue() && !context.isRunTime()
                ? quick.orElse(rare(wrap))
                : quick.orElse(accurate(Optional.of(wrap), x));
    }

    /** For any value. */
    private Proved rare(Wrap wrap) throws Unproved, Refusal {
        if (!rarePaths.containsKey(wrap)) {
            Argument x = context.argument(Form.BITS);
            Optional<Result> untested = wrap == Wrap.MOD && kernels.addsPeriod()
                    ? Optional.of(
                            new ExactWrap(context).modFrom(rare(Wrap.REMAINDER).of(x)))
                    : kernels.untested(wrap, x);
            Result result = untested.isPresent()
                    ? untested.get()
                    : values.small(wrap, x).or(kernels.byTable(wrap, x)).orElse(accurate(Optional.of(wrap), x));
            rarePaths.put(
                    wrap,
                    result.inRoutine(
                            wrap.method() + "ByTable", "The " + wrap.method() + " of any input, by the table."));
        }
        return Objects.requireNonNull(rarePaths.get(wrap));
    }
}
