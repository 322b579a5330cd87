package io.github.rangereducer.processor.oscillator.contract;

import io.github.rangereducer.processor.analysis.Unproved;
import io.github.rangereducer.processor.ir.Certificate;
import io.github.rangereducer.processor.ir.Offered;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Context;
import io.github.rangereducer.processor.logic.Method;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.spec.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code fillSin}, {@code fillCos} and {@code fillCosSin}. */
public final class Oscillators implements Capability {
    @Override
    public List<Operation> operations() {
        Map<String, Operation> byName = new LinkedHashMap<>();
        for (Offered fill : Fills.METHODS) {
            String forFloats = "There it fills arrays of floats too.";
            byName.put(
                    fill.name(), new Operation(fill.name(), fill.result(), 0, Operation.DOUBLES, Set.of(), forFloats));
        }
        return List.copyOf(byName.values());
    }

    @Override
    public List<Api> interfaces() {
        return List.of(new Api("Oscillator", Format.BINARY64, Joining.ONLY_IF_EXTENDED));
    }

    @Override
    public List<Method> methods(Context context) throws Unproved {
        if (!context.spec().wanted().hasAny(names())) {
            return List.of();
        }
        Samples samples = new Samples(context);
        // JDK 17 vectorises only the shortest rotation as one loop.
        context.endLoopsAfter(samples.proof().floatRotation().tails());
        if (!context.math().fma()) {
            context.endLoopsAfter(samples.proof().doubleRotation().tails());
        }
        return samples.methods();
    }

    @Override
    public List<Certificate.Section> claims(List<Context> variants, Map<String, Number> figures) {
        String promise = "A sample stands only if the whole interval of its error rounds to it. The others are computed"
                + " again with more bits, so every sample is the nearest value."
                + Capability.storedPeriodLimit(variants.get(0).spec());
        return List.of(new Certificate.Section(
                "Proved for every index and finite phase", false, List.of(new Certificate.Claim(names(), promise))));
    }
}
