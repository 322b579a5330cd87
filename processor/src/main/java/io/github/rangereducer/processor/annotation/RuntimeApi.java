package io.github.rangereducer.processor.annotation;

import static io.github.rangereducer.processor.spec.Format.BINARY32;
import static io.github.rangereducer.processor.spec.Format.BINARY64;

import io.github.rangereducer.processor.design.Capabilities;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The runtime's interfaces, read from the class path so that the methods on offer are listed in one place only. */
record RuntimeApi(List<RuntimeInterface> capabilities) {
    static final String PACKAGE = "io.github.rangereducer";

    static Optional<RuntimeApi> load(ProcessingEnvironment environment, Errors errors) {
        List<RuntimeInterface> found = new ArrayList<>();
        for (Capability.Api entry : Capabilities.ALL.stream()
                .flatMap(each -> each.interfaces().stream())
                .toList()) {
            TypeElement type = environment.getElementUtils().getTypeElement(PACKAGE + "." + entry.name());
            if (type == null) {
                errors.add(Message.RUNTIME_MISMATCH, "the runtime has no " + entry.name());
                return Optional.empty();
            }
            found.add(new RuntimeInterface(new UserInterface(type, environment), entry.format(), entry.joining()));
        }
        return Optional.of(new RuntimeApi(found));
    }

    /** A class that calls another version's runtime would fail when it loads, so the build fails first. */
    static void checkVersion(Elements elements, Errors errors) {
        Object version = Stream.ofNullable(elements.getTypeElement(PACKAGE + ".support.RuntimeVersion"))
                .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
                .filter(field -> field.getSimpleName().contentEquals("COMPILED"))
                .findFirst()
                .map(VariableElement::getConstantValue)
                .orElse("1.0.0 or 1.1.0");
        if (!version.equals(Version.CURRENT)) {
            errors.add(
                    Message.RUNTIME_MISMATCH, "the runtime is " + version + ", and the processor " + Version.CURRENT);
        }
    }

    Offer offer(Format format) {
        return new Offer(
                format,
                capabilities.stream().filter(each -> each.format() == format).toList());
    }

    Offer otherThan(Offer offer) {
        return offer(offer.format() == BINARY64 ? BINARY32 : BINARY64);
    }
}
