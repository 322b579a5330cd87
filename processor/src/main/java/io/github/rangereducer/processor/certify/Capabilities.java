package io.github.rangereducer.processor.certify;

import io.github.rangereducer.processor.inverse.contract.Inverses;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.logic.Operation;
import io.github.rangereducer.processor.oscillator.contract.Oscillators;
import io.github.rangereducer.processor.reduce.contract.Reduce;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Wanted;
import io.github.rangereducer.processor.trig.contract.Trig;
import io.github.rangereducer.processor.wrap.contract.Wraps;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The one list of what can be generated. */
public final class Capabilities {
    /** In the order in which their methods are printed. */
    public static final List<Capability> ALL =
            List.of(new Reduce(), new Wraps(), new Trig(), new Inverses(), new Oscillators());

    public static final List<Operation> OPERATIONS =
            ALL.stream().flatMap(capability -> capability.operations().stream()).toList();

    public static final List<Capability.Api> INTERFACES =
            ALL.stream().flatMap(capability -> capability.interfaces().stream()).toList();

    private Capabilities() {}

    public static Optional<Operation> operation(String name) {
        return OPERATIONS.stream()
                .filter(operation -> operation.name().equals(name))
                .findFirst();
    }

    /** Those of the named methods that a format has, and if asked the wide forms that they have in it. */
    public static Wanted wanted(Format format, Collection<String> names, boolean isWide, boolean isStandalone) {
        Set<String> methods = new HashSet<>();
        Set<String> wide = new HashSet<>();
        for (Operation operation : OPERATIONS) {
            if (names.contains(operation.name()) && operation.formats().contains(format)) {
                methods.add(operation.name());
                if (isWide && operation.wideFormats().contains(format)) {
                    wide.add(operation.name());
                }
            }
        }
        return new Wanted(methods, wide, isStandalone);
    }
}
