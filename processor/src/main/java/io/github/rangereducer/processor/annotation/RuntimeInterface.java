package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.logic.Capability;
import java.util.Collections;

/** One of the runtime's interfaces, whose methods can be generated. */
record RuntimeInterface(UserInterface userInterface, Capability.Joining joining) {

    String simpleName() {
        return userInterface.type().getSimpleName().toString();
    }

    boolean isExtendedBy(UserInterface other) {
        return other.hierarchy().contains(userInterface.type());
    }

    boolean isImplementedFor(UserInterface user) {
        return isExtendedBy(user)
                || joining == Capability.Joining.ALWAYS
                || (joining == Capability.Joining.WITH_ANY_METHOD
                        && !Collections.disjoint(
                                Member.signatures(userInterface.methods()), Member.signatures(user.abstractMethods())));
    }

    String nameInAnyFormat() {
        return simpleName().replaceAll("Double|Float", "");
    }
}
