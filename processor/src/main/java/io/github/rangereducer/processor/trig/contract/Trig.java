package io.github.rangereducer.processor.trig.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.reduce.contract.ShortReduction;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Rounding;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.trig.TrigMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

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
        Spec spec = variants.get(0).spec();
        List<Certificate.Claim> claims = new ArrayList<>();
        if (!spec.wanted().hasAny(NAMES)) {
            return List.of();
        }
        String table = spec.n() == 1 ? "no table of sines" : "a table of " + (2 << spec.n()) + " sines";
        greatest(variants, Evaluator.class, each -> Collections.max(each.degrees()), "")
                .ifPresent(degree -> claims.add(Capability.claim(
                        NAMES, "The fast path uses %s, and polynomials of degree at most %s.", table, degree)));
        greatest(variants.subList(0, 1), Direct.class, Direct::degree, "")
                .ifPresent(degree -> claims.add(Capability.claim(
                        List.of("sin", "cos"),
                        "For small inputs, a polynomial of degree at most %s over half a period may serve %s{} instead.",
                        degree,
                        spec.n() == 1 ? "" : "any array forms of ")));
        greatest(
                        variants,
                        ShortReduction.class,
                        each -> Math.getExponent(each.limit().value()),
                        "2^")
                .ifPresent(limit -> claims.add(Capability.claim(
                        NAMES,
                        "Cody and Waite's short reduction is proved below %s, and the table's for every x.",
                        limit)));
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

    /** Of the contracts that the methods use: a figure of the first variant, followed by the fallback's if that differs. */
    private static <T> Optional<String> greatest(
            List<Context> variants, Class<T> type, ToIntFunction<T> figure, String prefix) {
        return variants.stream()
                .flatMap(variant -> variant.used(type, NAMES).stream().mapToInt(figure).max().stream()
                        .boxed())
                .distinct()
                .map(greatest -> prefix + greatest)
                .reduce((first, fallback) -> first + " (without FMA, " + fallback + ")");
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        return TrigMethods.of(context);
    }
}
