package io.github.rangereducer.processor.wrap;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Pass;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.logic.Stage;
import io.github.rangereducer.processor.reduce.IntegerForms;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.processor.wrap.contract.TableWrap;
import io.github.rangereducer.processor.wrap.contract.WholeWrap;
import io.github.rangereducer.processor.wrap.contract.Wrap;
import io.github.rangereducer.processor.wrap.contract.WrapValues;
import io.github.rangereducer.processor.wrap.contract.Wraps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins the routines and the loops of the wraps into methods. */
public final class WrapMethods {

    private WrapMethods() {}

    public static List<Method> of(Context context) throws Unproved, Refusal {
        if (!context.isRunTime()) {
            TableWrap.of(context);
        }
        Wanted wanted = context.spec().wanted();
        List<Method> methods = new ArrayList<>();
        if (!wanted.hasAny(new Wraps().names())) {
            return methods;
        }
        WrapKernels kernels = new WrapKernels(context);
        WrapRoutines routines = new WrapRoutines(context, kernels);
        List<Optional<Wrap>> all = new ArrayList<>();
        Stream.of(Wrap.values()).forEach(wrap -> all.add(Optional.of(wrap)));
        all.add(Optional.empty());
        for (Optional<Wrap> wrap : all) {
            String name = wrap.map(Wrap::method).orElse("quotient");
            if (!wanted.has(name)) {
                continue;
            }
            methods.add(method(context, kernels, wrap, routines.of(wrap, Form.BITS), Form.VALUE));
            if (wanted.isWide(name)) {
                methods.add(method(context, kernels, wrap, routines.of(wrap, Form.LONG), Form.LONG));
                methods.add(method(context, kernels, wrap, routines.of(wrap, Form.PAIR), Form.PAIR));
                methods.addAll(new IntegerForms(context).ofSums(routines.of(wrap, Form.LONG_AND_DOUBLE)::of));
            } else {
                methods.add(Method.of(ofNarrowLong(context, routines, wrap)));
            }
        }
        return methods;
    }

    /** Whether the table alone keeps the wraps under 1 ulp. Elsewhere more inputs take the accurate path. */
    public static boolean hasFaithfulTable(Context context) {
        return context.find(TableWrap.class).orElseThrow().isFaithful();
    }

    /** A standalone class does not take in the accurate path for this alone. */
    private static Result ofNarrowLong(Context context, WrapRoutines routines, Optional<Wrap> wrap)
            throws Unproved, Refusal {
        if (new WholeWrap(context).isTotal()) {
            return routines.of(wrap, Form.LONG).of(context.argument(Form.LONG));
        }
        Proved ofValue = routines.of(wrap, Form.BITS);
        boolean throwsInstead = context.spec().wanted().isStandalone() && !routines.callsAccuratePath();
        WrapValues values = new WrapValues(context);
        return new IntegerForms(context)
                .narrow(ofValue::of, throwsInstead ? Optional.empty() : Optional.of(x -> values.accurate(wrap, x)));
    }

    private static Method method(Context context, WrapKernels kernels, Optional<Wrap> asked, Proved routine, Form form)
            throws Unproved {
        Result scalar = routine.of(context.argument(form));
        if (asked.isEmpty()) {
            return Method.of(scalar);
        }
        Wrap wrap = asked.get();
        String doc = "The " + wrap.method() + " of each element of a chunk.";
        if (form == Form.LONG) {
            if (context.isRunTime() || new WholeWrap(context).isTotal()) {
                return Method.of(scalar, List.of());
            }
            Pass pass = Pass.of(wrap.method() + "OfLongs", doc, kernels.ofLong(wrap, context.argument(form)), routine);
            return Method.of(scalar, List.of(Stage.of(List.of(pass.run()))));
        }
        Proved settler = routine;
        if (form == Form.VALUE) {
            settler = new WrapValues(context)
                    .special(wrap, context.argument(Form.BITS))
                    .orElse(routine)
                    .inRoutine(
                            wrap.method() + "OfSpecial",
                            "The " + wrap.method() + ", but quickest for zero and for what is not finite.");
        }
        List<Stage> stages = new ArrayList<>();
        for (WrapKernels.Quick kernel : kernels.quick(wrap, form, false)) {
            String name = wrap.method() + (form == Form.PAIR ? "OfPairs" : "OfChunk") + kernel.suffix();
            Pass.Run run = Pass.of(name, doc, kernel.attempt(), settler).run();
            if (kernel.onVectors().isPresent()) {
                run = run.orOnVectors(Pass.of(name, doc, kernel.onVectors().get(), settler));
            }
            stages.add(Stage.below(kernel.suitsBelow(), List.of(run)));
            if (!context.isRunTime() && form == Form.PAIR) {
                break;
            }
        }
        return form == Form.VALUE
                ? Method.of(scalar, stages, context.plumbing().leastPositive(), settler)
                : Method.of(scalar, stages);
    }
}
