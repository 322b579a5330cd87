package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.inverse.InverseMethods;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The capability of {@code asin}, {@code acos}, {@code atan} and {@code atan2}. */
public final class Inverses implements Capability {

    @Override
    public List<Operation> operations() {
        return List.of(
                operation("asin", "the angle whose sine is x"),
                operation("acos", "the angle whose cosine is x"),
                operation("atan", "the angle whose tangent is x"),
                operation("atan2", "the angle of the point (x, y)"));
    }

    private static Operation operation(String name, String angle) {
        return new Operation(name, angle + ", in the period's unit", 1, Operation.BOTH, Set.of(), "");
    }

    @Override
    public List<Api> interfaces() {
        return List.of(
                new Api("DoubleInverseTrig", Format.BINARY64, Joining.ONLY_IF_EXTENDED),
                new Api("FloatInverseTrig", Format.BINARY32, Joining.ONLY_IF_EXTENDED));
    }

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        Certificate.Claim claim = Capability.claim(
                names(),
                "Before it rounds, the fast path is within %s of the angle, relatively. A result stands only if the"
                        + " whole interval of its error rounds to it. The others are computed again with more bits, so"
                        + " every result is the nearest value, and a tie goes to even.%s",
                Capability.bound(figures, Arctangent.ERROR),
                Capability.storedPeriodLimit(variants.get(0).spec()));
        return List.of(new Certificate.Section(Certificate.METHODS + ", whatever the rounding", false, List.of(claim)));
    }

    @Override
    public List<Method> methods(Context context) throws Unproved, Refusal {
        return InverseMethods.of(context);
    }
}
