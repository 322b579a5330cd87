package io.github.rangereducer.processor.annotation;

import io.github.rangereducer.processor.certify.Capabilities;
import io.github.rangereducer.processor.logic.Capability;
import io.github.rangereducer.processor.spec.Format;
import io.github.rangereducer.processor.spec.Message;
import io.github.rangereducer.processor.spec.Version;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The runtime's interfaces, read from the class path so that the methods on offer are listed in one place only. */
final class RuntimeApi {
    static final String PACKAGE = "io.github.rangereducer";

    private RuntimeApi() {}

    static boolean declares(TypeElement type) {
        return type.getQualifiedName().contentEquals(PACKAGE + "." + type.getSimpleName());
    }

    /** A class that calls another version's runtime would fail when it loads, so the build fails first. */
    static void check(Elements elements, boolean isStandalone, Errors errors) {
        Object version = isStandalone ? Version.CURRENT : version(elements);
        if (!version.equals(Version.CURRENT)) {
            errors.add(
                    Message.RUNTIME_MISMATCH, "the runtime is " + version + ", and the processor " + Version.CURRENT);
        }
        for (Capability.Api api : Capabilities.INTERFACES) {
            if (elements.getTypeElement(PACKAGE + "." + api.name()) == null) {
                errors.add(Message.RUNTIME_MISMATCH, "the runtime has no " + api.name());
                return;
            }
        }
    }

    private static Object version(Elements elements) {
        TypeElement type = elements.getTypeElement(PACKAGE + ".support.RuntimeVersion");
        for (VariableElement field : ElementFilter.fieldsIn(type == null ? List.of() : type.getEnclosedElements())) {
            if (field.getSimpleName().contentEquals("COMPILED") && field.getConstantValue() != null) {
                return field.getConstantValue();
            }
        }
        return "1.0.0 or 1.1.0";
    }

    /** The runtime must have passed its check. */
    static Offer offer(Format format, ProcessingEnvironment environment) {
        List<RuntimeInterface> found = new ArrayList<>();
        for (Capability.Api api : Capabilities.INTERFACES) {
            if (api.format() == format) {
                TypeElement type = environment.getElementUtils().getTypeElement(PACKAGE + "." + api.name());
                found.add(new RuntimeInterface(new UserInterface(type, environment), api.joining()));
            }
        }
        return new Offer(format, found);
    }
}
