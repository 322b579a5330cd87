package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.spec.Format;

/**
 * One of the runtime's interfaces, whose methods can be generated.
 *
 */
record RuntimeInterface(UserInterface userInterface, Format format, Capability.Joining joining) {

    String simpleName() {
        return userInterface.type().getSimpleName().toString();
    }

    boolean has(Member method) {
        return userInterface.methods().stream().anyMatch(own -> own.signature().equals(method.signature()));
    }

    boolean isExtendedBy(UserInterface other) {
        return other.hierarchy().contains(userInterface.type());
    }

    boolean isImplementedFor(UserInterface user) {
        return isExtendedBy(user)
                || joining == Capability.Joining.ALWAYS
                || (joining == Capability.Joining.WITH_ANY_METHOD
                        && user.methods().stream().filter(Member::isAbstract).anyMatch(this::has));
    }

    String nameInAnyFormat() {
        return simpleName().replaceAll("Double|Float", "");
    }
}
