package io.github.rangereducer.processor.trig;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.Op;
import io.github.rangereducer.processor.logic.Argument;
import io.github.rangereducer.processor.logic.Argument.Form;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Meaning;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.logic.Proved;
import io.github.rangereducer.processor.logic.Result;
import io.github.rangereducer.processor.reduce.IntegerForms;
import io.github.rangereducer.processor.reduce.contract.Parts;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.contract.Functions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** {@code sin}, {@code cos}, {@code tan} and {@code sinCos}. */
public final class Trig implements Capability {
    public static final List<String> NAMES = List.of("sin", "cos", "tan", "sinCos");

    @Override
    public List<Operation> operations() {
        return List.of(
                operation("sin", "the sine", 1),
                operation("cos", "the cosine", 1),
                operation("tan", "the tangent", 1),
                operation("sinCos", "the sine and the cosine", 2));
    }

    private static Operation operation(String name, String function, int outputs) {
        return new Operation(name, function + " of 2 pi x / period", outputs, Operation.BOTH, Operation.BOTH, "");
    }

    @Override
    public List<Api> interfaces() {
        return List.of(
                new Api("DoubleTrig", Format.BINARY64, Joining.WITH_ANY_METHOD),
                new Api("WideTrig", Format.BINARY64, Joining.ONLY_IF_EXTENDED),
                new Api("FloatTrig", Format.BINARY32, Joining.WITH_ANY_METHOD),
                new Api("WideFloatTrig", Format.BINARY32, Joining.ONLY_IF_EXTENDED));
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        Spec spec = context.spec();
        List<Method> methods = new ArrayList<>();
        if (!spec.wanted().hasAny(NAMES)) {
            return methods;
        }
        Functions functions = Functions.of(context);
        TrigKernels kernels = TrigKernels.of(context);
        SlowTrig slow = SlowTrig.of(context, kernels);
        TrigRoutines ofValue = TrigRoutines.ofValue(context, kernels, slow);
        TrigArrays arrays = new TrigArrays(context, kernels, Form.VALUE, ofValue, slow);
        List<Meaning> meanings = List.of(functions.sin(), functions.cos(), functions.tan(), functions.sinCos());
        for (Meaning meaning : meanings) {
            methods.add(arrays.method(ofValue.of(context.argument(Form.VALUE), meaning)));
        }
        if (NAMES.stream().anyMatch(spec.wanted()::isWide)) {
            methods.addAll(wide(context, kernels, slow, ofValue, meanings));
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

    private static List<Method> wide(
            Context context, TrigKernels kernels, SlowTrig slow, TrigRoutines ofValue, List<Meaning> meanings)
            throws Unproved, Refusal {
        List<Method> methods = new ArrayList<>();
        Parts parts = new Parts(context);
        boolean hasPairs = context.spec().format() == Format.BINARY64;
        TrigRoutines ofAnyLong = TrigRoutines.ofWide(context, kernels, Form.LONG, "long");
        TrigArrays longArrays = new TrigArrays(context, kernels, Form.LONG, ofAnyLong, slow);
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
        TrigArrays pairArrays = new TrigArrays(context, kernels, Form.PAIR, ofPair, slow);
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

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        List<TrigKernels> kernels = variants.stream()
                .flatMap(variant -> variant.find(TrigKernels.class).stream())
                .toList();
        if (kernels.isEmpty()) {
            return List.of();
        }
        Spec spec = variants.get(0).spec();
        List<Certificate.Claim> claims = new ArrayList<>();
        claims.add(Capability.claim(
                NAMES,
                "The fast path uses %s, and polynomials of degree at most %s.",
                spec.n() == 1 ? "no table of sines" : "a table of " + (2 << spec.n()) + " sines",
                byVariant(
                        kernels,
                        each -> String.valueOf(Collections.max(each.evaluator().degrees())))));
        kernels.get(0)
                .direct()
                .ofValues()
                .ifPresent(direct -> claims.add(Capability.claim(
                        List.of("sin", "cos"),
                        "For small inputs, a polynomial of degree %d over half a period serves %s{} instead.",
                        direct.kernel().degree(),
                        spec.n() == 1 ? "" : "any array forms of ")));
        if (kernels.get(0).angles().fixed().isPresent()) {
            claims.add(Capability.claim(
                    NAMES,
                    "Cody and Waite's short reduction is proved below %s, and the table's for every x.",
                    byVariant(
                            kernels,
                            each -> "2^"
                                    + Math.getExponent(
                                            each.angles().smallInputs().value()))));
        }
        if (spec.rounding() == Rounding.CORRECT) {
            String bound = Capability.bound(figures, "fastTrigError");
            claims.add(Capability.claim(
                    List.of("sin", "cos", "sinCos"), "Before it rounds, the fast path of {} is within %s.", bound));
            claims.add(Capability.claim(
                    List.of("tan"),
                    "Before it rounds, the fast path of tan is within %s times 1 + t^2, for a tangent t.",
                    bound));
            claims.add(Capability.claim(
                    NAMES,
                    "A fast result stands only if the whole interval of its error rounds to it. The others are computed"
                            + " again with more bits, so every result is the nearest value.%s",
                    Capability.storedPeriodLimit(spec)));
        } else {
            claims.add(Capability.claim(
                    NAMES,
                    "The relative error before rounding is at most %s. Every result is under 1 ulp, even a subnormal one, which rounds twice.",
                    Capability.bound(figures, "trigRelativeError")));
        }
        return List.of(new Certificate.Section("Proved of {}, with rounding = " + spec.rounding(), false, claims));
    }

    /** A figure of the first variant, followed by the fallback's if that differs. */
    private static String byVariant(List<TrigKernels> variants, Function<TrigKernels, String> figure) {
        List<String> figures = variants.stream().map(figure).distinct().toList();
        return figures.get(0) + (figures.size() == 1 ? "" : " (without FMA, " + figures.get(1) + ")");
    }
}
