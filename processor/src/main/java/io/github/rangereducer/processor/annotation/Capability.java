package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Feature;
import io.github.rangereducer.processor.spec.Format;
import java.util.Set;

/**
 * One of the runtime's interfaces, whose methods can be generated.
 *
 * @param features what the design must prove for the methods that no earlier capability has
 */
record Capability(Contract contract, Format format, Joining joining, Set<Feature> features) {
    /** When a generated class implements the interface, besides when the user's interface extends it. */
    enum Joining {
        ALWAYS,
        /** If one of its methods is declared. */
        WITH_ANY_METHOD,
        /** Never: a method that is declared comes alone, so that no other can clash with the user's own. */
        ONLY_IF_EXTENDED
    }

    String simpleName() {
        return contract.type().getSimpleName().toString();
    }

    boolean has(Member method) {
        return contract.methods().stream().anyMatch(own -> own.signature().equals(method.signature()));
    }

    boolean isExtendedBy(Contract other) {
        return other.hierarchy().contains(contract.type());
    }

    boolean isImplementedFor(Contract user) {
        return isExtendedBy(user)
                || joining == Joining.ALWAYS
                || (joining == Joining.WITH_ANY_METHOD
                        && user.methods().stream().filter(Member::isAbstract).anyMatch(this::has));
    }
}
