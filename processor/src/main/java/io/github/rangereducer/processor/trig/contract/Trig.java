package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.TrigKernels;
import io.github.rangereducer.processor.trig.TrigMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
                                    + Math.getExponent(each.angles()
                                            .fixed()
                                            .orElseThrow()
                                            .small()
                                            .limit()
                                            .value()))));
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

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        return TrigMethods.of(context);
    }
}
