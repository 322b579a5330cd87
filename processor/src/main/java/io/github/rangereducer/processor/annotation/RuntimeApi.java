package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** The runtime's interfaces, read from the class path so that the methods on offer are listed in one place only. */
record RuntimeApi(Offer binary64, Offer binary32) {
    static final String PACKAGE = "io.github.rangereducer";

    static Optional<RuntimeApi> load(ProcessingEnvironment environment, Errors errors) {
        List<Contract> found = new ArrayList<>();
        for (String name : List.of("DoubleReducer", "DoubleTrig", "FloatReducer", "FloatTrig")) {
            TypeElement type = environment.getElementUtils().getTypeElement(PACKAGE + "." + name);
            if (type == null) {
                errors.add(Message.RUNTIME_MISMATCH, "the runtime has no " + name);
                return Optional.empty();
            }
            found.add(new Contract(type, environment));
        }
        return Optional.of(new RuntimeApi(
                new Offer(Format.BINARY64, found.get(0), found.get(1)),
                new Offer(Format.BINARY32, found.get(2), found.get(3))));
    }

    Offer offer(Format format) {
        return format == Format.BINARY64 ? binary64 : binary32;
    }

    Offer otherThan(Offer offer) {
        return offer.format() == Format.BINARY64 ? binary32 : binary64;
    }
}
