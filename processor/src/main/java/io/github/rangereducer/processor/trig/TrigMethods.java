package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.IntegerForms;
import io.github.rangereducer.processor.reduce.contract.Parts;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.contract.Functions;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Joins the routines and the loops of sin, cos and tan into methods. */
public final class TrigMethods {

    private TrigMethods() {}

    public static List<Method> of(Context context) throws Unproved, Refusal {
        Spec spec = context.spec();
        List<Method> methods = new ArrayList<>();
        if (!spec.wanted().hasAny(Trig.NAMES)) {
            return methods;
        }
        Functions functions = Functions.of(context);
        TrigKernels kernels = TrigKernels.of(context);

        TrigRoutines ofValue = TrigRoutines.ofValue(context, kernels, SlowTrig.of(context, kernels));
        TrigArrays arrays = new TrigArrays(context, kernels, Form.VALUE, ofValue);
        List<Meaning> meanings = List.of(functions.sin(), functions.cos(), functions.tan(), functions.sinCos());
        for (Meaning meaning : meanings) {
            methods.add(arrays.method(ofValue.of(context.argument(Form.VALUE), meaning)));
        }
        if (Trig.NAMES.stream().anyMatch(spec.wanted()::isWide)) {
            methods.addAll(wide(context, kernels, ofValue, meanings));
            return methods;
        }
        // A standalone class does not take in the accurate path for this alone.
        boolean throwsInstead = spec.wanted().isStandalone() && spec.rounding() == Rounding.FAITHFUL;
        for (Meaning meaning : meanings) {
            methods.add(Method.of(new IntegerForms(context)
                    .narrow(
                            x -> ofValue.of(x, meaning),
                            throwsInstead ? Optional.empty() : Optional.of(x -> functions.accurate(x, meaning)))));
        }
        return methods;
    }

    private static List<Method> wide(Context context, TrigKernels kernels, TrigRoutines ofValue, List<Meaning> meanings)
            throws Unproved, Refusal {
        List<Method> methods = new ArrayList<>();
        Parts parts = new Parts(context);
        boolean hasPairs = context.spec().format() == Format.BINARY64;
        TrigRoutines ofAnyLong = TrigRoutines.ofWide(context, kernels, Form.LONG, "long");
        TrigArrays longArrays = new TrigArrays(context, kernels, Form.LONG, ofAnyLong);
        double small = kernels.angles()
                .fixed()
                .map(fixed -> fixed.small().limit().value())
                .orElse(Op.SMALL_LIMIT);
        Map<Meaning, Proved> ofLong = new HashMap<>();
        for (Meaning meaning : meanings) {
            Argument x = context.argument(Form.LONG);
            Result result = ofAnyLong.of(x, meaning);
            if (hasPairs) {
                Proved routine = parts.ifSmall(x, small, whole -> ofValue.of(whole, meaning))
                        .orElse(result)
                        .inRoutine(meaning.method() + "OfLong", "A small long is quickest as a double.");
                ofLong.put(meaning, routine);
                result = routine.of(x);
            }
            methods.add(longArrays.method(result));
        }
        if (!hasPairs) {
            return methods;
        }
        TrigRoutines ofPair = TrigRoutines.ofWide(context, kernels, Form.PAIR, "pair");
        TrigArrays pairArrays = new TrigArrays(context, kernels, Form.PAIR, ofPair);
        TrigRoutines ofAnySum = TrigRoutines.ofWide(context, kernels, Form.LONG_AND_DOUBLE, "sum");
        for (Meaning meaning : meanings) {
            methods.add(pairArrays.method(ofPair.of(context.argument(Form.PAIR), meaning)));
            Argument x = context.argument(Form.LONG_AND_DOUBLE);
            Proved ofSum = parts.ifWhole(x, Objects.requireNonNull(ofLong.get(meaning))::of)
                    .or(parts.ifPair(x, pair -> ofPair.of(pair, meaning)))
                    .orElse(ofAnySum.of(x, meaning))
                    .inRoutine(meaning.method() + "OfSum", "Takes the exact sum of a long and a double.");
            methods.addAll(new IntegerForms(context).ofSums(ofSum::of));
        }
        return methods;
    }
}
