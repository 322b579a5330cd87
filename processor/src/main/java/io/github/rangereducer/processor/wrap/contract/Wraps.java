package io.github.rangereducer.processor.wrap.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Figures;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import io.github.rangereducer.processor.spec.Spec;
import io.github.rangereducer.processor.wrap.WrapMethods;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** {@code remainder}, {@code mod}, {@code centeredMod}, {@code fraction} and {@code quotient}. */
public final class Wraps implements Capability {

    private static final List<String> WRAPS =
            Stream.of(Wrap.values()).map(Wrap::method).toList();

    @Override
    public List<Operation> operations() {
        String forFloats = "For floats, use remainder or mod.";
        Set<Format> doubles = Operation.DOUBLES;
        return List.of(
                new Operation(
                        "remainder", "x modulo the period, in [-period/2, period/2]", 1, Operation.BOTH, doubles, ""),
                new Operation("mod", "x modulo the period, in [0, period)", 1, Operation.BOTH, doubles, ""),
                new Operation(
                        "centeredMod", "x modulo the period, in [-period/2, period/2)", 1, doubles, doubles, forFloats),
                new Operation(
                        "fraction", "the fractional part of x / period, in [0, 1)", 1, doubles, doubles, forFloats),
                new Operation("quotient", "the floor of x / period", 0, doubles, doubles, forFloats));
    }

    @Override
    public List<Api> interfaces() {
        return List.of(new Api("Wrapping", Format.BINARY64, Joining.ONLY_IF_EXTENDED));
    }

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        Spec spec = variants.get(0).spec();
        double error = figures.getOrDefault("wrapRelativeError", 0).doubleValue();
        String rounding = error == 0
                ? "Each result of {} is the nearest value, with ties to even."
                : "Each result of {} is under 1 ulp: within " + Figures.bound(error) + ", relative, before it rounds.";
        return List.of(new Certificate.Section(
                "Proved of {}, for every finite argument",
                false,
                List.of(
                        new Certificate.Claim(WRAPS, rounding + Capability.storedPeriodLimit(spec)),
                        new Certificate.Claim(
                                WRAPS,
                                "A result that would round out of its interval is held inside, and can then be off by about 1.5 ulp."),
                        new Certificate.Claim(List.of("quotient"), "quotient is exact."))));
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        return WrapMethods.of(context);
    }
}
